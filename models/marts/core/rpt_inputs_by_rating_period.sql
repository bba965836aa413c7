select
    scenario,
    instrument_type,
    period_set,
    period,
    coalesce(average_rating_bucket, 'all') as rating_bucket,
    {% for name in ['observed_spread_bps', 'leverage', 'equity_vol', 'asset_vol', 'payout_ratio'] %}
        avg({{ name }}) as mean_{{ name }},
        quantile_cont({{ name }}, 0.1) as p10_{{ name }},
        quantile_cont({{ name }}, 0.9) as p90_{{ name }},
    {% endfor %}
    count(distinct firm_id) as firm_count,
    count(*) as firm_month_count
from {{ ref('int_firm_months') }}
where average_rating_bucket is not null and not is_sensitivity
group by scenario, instrument_type, period_set, period, rollup(average_rating_bucket)
order by scenario, instrument_type, period_set, period, average_rating_bucket
