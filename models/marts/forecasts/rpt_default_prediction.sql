with totals as (
    select
        model,
        count(default_event) as positives,
        count(*) - positives as negatives
    from {{ ref('int_default_cases') }}
    group by model
),

-- How many cases, and how many defaults, the model takes to be safer. Ties count half.
ranked as (
    select
        *,
        default_event is not null as defaults,
        (rank() over by_risk - 1 + count(*) over by_risk) / 2 as safer_cases,
        (
            count(default_event) over by_risk
            + count(default_event) over (by_risk range unbounded preceding exclude group)
        ) / 2 as safer_defaults
    from {{ ref('int_default_cases') }}
    window by_risk as (partition by model order by risk)
),

placed as (
    select
        ranked.*,
        positives,
        negatives,
        -- The share of the other group that this case is rightly ordered against.
        if(defaults, (safer_cases - safer_defaults) / negatives, 1 - safer_defaults / positives) as placement,
        ceil(10 * (safer_cases + 0.5) / (positives + negatives))::integer as decile
    from ranked
    inner join totals on ranked.model = totals.model
),

firms as (
    select
        model,
        sum(sum(if(defaults, placement / positives, 0))) over (partition by model) as area,
        sum(placement / if(defaults, positives, negatives)) as placements,
        sum(1 / if(defaults, positives, negatives)) as weight
    from placed
    where positives > 0 and negatives > 0
    group by model, firm_id
),

-- DeLong's variance of the area under the curve, with each firm's cases summed first.
accuracy as (
    select
        model,
        2 * any_value(area) - 1 as accuracy_ratio,
        2 * 1.96 * sqrt(sum((placements - area * weight) ** 2)) as margin
    from firms
    group by model
),

cells as (
    select
        model,
        decile,
        {{ default_frequency() }},
        avg(default_probability) as mean_default_probability,
        max(default_count) over (partition by model) as all_defaults
    from placed
    group by model, rollup(decile)
)

select
    cells.* exclude (all_defaults),
    {{ too_few_defaults('cells.all_defaults') }} as skip_reason,
    if(skip_reason is null, accuracy.accuracy_ratio, null) as accuracy_ratio,
    if(skip_reason is null, greatest(accuracy.accuracy_ratio - accuracy.margin, -1), null) as low_accuracy_ratio,
    if(skip_reason is null, least(accuracy.accuracy_ratio + accuracy.margin, 1), null) as high_accuracy_ratio,
    coalesce(scenarios.uses_future_data, false) as uses_future_data
from cells
left join {{ ref('dim_scenarios') }} as scenarios on cells.model = scenarios.scenario
left join accuracy on cells.model = accuracy.model
order by cells.model asc, cells.decile asc nulls first
