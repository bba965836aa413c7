{{ config(materialized='view') }}

-- One row per scenario in the league and month's last common observation, with the changes over that month.
select
    spreads.scenario,
    spreads.instrument_type,
    spreads.date,
    {% for side in ['model', 'observed'] %}
        {{ side }}_spread_bps,
        if(
            date_diff('month', lag(spreads.date) over by_month, spreads.date) = 1,
            {{ side }}_spread_bps - lag({{ side }}_spread_bps) over by_month,
            null
        ) as {{ side }}_change,
    {% endfor %}
    common.league_bucket as rating_bucket
from {{ ref('int_priced_points') }} as spreads
inner join {{ ref('int_league_observations') }} as common on spreads.point_id = common.point_id
where common.is_last_of_month
window by_month as (partition by spreads.scenario, spreads.instrument_type, spreads.instrument_id order by spreads.date)
