# docs/wrds.md. Every message is of one bond, with the details that are not shown left empty.
unit_tests:
  - name: old_corrections_chain_and_a_reversal_removes_one_twin
    description: Of T, W, W the last stays; a C may cancel a W; a W without an original is kept.
    model: int_trace_withdrawals
    given:
      - {input: ref('int_trace_repeats'), rows: []}
      - input: ref('stg_bond_trades')
        format: csv
        rows: |
          message_id,cusip,is_standard,is_new_regime,date,reported_on,number,original_number,status,as_of,price
          1,A,false,false,2011-03-07,2011-03-07,1,,T,,98
          2,A,false,false,2011-03-07,2011-03-07,2,1,W,,99
          3,A,false,false,2011-03-07,2011-03-07,3,2,W,,100
          4,A,false,false,2011-03-08,2011-03-08,1,,T,,90
          5,A,false,false,2011-03-04,2011-03-08,2,1,W,,91
          6,A,false,false,2011-03-04,2011-03-08,3,2,C,,91
          7,A,false,false,2011-03-09,2011-03-09,1,,T,,101
          8,A,false,false,2011-03-09,2011-03-09,2,,T,,101
          9,A,false,false,2011-03-09,2011-03-20,1,,T,R,101
          10,A,false,false,2011-03-10,2011-03-10,2,1,W,,102
    expect:
      format: csv
      rows: |
        message_id,rule
        1,corrected
        2,corrected
        4,corrected
        5,cancelled
        6,notice
        7,reversed
        9,notice
        10,kept_without_original

  - name: standard_trace_counts_only_past_the_end_of_enhanced
    description: A bond that Enhanced lacks counts throughout, a dealer's purchase without a sale stays, and an unreadable row ends nothing.
    model: int_trace_messages
    given:
      - {input: ref('int_trace_withdrawals'), rows: []}
      - input: ref('stg_bond_trades')
        format: csv
        rows: |
          message_id,cusip,is_standard,date,side,other_party,price,size,problem
          1,A,false,2020-01-02,B,D,99,5,
          2,A,true,2020-01-02,S,D,99,5,
          3,A,true,2020-01-03,S,D,99,5,
          4,B,true,2020-01-02,S,C,99,5,
          5,A,false,2020-01-02,S,A,99,5,
          6,A,false,2029-01-02,S,C,99,5,trc_st|is an unknown status|Z
    expect:
      format: csv
      rows: |
        message_id,removed_by
        1,
        2,in_enhanced
        3,
        4,
        5,other_party
        6,unknown_status

  - name: a_message_that_is_there_twice_counts_once
    description: In one file or two, among others or three times, with or without its time. Like rows without numbers are two trades.
    model: int_trace_repeats
    given:
      - input: ref('stg_bond_trades')
        format: csv
        rows: |
          message_id,file,cusip,date,reported_on,time,number,price
          1,a,A,2020-01-02,2020-01-02,10:00:00,1,99
          2,a,A,2020-01-02,2020-01-02,10:00:00,1,99
          3,a,B,2020-01-02,2020-01-02,,2,99
          4,b,B,2020-01-02,2020-01-02,10:00:00,2,99
          5,a,C,2020-01-02,2020-01-02,10:00:00,,99
          6,a,C,2020-01-02,2020-01-02,10:00:00,,99
          7,a,A,2020-01-02,2020-01-02,10:00:00,1,99
          8,a,A,2020-01-02,2020-01-02,11:00:00,2,99
    expect:
      rows: [{message_id: 2}, {message_id: 3}, {message_id: 7}]

  - name: days_before_the_tape_and_holidays_are_no_zero_trading_days
    description: The tape runs from Wednesday to Tuesday. Monday is a holiday, and Friday is open with no trade.
    model: fct_bond_liquidity
    given:
      - {input: ref('raw_cusips'), rows: []}
      - {input: ref('stg_bonds'), rows: []}
      - input: ref('int_equity_days')
        rows: [{date: 2020-01-15}, {date: 2020-01-16}, {date: 2020-01-17}, {date: 2020-01-21}]
      - input: ref('int_trace_day_costs')
        rows:
          - {cusip: A, date: 2020-01-15}
          - {cusip: A, date: 2020-01-16}
          - {cusip: A, date: 2020-01-21}
    expect:
      rows: [{bond_id: A, zero_trading_share: 0.25}]

  - name: a_decimal_point_is_moved_and_a_weekend_dropped
    description: B's three prints of 10 on one day count once, so they do not outvote its other prices.
    model: int_trace_screened
    overrides:
      vars: {trace_filters: [weekend, decimal_shift]}
    given:
      - {input: ref('raw_cusips'), rows: []}
      - {input: ref('stg_bonds'), rows: []}
      - input: ref('int_trace_messages')
        format: csv
        rows: |
          message_id,cusip,date,price
          1,B,2020-01-02,100
          2,B,2020-01-02,10
          3,B,2020-01-02,10
          4,B,2020-01-02,10
          5,B,2020-01-03,101
          6,B,2020-01-04,99
    expect:
      format: csv
      rows: |
        message_id,price,removed_by
        1,100,
        2,100,
        3,100,
        4,100,
        5,101,
        6,99,weekend

  - name: spikes_go_and_a_lasting_fall_stays
    description: A starts wrong, E has a spike, B one of two trades, C rests at par, and D defaults.
    model: int_trace_spikes
    overrides:
      vars: {trace_filters: [bounce_back, first_prices]}
    given:
      - input: ref('int_trace_screened')
        format: csv
        rows: |
          message_id,cusip,price
          1,A,45
          2,A,100
          3,A,101
          4,E,102
          5,E,60
          6,E,99
          11,B,90
          12,B,91
          13,B,92
          14,B,50
          15,B,65
          16,B,91
          21,C,80
          22,C,81
          23,C,100
          24,C,100
          25,C,100
          26,C,80
          31,D,90
          32,D,91
          33,D,92
          34,D,31
          35,D,29
    expect:
      format: csv
      rows: |
        message_id,rule
        1,first_prices
        5,bounce_back
        14,bounce_back
        15,bounce_back
        23,bounce_back
        24,bounce_back
        25,bounce_back

  - name: token_prices_go_and_true_distress_stays
    description: A has a token price, B a spike, C a plateau and D a wide day. E has fallen to 2 for good.
    model: int_trace_filtered
    overrides:
      vars: {trace_filters: [distress]}
    given:
      - {input: ref('int_trace_spikes'), rows: []}
      - input: ref('int_trace_screened')
        format: csv
        rows: |
          cusip,date,price,size
          A,2020-01-06,40,1
          A,2020-01-07,0.05,1
          B,2020-01-06,11,1
          B,2020-01-07,95,1
          B,2020-01-08,12,1
          C,2020-01-06,0.12,1
          C,2020-01-07,0.12,1
          C,2020-01-08,3,1
          D,2020-01-06,70,1
          D,2020-01-06,15,1
          E,2020-01-06,60,1
          E,2020-01-07,2,1
          E,2020-01-08,2,1
    expect:
      format: csv
      rows: |
        cusip,price,removed_by
        A,40,
        A,0.05,distress
        B,11,
        B,95,distress
        B,12,
        C,0.12,distress
        C,0.12,distress
        C,3,
        D,70,distress
        D,15,distress
        E,60,
        E,2,
        E,2,

  - name: a_days_costs_of_trading
    description: Returns of 25% on 1 million and 50% on 2; a round trip from 80 to 100; customers sell at 80 and buy at 100.
    model: int_trace_day_costs
    given:
      - input: ref('int_trace_filtered')
        format: csv
        rows: |
          message_id,cusip,date,time,price,size,side,other_party
          1,A,2020-01-02,10:00:00,80,1000000,B,C
          2,A,2020-01-02,11:00:00,100,1000000,S,C
          3,A,2020-01-02,12:00:00,50,2000000,S,D
    expect:
      rows:
        - {price: 70, amihud: 0.25, round_trip_cost: 0.19999999999999996, bid: 80, ask: 100}
