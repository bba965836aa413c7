{{ by_scenario() }}

with firm_months as ({{ this_scenario(ref('int_firm_months')) }}),

notches as (select * from {{ ref('rating_notches') }}),

firms as (
    select
        sample,
        firm_id,
        arg_max(latest_notch, month) as latest_notch,
        any_value(average_rating_bucket) as average_rating_bucket,
        {% for name in ['observed_spread_bps', 'model_spread_bps', 'leverage', 'equity_vol'] %}
            avg({{ name }}) as mean_{{ name }},
        {% endfor %}
        count(*) as month_count
    from firm_months
    group by sample, firm_id
),

summary as (
    select
        firms.* exclude (latest_notch),
        coalesce(notches.rating, 'NR') as latest_rating
    from firms
    left join notches on firms.latest_notch = notches.notch
)

{{ by_period('summary') }}
order by all
