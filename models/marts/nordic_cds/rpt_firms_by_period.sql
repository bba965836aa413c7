with firms as (
    select
        scenario,
        sample,
        firm_id,
        arg_max(latest_notch, month) as latest_notch,
        any_value(average_rating_bucket) as average_rating_bucket,
        {% for name in ['observed_spread_bps', 'model_spread_bps', 'leverage', 'equity_vol'] %}
            avg({{ name }}) as mean_{{ name }},
        {% endfor %}
        sum(assumed_count) / sum(observation_count) as assumed_share,
        count(*) as month_count
    from {{ ref('int_firm_months') }}
    where not is_sensitivity
    group by scenario, sample, firm_id
),

summary as (
    select
        firms.* exclude (latest_notch),
        coalesce(notches.rating, 'NR') as latest_rating
    from firms
    left join {{ ref('rating_notches') }} as notches on firms.latest_notch = notches.notch
)

{{ by_period('summary') }}
order by scenario, instrument_type, period_set, period, firm_id
