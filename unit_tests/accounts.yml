# docs/methods.md, "Accounts". Accounts of 2019-12-31 are 550 days old on 2021-07-03, and those of 2020-03-31
# on 2021-10-02.
unit_tests:
  - name: a_statement_is_known_from_publication_or_after_a_lag
    description: The lag is 90 days for twelve months, else 60. A rejected row is never known.
    model: stg_fundamentals
    given:
      - input: ref('raw_fundamentals')
        format: csv
        rows: |
          firm_id,period_end,period_months,published_on,status
          A,2019-12-31,12,,used
          A,2020-03-31,3,,used
          A,2020-06-30,6,2020-07-20,used
          A,2020-09-30,9,2020-10-20,rejected
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
    expect:
      format: csv
      rows: |
        period_end,known_on
        2019-12-31,2020-03-30
        2020-03-31,2020-05-30
        2020-06-30,2020-07-20

  - name: total_debt_fills_in_a_missing_part
    description: A total below the known part fills in nothing.
    model: stg_fundamentals
    given:
      - input: ref('raw_fundamentals')
        format: csv
        rows: |
          firm_id,period_end,period_months,short_term_debt,long_term_debt,total_debt,status
          A,2017-12-31,12,30,,100,used
          A,2018-12-31,12,,80,100,used
          A,2019-12-31,12,,120,100,used
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
    expect:
      format: csv
      rows: |
        period_end,short_term_debt,long_term_debt
        2017-12-31,30,70
        2018-12-31,20,80
        2019-12-31,,120

  - name: each_item_comes_from_the_latest_statement_with_it_until_stale
    description: The quarter has no cash, so the annual figure stands until it is over 550 days old.
    model: int_accounts_as_known
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,long_term_debt,cash
          A,NOK,2019-12-31,12,2020-03-01,100,5
          A,NOK,2020-03-31,3,2020-05-01,120,
      - {input: ref('int_period_flows'), rows: []}
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
      - {input: ref('stg_fx_rates'), rows: []}
      - {input: ref('fct_fixed_costs'), rows: []}
      - {input: ref('rough_dollar_rates'), rows: []}
    expect:
      format: csv
      rows: |
        valid_from,debt,cash
        2020-03-01,100,5
        2020-05-01,120,5
        2021-07-04,120,
        2021-10-03,,

  - name: a_restatement_counts_from_its_publication_unless_newer_accounts_are_out
    description: The restatement of April counts, and that of June does not.
    model: int_accounts_as_known
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,long_term_debt
          A,NOK,2019-12-31,12,2020-03-01,100
          A,NOK,2019-12-31,12,2020-04-01,110
          A,NOK,2020-03-31,3,2020-05-01,120
          A,NOK,2019-12-31,12,2020-06-01,130
      - {input: ref('int_period_flows'), rows: []}
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
      - {input: ref('stg_fx_rates'), rows: []}
      - {input: ref('fct_fixed_costs'), rows: []}
      - {input: ref('rough_dollar_rates'), rows: []}
    expect:
      format: csv
      rows: |
        valid_from,debt
        2020-03-01,100
        2020-04-01,110
        2020-05-01,120
        2021-07-04,120
        2021-10-03,

  - name: the_longer_period_wins_a_tie
    description: The annual report replaces the fourth quarter, and a later fourth quarter does not replace it.
    model: int_accounts_as_known
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,long_term_debt
          A,NOK,2019-12-31,3,2020-02-01,90
          A,NOK,2019-12-31,12,2020-03-01,100
          A,NOK,2019-12-31,3,2020-04-01,95
      - {input: ref('int_period_flows'), rows: []}
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
      - {input: ref('stg_fx_rates'), rows: []}
      - {input: ref('fct_fixed_costs'), rows: []}
      - {input: ref('rough_dollar_rates'), rows: []}
    expect:
      format: csv
      rows: |
        valid_from,debt
        2020-02-01,90
        2020-03-01,100
        2021-07-04,

  - name: debt_is_the_sum_of_its_parts_and_a_missing_part_is_zero
    description: C reports neither part, so it has no debt figure.
    model: int_accounts_as_known
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,short_term_debt,long_term_debt,cash
          A,NOK,2019-12-31,12,2020-03-01,30,70,
          B,NOK,2019-12-31,12,2020-03-01,,70,
          C,NOK,2019-12-31,12,2020-03-01,,,5
      - {input: ref('int_period_flows'), rows: []}
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
          B,NOK
          C,NOK
      - {input: ref('stg_fx_rates'), rows: []}
      - {input: ref('fct_fixed_costs'), rows: []}
      - {input: ref('rough_dollar_rates'), rows: []}
    expect:
      format: csv
      rows: |
        firm_id,valid_from,debt
        A,2020-03-01,100
        B,2020-03-01,70
        C,2020-03-01,
        A,2021-07-04,
        B,2021-07-04,
        C,2021-07-04,

  - name: statements_are_converted_at_the_latest_rate_however_old
    description: A has USD 100, at 8 and then 10. B has EUR 100, and no rate.
    model: int_accounts_as_known
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,long_term_debt
          A,USD,2019-12-31,12,2020-03-01,100
          B,EUR,2019-12-31,12,2020-03-01,100
      - {input: ref('int_period_flows'), rows: []}
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
          B,NOK
      - input: ref('stg_fx_rates')
        format: csv
        rows: |
          from_currency,to_currency,date,rate
          USD,NOK,2015-01-02,8
          USD,NOK,2020-06-01,10
      - {input: ref('fct_fixed_costs'), rows: []}
      - {input: ref('rough_dollar_rates'), rows: []}
    expect:
      format: csv
      rows: |
        firm_id,valid_from,debt,lacks_fx_rate
        A,2020-03-01,800,false
        A,2020-06-01,1000,false
        A,2021-07-04,,false
        B,2020-03-01,,true
        B,2021-07-04,,false

  - name: the_last_complete_twelve_months_stand_until_stale
    description: A lone later quarter does not replace them.
    model: int_accounts_as_known
    given:
      - {input: ref('stg_fundamentals'), rows: []}
      - input: ref('int_period_flows')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,item,amount,statements_used,recency
          A,NOK,2019-12-31,12,2020-03-01,interest_expense,40,1,1
          A,NOK,2020-06-30,3,2020-08-01,interest_expense,11,1,2
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
      - {input: ref('stg_fx_rates'), rows: []}
      - {input: ref('fct_fixed_costs'), rows: []}
      - {input: ref('rough_dollar_rates'), rows: []}
    expect:
      format: csv
      rows: |
        valid_from,interest_expense
        2020-03-01,40
        2021-07-04,

  - name: an_exchange_rate_serves_both_ways_and_the_quoted_way_wins
    description: On the second day both directions are quoted, and neither is inverted.
    model: stg_fx_rates
    given:
      - input: ref('raw_fx_rates')
        format: csv
        rows: |
          from_currency,to_currency,date,rate,status
          USD,NOK,2020-01-02,8,used
          USD,NOK,2020-01-03,10,used
          NOK,USD,2020-01-03,0.11,used
    expect:
      format: csv
      rows: |
        from_currency,to_currency,date,rate
        USD,NOK,2020-01-02,8
        NOK,USD,2020-01-02,0.125
        USD,NOK,2020-01-03,10
        NOK,USD,2020-01-03,0.11
