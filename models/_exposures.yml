exposures:
  - name: html_report
    label: HTML report
    type: analysis
    description: >-
      The page and figures that `credit-spreads report` writes. The workbook beside them holds the analyses, which
      have their own lineage.
    owner:
      name: Credit Spreads
    depends_on:
      - ref('bi_rich_and_cheap')
      - ref('build_info')
      - ref('data_quality')
      - ref('dim_bonds')
      - ref('dim_firms')
      - ref('dim_periods')
      - ref('dim_scenarios')
      - ref('empty_results')
      - ref('excluded_observations')
      - ref('exclusion_reasons')
      - ref('fct_firm_credit_risk')
      - ref('fct_firm_days')
      - ref('fct_fitted_rating_factors')
      - ref('fct_implied_ratings')
      - ref('fct_model_spreads')
      - ref('fct_observed_spreads')
      - ref('fct_pseudo_bonds')
      - ref('fct_spread_sensitivities')
      - ref('input_files')
      - ref('missing_inputs')
      - ref('rejected_rows')
      - ref('rpt_convexity_bias')
      - ref('rpt_default_prediction')
      - ref('rpt_excess_bond_premium')
      - ref('rpt_explained_intervals')
      - ref('rpt_fair_spread_accuracy')
      - ref('rpt_implied_rating_accuracy')
      - ref('rpt_implied_vol_by_leverage')
      - ref('rpt_issue_regressions')
      - ref('rpt_latest_spreads')
      - ref('rpt_model_league')
      - ref('rpt_monthly_spreads')
      - ref('rpt_operating_leverage_fit')
      - ref('rpt_specification_curve')
      - ref('rpt_specification_effects')
      - ref('rpt_spread_decomposition')
      - ref('rpt_spreads_across_instruments')
      - ref('rpt_spreads_by_rating_period')
      - ref('rpt_stress_by_rating')

  - name: bi_tools
    label: BI tools
    type: dashboard
    description: The Superset dashboard, and the tables that docs/bi.md and docs/queries.md start from.
    owner:
      name: Credit Spreads
    depends_on:
      - ref('bi_firm_months')
      - ref('bi_rich_and_cheap')
      - ref('bi_spreads')
      - ref('data_quality')
      - ref('dim_firms')
      - ref('excluded_observations')
      - ref('exclusion_reasons')
      - ref('fct_firm_credit_risk')
      - ref('fct_model_spreads')
      - ref('fct_shadow_rating_factors')
      - ref('rejected_rows')
      - ref('rpt_latest_spreads')
      - ref('rpt_monthly_spreads')
      - ref('rpt_spreads_by_rating_period')
