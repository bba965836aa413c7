{{ in_batches(sized_by=['int_month_cells']) }}

select
    scenario,
    is_sensitivity,
    instrument_type,
    grouped_by,
    group_name,
    month,
    {% for name in ['model_spread_bps', 'observed_spread_bps', 'leverage', 'equity_vol'] %}
        sum({{ name }}_sum) / sum(observation_count) as mean_{{ name }},
    {% endfor %}
    sum(assumed_count) / sum(observation_count) as assumed_share,
    sum(observation_count)::bigint as observation_count
from {{ ref('int_grouped_cells') }}
group by scenario, is_sensitivity, instrument_type, grouped_by, group_name, month
order by scenario, instrument_type, grouped_by, group_name, month
