# docs/methods.md, "Volatility". dbt compares doubles exactly, so the inputs are binary fractions, and a year has
# four trading days.
unit_tests:
  - name: returns_come_from_the_best_series_given
    description: Each firm lacks one more series than the one before.
    model: int_price_steps
    given:
      - input: ref('int_firm_equity')
        format: csv
        rows: |
          firm_id,date,total_return,adjusted_close,close,market_cap
          A,2020-01-02,,8,10,100
          A,2020-01-03,0.125,10,15,200
          B,2020-01-02,,8,10,100
          B,2020-01-03,,10,15,200
          C,2020-01-02,,,10,100
          C,2020-01-03,,,15,200
          D,2020-01-02,,,,100
          D,2020-01-03,,,,200
    expect:
      format: csv
      rows: |
        firm_id,return_source,growth
        A,,
        A,total_return,1.125
        B,,
        B,adjusted_close,1.25
        C,,
        C,close,1.5
        D,,
        D,market_cap,2

  - name: a_return_spans_a_blank_cell_but_not_a_gap_of_over_ten_days
    description: The last two gaps are of 10 and 11 days.
    model: int_price_steps
    given:
      - input: ref('int_firm_equity')
        format: csv
        rows: |
          firm_id,date,adjusted_close,close
          A,2020-01-06,8,8
          A,2020-01-07,10,10
          A,2020-01-08,,12
          A,2020-01-09,15,15
          A,2020-01-10,15,15
          A,2020-01-20,30,30
          A,2020-01-31,33,33
    expect:
      format: csv
      rows: |
        date,growth
        2020-01-06,
        2020-01-07,1.25
        2020-01-08,
        2020-01-09,1.5
        2020-01-10,1
        2020-01-20,2
        2020-01-31,

  - name: rolling_volatility_needs_half_its_window_and_forgets_older_returns
    description: >
      One return of 0.75 among n has a sample variance of 0.5625 / n. So the volatility is sqrt(4 x 0.5625 / n) for
      n of 2, 3 and 4, and zero once that return has left the window.
    model: int_equity_vols
    overrides:
      vars: {trading_days_per_year: 4}
    given:
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,log_return,gap_days
          A,2020-01-06,0.75,3
          A,2020-01-07,0,1
          A,2020-01-08,0,1
          A,2020-01-09,0,1
          A,2020-01-10,0,1
      - {input: ref('int_sparse_vols'), rows: []}
    expect:
      format: csv
      rows: |
        date,equity_vol_1y
        2020-01-06,
        2020-01-07,1.0606601717798212
        2020-01-08,0.8660254037844386
        2020-01-09,0.75
        2020-01-10,0

  - name: ewma_weighs_the_day_itself_most
    description: The variance is 4 x 0.5 x 0.5625 / 1.5 = 0.75 for A, and 4 x 0.5625 / 1.5 = 1.5 for B.
    model: int_equity_vols
    overrides:
      vars: {trading_days_per_year: 4, ewma_lambda: 0.5, ewma_min_returns: 2}
    given:
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,log_return,gap_days
          A,2020-01-07,0.75,1
          A,2020-01-08,0,1
          B,2020-01-07,0,1
          B,2020-01-08,0.75,1
      - {input: ref('int_sparse_vols'), rows: []}
    expect:
      format: csv
      rows: |
        firm_id,date,equity_vol_ewma
        A,2020-01-07,
        A,2020-01-08,0.8660254037844386
        B,2020-01-07,
        B,2020-01-08,1.224744871391589

  - name: returns_over_four_days_apart_are_sparse
    description: Only the sparse firm takes the volatility that is annualised at its own spacing.
    model: int_equity_vols
    given:
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,log_return,gap_days
          A,2020-01-10,0.5,4
          B,2020-01-10,0.5,5
      - input: ref('int_sparse_vols')
        format: csv
        rows: |
          firm_id,date,equity_vol_1y
          A,2020-01-10,0.25
          B,2020-01-10,0.25
    expect:
      format: csv
      rows: |
        firm_id,has_sparse_prices,equity_vol_1y
        A,false,
        B,true,0.25
