{% set cell = 'scenario, instrument_type, period_set, period, rating_group' %}

with ranked as (
    select
        {% for side in ['model', 'observed'] %}
            -- Tied values share their mean rank.
            rank() over (partition by {{ cell }} order by {{ side }}_spread_bps)
            + (count(*) over (partition by {{ cell }}, {{ side }}_spread_bps) - 1) / 2 as {{ side }}_rank,
        {% endfor %}
        *
    from {{ ref('int_operating_leverage_firms') }}
)

select
    {{ cell }},
    count(*) as firm_count,
    sum(observation_count)::bigint as observation_count,
    avg(observed_spread_bps) as mean_observed_spread_bps,
    avg(model_spread_bps) as mean_model_spread_bps,
    ({{ share_of_observed('avg(model_spread_bps)', 'avg(observed_spread_bps)') }} - 1) ** 2 as squared_relative_error,
    {{ correlation('model_rank', 'observed_rank') }} as rank_correlation,
    {{ correlation('model_spread_bps', 'observed_spread_bps') }} ** 2 as r_squared
from ranked
group by {{ cell }}
order by {{ cell }}
