unit_tests:
  - name: a_bond_that_changes_firm_group_counts_once_in_the_liquidity_fit
    description: >-
      Bond n of 0 to 30 costs n units to trade and pays n bp over the model, and the last 248 bp more. So a unit
      is worth 1 + 15 x 248 / 2480 = 2.5 bp, and the mean cost of 15 units 37.5 bp. The last has a day in each group.
    model: rpt_spread_decomposition
    given:
      - input: ref('int_spread_parts')
        format: sql
        rows: |
          select
            'mine' as scenario, firm_group, 'bond' as instrument_type, n::varchar as instrument_id,
            date '2020-01-02' as stretch_start, 'A' as rating_bucket, size, 0 as assumed_count,
            observed::double as observed_bps, 100::double as model_bps, 40::double as loss_bps
          from (
            select n, 0 as firm_group, 2 as size, 100 + n as observed from range(30) as t (n)
            union all values (30, 0, 1, 377), (30, 1, 1, 379)
          )
      - input: ref('fct_bond_liquidity')
        format: sql
        rows: |
          select n::varchar as bond_id, date '2020-01-31' as month, n / 1024 as bid_ask, null::double as round_trip_cost
          from range(31) as t (n)
      - {input: ref('int_sample_dates'), rows: [{sample: 1, instrument_type: bond, date: 2020-01-02}]}
      - {input: ref('int_samples'), rows: [{sample: 1, instrument_type: bond, period_set: all, period: all}]}
    expect:
      rows:
        - {rating_bucket: A, observation_count: 62, observed_spread_bps: 123, liquidity_bps: 37.5}
        - {rating_bucket: all, observation_count: 62, observed_spread_bps: 123, liquidity_bps: 37.5}
