# docs/methods.md, "Market cap and splits".
unit_tests:
  - name: market_cap_is_given_or_the_close_times_the_latest_known_count
    description: The 100 shares are known from the second day, and are 200 after the split on the third.
    model: int_market_caps
    given:
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,close,cumulative_split,market_cap
          A,2020-03-02,10,1,
          A,2020-03-03,10,1,
          A,2020-03-04,5.5,2,
          A,2020-03-05,6,2,1234
      - input: ref('int_share_counts')
        format: csv
        rows: |
          firm_id,period_end,known_on,base_shares,is_uncertain
          A,2019-12-31,2020-03-03,100,false
    expect:
      format: csv
      rows: |
        date,market_cap
        2020-03-02,
        2020-03-03,1000
        2020-03-04,1100
        2020-03-05,1234

  - name: a_daily_count_that_misses_a_split_is_put_right_from_the_day_of_the_split
    description: >
      The split is on the third of March. One count doubles a day late, and one a day early. The early one is
      believed for that day, since only looking ahead could tell it from a share issue.
    model: int_market_caps
    given:
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,close,cumulative_split,shares_outstanding
          late,2020-03-02,10,1,100
          late,2020-03-03,5,2,100
          late,2020-03-04,5,2,200
          early,2020-02-28,10,1,100
          early,2020-03-02,10,1,200
          early,2020-03-03,5,2,200
      - {input: ref('int_share_counts'), rows: []}
    expect:
      format: csv
      rows: |
        firm_id,date,market_cap,has_uncertain_share_count
        late,2020-03-02,1000,false
        late,2020-03-03,1000,true
        late,2020-03-04,1000,false
        early,2020-02-28,1000,false
        early,2020-03-02,2000,false
        early,2020-03-03,1000,true

  - name: a_move_in_market_cap_that_the_return_does_not_explain_is_marked
    description: In logs the moves are 0.095, 0.182 and 0.693, against a limit of 0.15 beyond the return.
    model: int_market_caps
    given:
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,market_cap,log_return
          A,2020-03-02,1000,
          A,2020-03-03,1100,0
          A,2020-03-04,1320,0
          A,2020-03-05,2640,0.69
      - {input: ref('int_share_counts'), rows: []}
    expect:
      format: csv
      rows: |
        date,has_market_cap_jump
        2020-03-02,false
        2020-03-03,false
        2020-03-04,true
        2020-03-05,false

  - name: a_statements_market_cap_overrides_a_count_that_misses_it
    description: 100 shares at 10 miss 1,040 by under 5%, and 1,200 by more.
    model: int_statement_counts
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,shares_outstanding,market_cap
          A,NOK,2018-12-31,12,2019-03-01,100,1040
          A,NOK,2019-12-31,12,2020-03-01,100,1200
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,close,split_factor
          A,2018-12-31,10,1
          A,2019-12-31,10,1
      - {input: ref('stg_equity_prices'), rows: []}
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          A,NOK
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        period_end,shares_outstanding,is_implied
        2018-12-31,100,false
        2019-12-31,120,true

  - name: share_classes_are_summed_and_the_longest_listed_gives_the_price
    description: The second class is larger, but lists a day later. Together they are 11 x 100 + 20 x 300.
    model: int_firm_equity
    given:
      - input: ref('int_traded_prices')
        format: csv
        rows: |
          firm_id,share_class,date,close,shares_outstanding
          A,old,2020-01-02,10,100
          A,old,2020-01-03,11,100
          A,new,2020-01-03,20,300
      - input: ref('stg_equity_prices')
        format: csv
        rows: |
          firm_id,share_class
          A,old
          A,new
    expect:
      format: csv
      rows: |
        date,close,market_cap
        2020-01-02,10,1000
        2020-01-03,11,7100
