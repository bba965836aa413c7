{{ by_scenario() }}

-- Whatever fct_model_spreads lacks. Its reason is found without pricing every row again.
with points as (
    select * from {{ ref('int_scenario_prices') }}
    where instrument_type <> 'firm'
),

spreads as ({{ this_scenario(ref('fct_model_spreads')) }}),

trimmed as ({{ this_scenario(ref('int_trimmed_observations')) }})

select
    points.scenario,
    points.instrument_type,
    points.instrument_id,
    points.date,
    points.firm_id,
    coalesce(points.input_problem, if(trimmed.date is null, 'outside_model_domain', 'trimmed')) as reason
from points
anti join spreads on {{ same_instrument('points', 'spreads') }} and points.date = spreads.date
left join trimmed on {{ same_instrument('points', 'trimmed') }} and points.date = trimmed.date
order by points.instrument_type, points.instrument_id, points.date
