# docs/methods.md, "Market cap and splits". An input without rows is the seed itself.
unit_tests:
  - name: a_gap_at_a_simple_ratio_is_a_split
    description: Two for one, a 1% dividend, then one for four.
    model: int_split_days
    given:
      - input: ref('int_price_steps')
        format: csv
        rows: |
          firm_id,date,vendor_adjustment,close_move,spans_gap
          A,2020-01-02,2,0.5,false
          A,2020-01-03,1.01,0.99,false
          A,2020-01-06,0.25,4,false
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        date,split_factor,cumulative_split,last_unexplained_adjustment
        2020-01-02,2,2,
        2020-01-03,1,2,
        2020-01-06,0.25,0.5,

  - name: a_split_is_uncertain_if_small_with_a_dividend_or_across_a_halt
    description: Each keeps its simple ratio.
    model: int_split_days
    given:
      - input: ref('int_price_steps')
        format: csv
        rows: |
          firm_id,date,vendor_adjustment,close_move,spans_gap
          small,2020-01-02,1.1,0.91,false
          dividend,2020-01-02,1.53,0.65,false
          halt,2020-01-02,2,0.5,true
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        firm_id,split_factor,last_unexplained_adjustment
        small,1.1,2020-01-02
        dividend,1.5,2020-01-02
        halt,2,2020-01-02

  - name: any_other_gap_is_a_split_only_beyond_a_factor_of_two
    description: Neither 12 nor 1.4 is a simple ratio, and both are uncertain.
    model: int_split_days
    given:
      - input: ref('int_price_steps')
        format: csv
        rows: |
          firm_id,date,vendor_adjustment,close_move,spans_gap
          split,2020-01-02,12,0.08,false
          spin_off,2020-01-02,1.4,0.7,false
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        firm_id,split_factor,last_unexplained_adjustment
        split,12,2020-01-02
        spin_off,1,2020-01-02

  - name: a_jump_in_the_adjusted_price_alone_is_a_vendor_error
    description: The adjusted price doubles and the close stays, so the return is zero.
    model: int_split_days
    given:
      - input: ref('int_price_steps')
        format: csv
        rows: |
          firm_id,date,vendor_adjustment,close_move,spans_gap,return_source,growth
          A,2020-01-02,2,1,false,adjusted_close,2
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        split_factor,log_return,last_unexplained_adjustment
        1,0,2020-01-02

  - name: a_jump_in_daily_counts_that_offsets_the_close_is_a_split
    description: Both counts double. Only the first close halves, and neither holder gains or loses.
    model: int_split_days
    given:
      - input: ref('int_price_steps')
        format: csv
        rows: |
          firm_id,date,share_growth,close_move,spans_gap,return_source,growth
          split,2020-01-02,2,0.5,false,close,0.5
          share_issue,2020-01-02,2,1,false,close,1
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        firm_id,split_factor,log_return
        split,2,0
        share_issue,1,0

  - name: a_close_that_a_vendor_adjusted_is_restored_to_as_traded
    description: Both files state a two-for-one split, and only one close shows it. They come out alike.
    model: int_traded_prices
    given:
      - input: ref('stg_equity_prices')
        format: csv
        rows: |
          firm_id,date,close,stock_splits
          adjusted,2020-01-02,50,0
          adjusted,2020-01-03,51,2
          as_traded,2020-01-02,100,0
          as_traded,2020-01-03,51,2
    expect:
      format: csv
      rows: |
        firm_id,date,close,adjusted_close
        adjusted,2020-01-02,100,50
        adjusted,2020-01-03,51,51
        as_traded,2020-01-02,100,50
        as_traded,2020-01-03,51,51

  - name: a_split_in_only_the_prices_or_only_the_counts_is_undone
    description: >
      Each firm splits two for one in June 2020 and is worth 10,000 throughout. So its first count is 100 where the
      close was 100, and 200 where the close is adjusted to 50.
    model: int_statement_counts
    given:
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          firm_id,currency,period_end,period_months,known_on,shares_outstanding,book_equity
          in_prices,NOK,2019-12-31,12,2020-03-01,200,5000
          in_prices,NOK,2020-12-31,12,2021-03-01,200,5000
          in_counts,NOK,2019-12-31,12,2020-03-01,100,5000
          in_counts,NOK,2020-12-31,12,2021-03-01,200,5000
          in_both,NOK,2019-12-31,12,2020-03-01,100,5000
          in_both,NOK,2020-12-31,12,2021-03-01,200,5000
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,close,split_factor
          in_prices,2019-12-31,100,1
          in_prices,2020-06-01,50,2
          in_counts,2019-12-31,50,1
          in_counts,2020-06-01,50,1
          in_both,2019-12-31,100,1
          in_both,2020-06-01,50,2
      - input: ref('stg_equity_prices')
        format: csv
        rows: |
          firm_id,date,close_may_be_adjusted
          in_prices,2020-12-31,true
          in_counts,2020-12-31,true
          in_both,2020-12-31,true
      - input: ref('stg_firms')
        format: csv
        rows: |
          firm_id,currency
          in_prices,NOK
          in_counts,NOK
          in_both,NOK
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        firm_id,period_end,shares_outstanding
        in_prices,2019-12-31,100
        in_prices,2020-12-31,200
        in_counts,2019-12-31,200
        in_counts,2020-12-31,200
        in_both,2019-12-31,100
        in_both,2020-12-31,200

  - name: a_count_published_after_a_split_is_read_as_nearer_the_previous_one
    description: The split falls between the end of the quarter and its report. Before it, both firms had 102 shares.
    model: int_share_counts
    given:
      - input: ref('int_statement_counts')
        format: csv
        rows: |
          firm_id,period_end,period_months,known_on,shares_outstanding,book_equity,is_implied
          restated,2019-12-31,12,2020-03-01,100,5000,false
          restated,2020-03-31,3,2020-05-01,204,5000,false
          as_it_was,2019-12-31,12,2020-03-01,100,5000,false
          as_it_was,2020-03-31,3,2020-05-01,102,5000,false
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,cumulative_split,shows_splits
          restated,2019-12-31,1,true
          restated,2020-04-15,2,true
          as_it_was,2019-12-31,1,true
          as_it_was,2020-04-15,2,true
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        firm_id,period_end,base_shares,is_uncertain
        restated,2019-12-31,100,false
        restated,2020-03-31,102,false
        as_it_was,2019-12-31,100,false
        as_it_was,2020-03-31,102,false

  - name: a_count_restated_for_a_coming_split_is_undone_for_one_period
    description: A count that doubles along with book equity is a share issue, and is believed at once.
    model: int_share_counts
    given:
      - input: ref('int_statement_counts')
        format: csv
        rows: |
          firm_id,period_end,period_months,known_on,shares_outstanding,book_equity,is_implied
          restated,2019-12-31,12,2020-03-01,100,5000,false
          restated,2020-03-31,3,2020-05-01,200,5000,false
          restated,2020-06-30,3,2020-08-01,200,5000,false
          share_issue,2019-12-31,12,2020-03-01,100,5000,false
          share_issue,2020-03-31,3,2020-05-01,200,10000,false
      - input: ref('int_equity_days')
        format: csv
        rows: |
          firm_id,date,cumulative_split,shows_splits
          restated,2019-12-31,1,true
          share_issue,2019-12-31,1,true
      - input: ref('split_ratios')
    expect:
      format: csv
      rows: |
        firm_id,period_end,base_shares,is_uncertain
        restated,2019-12-31,100,false
        restated,2020-03-31,100,true
        restated,2020-06-30,200,false
        share_issue,2019-12-31,100,false
        share_issue,2020-03-31,200,false
