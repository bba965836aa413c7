# docs/methods.md, "Accounts": how reported periods become quarters and twelve months.
unit_tests:
  - name: consecutive_quarters_make_twelve_months
    description: The quarters are of 13 weeks, so they end off the calendar. The sum is known with the last.
    model: int_period_flows
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,revenue
          A,NOK,2019-03-30,3,2019-05-01,10
          A,NOK,2019-06-29,3,2019-08-01,20
          A,NOK,2019-09-28,3,2019-11-01,30
          A,NOK,2019-12-28,3,2020-02-01,40
    expect:
      format: csv
      rows: |
        period_end,period_months,known_on,amount
        2019-03-30,3,2019-05-01,10
        2019-06-29,3,2019-08-01,20
        2019-09-28,3,2019-11-01,30
        2019-12-28,3,2020-02-01,40
        2019-12-28,12,2020-02-01,100

  - name: a_missing_quarter_gives_no_twelve_months
    description: There are four quarters, but they skip the third of 2019.
    model: int_period_flows
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,revenue
          A,NOK,2019-03-31,3,2019-05-01,10
          A,NOK,2019-06-30,3,2019-08-01,20
          A,NOK,2019-12-31,3,2020-02-01,40
          A,NOK,2020-03-31,3,2020-05-01,50
    expect:
      format: csv
      rows: |
        period_end,period_months,known_on,amount
        2019-03-31,3,2019-05-01,10
        2019-06-30,3,2019-08-01,20
        2019-12-31,3,2020-02-01,40
        2020-03-31,3,2020-05-01,50

  - name: year_to_date_flows_are_differenced_in_any_fiscal_year
    description: The year starts in July. Its quarters are 10, 25 - 10 and 45 - 25.
    model: int_period_flows
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,revenue
          A,NOK,2019-09-30,3,2019-11-01,10
          A,NOK,2019-12-31,6,2020-02-01,25
          A,NOK,2020-03-31,9,2020-05-01,45
    expect:
      format: csv
      rows: |
        period_end,period_months,known_on,amount
        2019-09-30,3,2019-11-01,10
        2019-12-31,3,2020-02-01,15
        2020-03-31,3,2020-05-01,20

  - name: the_fourth_quarter_comes_from_the_annual_report
    description: It is 100 - 60. The year appears twice, as reported and as nine months plus that quarter.
    model: int_period_flows
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,revenue
          A,NOK,2019-09-30,9,2019-11-01,60
          A,NOK,2019-12-31,12,2020-03-01,100
    expect:
      format: csv
      rows: |
        period_end,period_months,known_on,amount
        2019-12-31,3,2020-03-01,40
        2019-12-31,12,2020-03-01,100
        2019-12-31,12,2020-03-01,100
