-- One row per message that withdraws a trade, and per trade that it withdraws (Dick-Nielsen 2009, 2014).
{% set details = ['is_standard', 'cusip', 'date', 'price', 'size', 'side', 'other_party'] %}

with messages as not materialized (
    select messages.* from {{ ref('stg_bond_trades') }} as messages
    anti join {{ ref('int_trace_repeats') }} as repeats on messages.message_id = repeats.message_id
    where messages.problem is null
),

notices as materialized (
    select * from messages
    where status in ('X', 'C', 'Y', 'W') or as_of = 'R'
),

-- Only the bond-days that a notice is about need a closer look. A semi join would hold the whole tape in memory.
noticed_days as (
    select distinct
        cusip,
        date
    from notices
),

reports as materialized (
    select messages.* from messages
    inner join noticed_days on messages.cusip = noticed_days.cusip and messages.date = noticed_days.date
    where messages.status in ('T', 'R', 'W')
    union all
    select messages.* from messages
    semi join notices
        on
            messages.cusip = notices.cusip and messages.reported_on = notices.reported_on and not notices.is_new_regime
            and messages.number = notices.original_number
    anti join noticed_days on messages.cusip = noticed_days.cusip and messages.date = noticed_days.date
    where messages.status in ('T', 'W')
),

by_number as materialized (
    -- From 6 February 2012, a cancellation copies its trade, and a reversal points to it.
    select
        notices.message_id as notice_id,
        reports.message_id,
        case notices.status when 'X' then 'cancelled' when 'C' then 'corrected' else 'reversed' end as rule
    from notices
    inner join reports
        on
            if(notices.status = 'Y', notices.original_number, notices.number) = reports.number
            and {{ alike(details + ['time'], 'notices', 'reports') }}
    where notices.is_new_regime and reports.is_new_regime and notices.status in ('X', 'C', 'Y')
    union all
    -- Before, both point to a number, which starts again on each day of reports.
    select
        notices.message_id as notice_id,
        reports.message_id,
        if(notices.status = 'C', 'cancelled', 'corrected') as rule
    from notices
    inner join reports
        on
            notices.original_number = reports.number and notices.message_id <> reports.message_id
            and {{ same(['is_standard', 'cusip', 'reported_on'], 'notices', 'reports') }}
    where not notices.is_new_regime and not reports.is_new_regime and notices.status in ('C', 'W')
),

-- An old reversal points to nothing. The k-th removes the k-th trade with its details.
twins as (
    select
        reports.*,
        coalesce(as_of = 'R', false) as is_reversal,
        row_number() over (
            partition by
                {% for name in details %}
                    reports.{{ name }},
                {% endfor %}
                is_reversal
            order by time, reported_on, reported_at, reports.message_id
        ) as place
    from reports
    semi join notices on notices.as_of = 'R' and {{ alike(details, 'reports', 'notices') }}
    anti join by_number on reports.message_id = by_number.message_id
    where not reports.is_new_regime
),

pairs as materialized (
    select * from by_number
    union all
    select
        reversals.message_id as notice_id,
        twins.message_id,
        'reversed' as rule
    from twins as reversals
    inner join twins on reversals.place = twins.place and {{ alike(details, 'reversals', 'twins') }}
    where reversals.is_reversal and not twins.is_reversal
),

outcomes as (
    select
        message_id,
        rule,
        1 as priority
    from pairs
    union all
    select
        notices.message_id,
        case
            when notices.status = 'W' and coalesce(notices.as_of, '') <> 'R'
                then if(count(pairs.notice_id) = 0, 'kept_without_original', null)
            when count(pairs.notice_id) = 0 then 'notice_without_original'
            else 'notice'
        end as rule,
        2 as priority
    from notices
    left join pairs on notices.message_id = pairs.notice_id
    group by notices.message_id, notices.status, notices.as_of
    union all
    select
        message_id,
        'repeated' as rule,
        0 as priority
    from {{ ref('int_trace_repeats') }}
)

select
    message_id,
    arg_min(rule, (priority, rule)) as rule
from outcomes
where rule is not null
group by message_id
