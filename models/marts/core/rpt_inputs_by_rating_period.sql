{{ in_batches(sized_by=['int_month_cells']) }}

with firm_months as (
    {{ firm_months_by_sample() }}
),

summary as (
    select
        scenario,
        sample,
        coalesce(average_rating_bucket, 'all') as rating_bucket,
        {% for name in ['observed_spread_bps', 'leverage', 'equity_vol', 'asset_vol', 'payout_ratio'] %}
            avg({{ name }}) as mean_{{ name }},
            quantile_cont({{ name }}, [0.1, 0.9])[1] as p10_{{ name }},
            quantile_cont({{ name }}, [0.1, 0.9])[2] as p90_{{ name }},
        {% endfor %}
        sum(assumed_count) / sum(observation_count) as assumed_share,
        count(distinct firm_id) as firm_count,
        count(*) as firm_month_count
    from firm_months
    where not is_sensitivity
    group by scenario, sample, rollup(average_rating_bucket)
)

{{ by_period('summary') }}
order by scenario, instrument_type, period_set, period, rating_bucket
