{% set settings = {} %}
{% for name in [
    'scenarios', 'rows_per_pass', 'demo_firms', 'demo_seed', 'demo_premia', 'max_rejected_share',
    'annual_report_lag_days', 'interim_report_lag_days', 'statement_max_age_days', 'period_tolerance_days',
    'market_data_max_age_days', 'return_max_gap_days', 'return_max_mean_gap_days', 'trading_days_per_year',
    'ewma_lambda', 'fast_ewma_lambda', 'ewma_min_returns', 'price_adjustment_threshold', 'market_cap_jump_threshold',
    'extreme_return_threshold', 'stale_quote_count', 'stale_price_days', 'bad_price_factor', 'outlier_multiple',
    'bad_price_deviations', 'scale_jump_factor', 'lowest_likely_spread_bps',
    'rating_silence_days', 'old_rating_years', 'high_payout_ratio', 'bank_min_book_leverage',
    'other_liabilities_weight', 'financial_other_liabilities_weight', 'recent_variance_weight', 'assumed_debt_margin',
    'size_vol_exponent',
    'semiannual_currencies', 'tax_rate', 'dividend_growth', 'current_liability_years', 'other_liability_years',
    'fixed_cost_quarters', 'fixed_cost_min_quarters', 'capm_rate_tenor_years', 'basis_max_extrapolated_years',
    'latest_max_age_days', 'latest_history_days', 'latest_min_history', 'latest_min_peers', 'usd_per_eur',
    'altman_distress_below', 'altman_safe_above', 'fitted_rating_min_firms', 'min_issue_eur', 'pseudo_min_returns',
    'pseudo_summary_min_years', 'winsorizing_quantile', 'max_debt_to_equity', 'unrated_by', 'pseudo_leverages',
    'pseudo_maturities_years', 'barrier_deviation', 'leland_toft_debt_years', 'bankruptcy_cost', 'jump_rate',
    'jump_mean', 'jump_vol', 'max_debt_coupon', 'cds_recovery_rate', 'league_min_coverage', 'confidence_level',
    'bootstrap_draws', 'bootstrap_seed', 'specification_recovery_rates', 'specification_boundaries',
    'stress_equity_falls', 'stress_vol_rises', 'norwegian_scenarios', 'adjusting_regressions',
    'credit_risk_maturities_years', 'fair_min_firms', 'min_defaults', 'stock_market_value_usd',
    'trace_max_settlement_days', 'trace_min_size', 'trace_filters', 'decomposed_scenarios'
] %}
    {% do settings.update({name: var(name)}) %}
{% endfor %}

with files as (select * from {{ ref('raw_files') }})

select
    any_value(version) as version,
    1 as schema_version,
    any_value(is_demo) as is_demo,
    if(any_value(is_demo), 'synthetic demo', 'user files') as data_source,
    to_json(
        list(struct_pack(table_name, file, sha256) order by file, table_name) filter (where sha256 is not null)
    )::varchar as input_files,
    '{{ tojson(settings) | replace("'", "''") }}' as settings
from files
