# docs/forecasts.md, "Default forecasts".
unit_tests:
  - name: the_accuracy_ratio_counts_rightly_ordered_pairs
    description: Of the four pairs of a default and a survivor, three are in order and one is tied.
    model: rpt_default_prediction
    overrides:
      vars: {min_defaults: 2}
    given:
      - {input: ref('dim_scenarios'), rows: [{scenario: few, uses_future_data: true}]}
      - input: ref('int_default_cases')
        format: csv
        rows: |
          model,firm_id,risk,default_event
          tied,A,1,
          tied,B,2,
          tied,C,2,C
          tied,D,3,D
          few,A,1,
          few,B,2,B
    expect:
      rows:
        - {model: tied, decile: null, default_frequency: 0.5, accuracy_ratio: 0.75, skip_reason: null}
        - {model: tied, decile: 3, default_frequency: 0, accuracy_ratio: 0.75, skip_reason: null}
        - {model: tied, decile: 7, default_frequency: 0.5, accuracy_ratio: 0.75, skip_reason: null}
        - {model: tied, decile: 10, default_frequency: 1, accuracy_ratio: 0.75, skip_reason: null}
        - {model: few, decile: null, default_frequency: 0.5, accuracy_ratio: null, skip_reason: &few "too few defaults to tell: 1 of the 2 needed"}
        - {model: few, decile: 5, default_frequency: 0, accuracy_ratio: null, skip_reason: *few}
        - {model: few, decile: 10, default_frequency: 1, accuracy_ratio: null, skip_reason: *few}

  - name: one_default_in_two_bands_is_too_few
    model: rpt_default_frequencies
    given:
      - input: ref('int_default_cases')
        rows: [{model: merton_dd, risk: -0.5, default_event: A}, {model: merton_dd, risk: -1.5, default_event: A}]
    expect:
      rows:
        - {distance_from: 0, skip_reason: &one "too few defaults to tell: 1 of the 10 needed"}
        - {distance_from: 1, skip_reason: *one}

  - name: a_rating_lapses_with_a_busy_source
    description: Twelve actions in a year, then silence. The other agency's lone rating stands.
    model: int_rating_actions
    given:
      - input: ref('stg_ratings')
        format: sql
        rows: |
          select 'A' as firm_id, null::varchar as bond_id, date '2010-01-01' + (n * n)::integer as date,
            's&p' as agency, 5 + n::integer as notch
          from range(12) as t (n)
          union all select 'A', null, date '2001-01-01', 'fitch', 6
    expect:
      format: sql
      rows: |
        select 'A' as firm_id, null::varchar as bond_id, date '2010-01-01' + (n * n)::integer as date,
          's&p' as agency, 5 + n::integer as notch
        from range(12) as t (n)
        union all select 'A', null, date '2001-01-01', 'fitch', 6
        union all select 'A', null, date '2011-05-04', 's&p', null
