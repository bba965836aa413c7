with counts as (
    select
        if(is_standard, 'standard', 'enhanced') as tape,
        removed_by,
        sum(message_count)::bigint as message_count,
        sum(unmatched_count) as unmatched_count,
        sum(shifted_count) as shifted_count
    from {{ ref('int_trace_days') }}
    group by all
),

tapes as (
    select
        tape,
        sum(message_count)::bigint as message_count
    from counts
    group by tape
),

steps as (
    select
        tapes.tape,
        rules.position,
        rules.rule as step,
        rules.description,
        rules.uses_future_data,
        coalesce(counts.message_count, 0) as message_count
    from tapes
    cross join {{ ref('trace_rules') }} as rules
    left join counts on tapes.tape = counts.tape and rules.rule = counts.removed_by
    where counts.message_count > 0 or not rules.is_optional
    union all by name
    select
        *,
        0 as position,
        'messages_in' as step,
        'Every row of the files.' as description
    from tapes
    union all by name
    select
        tapes.tape,
        99 as position,
        'trades_out' as step,
        format(
            'Of these, {:,} are corrections without an original, and {:,} had their decimal point moved.',
            coalesce(counts.unmatched_count, 0)::bigint, coalesce(counts.shifted_count, 0)::bigint
        ) as description,
        coalesce(counts.message_count, 0) as message_count
    from tapes
    left join counts on tapes.tape = counts.tape and counts.removed_by is null
)

select
    * replace (position::integer as position, coalesce(uses_future_data, false) as uses_future_data),
    sum(case position when 0 then message_count when 99 then 0 else -message_count end)
        over (partition by tape order by position)
    ::bigint as remaining_count,
    message_count / max(message_count) over (partition by tape) as share
from steps
order by tape, position
