with placed as (
    select
        *,
        default_event is not null as defaults,
        count(default_event) over everyone as positives,
        count(*) over everyone - positives as negatives,
        -- The share of the other group that this case is rightly ordered against, ties counting half.
        if(
            defaults,
            (
                count(*) filter (where default_event is null) over up_to
                - count(*) filter (where default_event is null) over tied / 2
            )
            / negatives,
            1 - (count(default_event) over up_to - count(default_event) over tied / 2) / positives
        ) as placement,
        ceil(10 * (count(*) over up_to - (count(*) over tied - 1) / 2) / count(*) over everyone)::integer as decile
    from {{ ref('int_default_cases') }}
    window
        everyone as (partition by model),
        up_to as (everyone order by risk),
        tied as (partition by model, risk)
),

centred as (
    select
        *,
        avg(placement) filter (where defaults) over (partition by model) as area
    from placed
    where positives > 0 and negatives > 0
),

-- DeLong's variance of the area under the curve, with each firm's cases summed first.
accuracy as (
    select
        model,
        2 * any_value(area) - 1 as accuracy_ratio,
        2 * 1.96 * sqrt(sum(influence ** 2)) as margin
    from (
        select
            model,
            any_value(area) as area,
            sum((placement - centred.area) / if(defaults, positives, negatives)) as influence
        from centred
        group by model, firm_id
    ) as firms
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
    if(
        cells.all_defaults < {{ var('min_defaults') }},
        'too few defaults to tell: ' || cells.all_defaults || ' of the {{ var("min_defaults") }} needed',
        null
    ) as skip_reason,
    if(skip_reason is null, accuracy.accuracy_ratio, null) as accuracy_ratio,
    if(skip_reason is null, greatest(accuracy.accuracy_ratio - accuracy.margin, -1), null) as low_accuracy_ratio,
    if(skip_reason is null, least(accuracy.accuracy_ratio + accuracy.margin, 1), null) as high_accuracy_ratio
from cells
left join accuracy on cells.model = accuracy.model
order by cells.model asc, cells.decile asc nulls first
