with files as (select * from {{ ref('raw_files') }})

select
    any_value(version) as version,
    1 as schema_version,
    any_value(is_demo) as is_demo,
    if(any_value(is_demo), 'synthetic demo', 'user files') as data_source,
    to_json(
        list(struct_pack(table_name, file, sha256) order by file, table_name) filter (where sha256 is not null)
    )::varchar as input_files,
    json_object(
        {% for name in [
            'max_rejected_share', 'annual_report_lag_days', 'interim_report_lag_days', 'statement_max_age_days',
            'period_tolerance_days', 'market_data_max_age_days', 'return_max_gap_days',
            'return_max_mean_gap_days', 'trading_days_per_year', 'ewma_lambda', 'ewma_min_returns',
            'price_adjustment_threshold', 'market_cap_jump_threshold', 'extreme_return_threshold', 'stale_quote_count',
            'fast_ewma_lambda', 'tax_rate', 'dividend_growth', 'current_liability_years', 'other_liability_years',
            'fixed_cost_quarters', 'fixed_cost_min_quarters', 'capm_rate_tenor_years', 'basis_max_extrapolated_years',
            'usd_per_eur', 'altman_distress_below', 'altman_safe_above', 'fitted_rating_min_firms', 'min_issue_eur',
            'pseudo_min_returns', 'winsorizing_quantile', 'max_debt_to_equity'
        ] %}
            '{{ name }}', {{ var(name) }}{{ ',' if not loop.last }}
        {% endfor %}
    )::varchar as settings
from files
