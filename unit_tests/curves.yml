# docs/methods.md, "Observed spreads": the curves.
unit_tests:
  - name: a_curve_is_linear_in_tenor_and_flat_beyond_its_ends
    description: A segment's slope applies only above its own tenor, so the first is flat below one year.
    model: int_curve_segments
    overrides:
      vars: {market_data_max_age_days: 0}
    given:
      - input: ref('stg_rates')
        format: csv
        rows: |
          currency,curve,date,tenor_years,rate_pct
          USD,government,2020-01-02,1,2
          USD,government,2020-01-02,3,3
          USD,government,2020-01-02,7,2
    expect:
      format: csv
      rows: |
        from_years,until_years,tenor_years,rate_pct,slope
        -inf,3,1,2,0.5
        3,7,3,3,-0.25
        7,inf,7,2,0

  - name: each_tenor_keeps_its_latest_rate_until_too_old
    description: With a limit of two days, the five-year rate outlasts the one-year rate by a day.
    model: int_curve_segments
    overrides:
      vars: {market_data_max_age_days: 2}
    given:
      - input: ref('stg_rates')
        format: csv
        rows: |
          currency,curve,date,tenor_years,rate_pct
          USD,swap,2020-01-06,1,2
          USD,swap,2020-01-06,5,3
          USD,swap,2020-01-07,5,4
    expect:
      format: csv
      rows: |
        date,tenor_years,rate_pct
        2020-01-06,1,2
        2020-01-07,1,2
        2020-01-08,1,2
        2020-01-06,5,3
        2020-01-07,5,4
        2020-01-08,5,4
        2020-01-09,5,4

  - name: the_swap_curve_takes_interbank_rates_below_its_shortest_tenor
    description: It keeps its own one-year rate, and a currency without swaps gets no swap curve.
    model: int_curve_segments
    overrides:
      vars: {market_data_max_age_days: 0}
    given:
      - input: ref('stg_rates')
        format: csv
        rows: |
          currency,curve,date,tenor_years,rate_pct
          USD,swap,2020-01-02,1,2
          USD,interbank,2020-01-02,0.25,1
          USD,interbank,2020-01-02,1,1.5
          NOK,interbank,2020-01-02,0.25,3
    expect:
      format: csv
      rows: |
        currency,curve,tenor_years,rate_pct
        USD,swap,0.25,1
        USD,swap,1,2
        USD,interbank,0.25,1
        USD,interbank,1,1.5
        NOK,interbank,0.25,3

  - name: a_constant_rate_covers_every_priced_day_unless_its_curve_is_quoted
    description: A constant rate is dated 1900-01-01.
    model: stg_rates
    given:
      - input: ref('raw_rates')
        format: csv
        rows: |
          currency,curve,date,tenor_years,rate_pct,status
          NOK,swap,1900-01-01,5,3,used
          USD,swap,1900-01-01,5,4,used
          USD,swap,2020-01-30,5,2,used
      - input: ref('raw_equity_prices')
        format: csv
        rows: |
          date,status
          2020-01-29,used
      - input: ref('raw_cds_quotes')
        format: csv
        rows: |
          date,status
          2020-01-31,used
      - {input: ref('raw_bond_prices'), rows: []}
    expect:
      format: csv
      rows: |
        currency,date,rate_pct
        NOK,2020-01-29,3
        NOK,2020-01-30,3
        NOK,2020-01-31,3
        USD,2020-01-30,2
