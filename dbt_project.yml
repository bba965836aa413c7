name: credit_spreads
config-version: 2
profile: credit_spreads
require-dbt-version: [">=1.12.0", "<1.13.0"]

# unit_tests/ is read only on request, so that a build neither parses nor runs it. The other folder does not exist.
model-paths: [models, "{{ 'unit_tests' if env_var('CREDIT_SPREADS_UNIT_TESTS', '') else 'no_unit_tests' }}"]

flags:
  send_anonymous_usage_stats: false
  log_level_file: info  # the debug log takes a sixth of a small build
  skip_nodes_if_on_run_start_fails: true

query-comment: null  # no one reads a local file's query history

on-run-start: "{{ begin_build() }}"
on-run-end: "{{ finish_build() }}"

# docs/methods.md and docs/studies.md explain each value.
# Override one with: dbt build --vars '{ewma_lambda: 0.94}'
vars:
  scenarios: []
  rows_per_pass: 2000000
  demo_firms: 60
  demo_seed: 1974
  demo_premia: true
  max_rejected_share: 0.5
  annual_report_lag_days: 90
  interim_report_lag_days: 60
  statement_max_age_days: 550
  period_tolerance_days: 35
  market_data_max_age_days: 7
  return_max_gap_days: 10
  return_max_mean_gap_days: 4
  trading_days_per_year: 252
  ewma_lambda: 0.98
  fast_ewma_lambda: 0.96
  ewma_min_returns: 60
  price_adjustment_threshold: 0.15
  market_cap_jump_threshold: 0.15
  extreme_return_threshold: 0.5
  stale_quote_count: 30
  stale_price_days: 14
  bad_price_factor: 8
  bad_price_deviations: 10
  scale_jump_factor: 20
  outlier_multiple: 4
  lowest_likely_spread_bps: -100
  rating_silence_days: 366
  old_rating_years: 5
  high_payout_ratio: 0.12
  bank_min_book_leverage: 0.85
  other_liabilities_weight: 0.1
  financial_other_liabilities_weight: 0.5
  recent_variance_weight: 0.1
  size_vol_exponent: 0.07
  assumed_debt_margin: 0.01
  semiannual_currencies: [USD, GBP, JPY, CAD, AUD, NZD, ZAR, INR, SGD]
  tax_rate: 0.35
  dividend_growth: 0.0731
  current_liability_years: 0.5
  other_liability_years: 7.5
  fixed_cost_quarters: 58
  fixed_cost_min_quarters: 12
  capm_rate_tenor_years: 5
  basis_max_extrapolated_years: 2
  latest_max_age_days: 31
  latest_history_days: 1096
  latest_min_history: 20
  latest_min_peers: 5
  usd_per_eur: 1.203
  altman_distress_below: 1.81
  altman_safe_above: 2.99
  fitted_rating_min_firms: 5
  min_issue_eur: 50000000
  pseudo_min_returns: 252
  pseudo_summary_min_years: 0.25
  winsorizing_quantile: 0.95
  max_debt_to_equity: 2
  unrated_by: NR
  pseudo_leverages: [0.2, 0.3, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.1]
  pseudo_maturities_years: [0.5, 1, 2, 3]
  barrier_deviation: 0.3
  leland_toft_debt_years: 10
  bankruptcy_cost: 0.5
  jump_rate: 0.1
  jump_mean: -1
  jump_vol: 1.25
  max_debt_coupon: 0.15
  cds_recovery_rate: 0.4
  league_min_coverage: 0.8
  confidence_level: 0.95
  bootstrap_draws: 999
  bootstrap_seed: 2018
  specification_recovery_rates: [0.324, 0.378, 0.5131]
  specification_boundaries: [0.8, 1]
  stress_equity_falls: [0.25, 0.5]
  stress_vol_rises: [0.25, 0.5]
  norwegian_scenarios: [norwegian_bonds, norwegian_bonds_as_published, feldhutter_schaefer]
  adjusting_regressions: [model_11]
  credit_risk_maturities_years: [1, 3, 5, 10]
  fair_min_firms: 5
  min_defaults: 10
  stock_market_value_usd: 10000000000000
  trace_max_settlement_days: 7
  trace_min_size: 0
  trace_filters: []
  decomposed_scenarios: [recommended, feldhutter_schaefer]

seeds:
  credit_spreads:
    +database: marts
    +schema: reference
    +full_refresh: true
    +persist_docs: {relation: true, columns: true}

models:
  credit_spreads:
    +materialized: table
    raw:
      +schema: raw
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
      # What the published views read. It is published with them.
      backing:
        +database: marts
        +schema: backing
        +persist_docs: {relation: true}
    marts:
      +database: marts
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
