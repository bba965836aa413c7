select
    scenario,
    instrument_type,
    period_set,
    period,
    firm_id,
    arg_max(latest_rating, month) as latest_rating,
    any_value(average_rating_bucket) as average_rating_bucket,
    {% for name in ['observed_spread_bps', 'model_spread_bps', 'leverage', 'equity_vol'] %}
        avg({{ name }}) as mean_{{ name }},
    {% endfor %}
    count(*) as month_count
from {{ ref('int_firm_months') }}
where average_rating_bucket is not null and not is_sensitivity
group by scenario, instrument_type, period_set, period, firm_id
order by scenario, instrument_type, period_set, period, firm_id
