{{ config(materialized='view') }}

-- The trades that the filters bounce_back and first_prices remove. Both look at later trades.
{% set chosen = chosen_trace_filters() %}
{% set jump, away = 34, 8.75 %}

with compared as (
    select
        message_id,
        cusip,
        price,
        row_number() over trades as position,
        list_median(list_distinct(list(price) over (trades rows between 6 preceding and 1 preceding))) as reference,
        abs(price - reference) as gap,
        price - lag(price) over trades as step,
        list(price) over (trades rows between 1 following and 5 following) as later_prices
    from {{ ref('int_trace_screened') }}
    where {{ 'bounce_back' in chosen or 'first_prices' in chosen }} and removed_by is null
    window trades as (partition by cusip order by date, time, message_id)
),

judged as (
    select
        *,
        gap >= {{ jump }} or abs(step) >= {{ jump }} as is_suspect,
        is_suspect and lag(gap) over trades >= greatest(gap + 5, {{ away }}) as blames_previous,
        is_suspect and blames_previous is not true and gap >= {{ away }} and len(list_filter(
            list(step) over (trades rows between 1 following and 5 following),
            lambda later: later * sign(price - reference) <= -{{ jump }}
        )) + len(list_filter(later_prices, lambda later: abs(later - reference) <= {{ away }})) > 0 as bounces,
        -- How many of the next trades stay away from this one's reference.
        coalesce(
            list_position(list_transform(later_prices, lambda later: abs(later - reference) < {{ away }}), true) - 1, 5
        ) as stay_count,
        count(nullif(step, 0)) over (trades rows unbounded preceding) as run
    from compared
    window trades as (partition by cusip order by position)
),

bounced as (
    select
        *,
        {{ 'bounce_back' in chosen }} and (
            lead(blames_previous) over trades
            or position <= max(if(bounces, position + stay_count, null)) over (trades rows 5 preceding)
            or (price = 100 and count(*) over runs >= 3 and arg_min(gap, position) over runs >= {{ away }})
        ) is true as is_bounce
    from judged
    window
        trades as (partition by cusip order by position),
        runs as (partition by cusip, run)
),

first_trades as (
    select
        message_id,
        cusip,
        position,
        abs(price - lag(price) over trades) > 50 as has_jumped
    from bounced
    where {{ 'first_prices' in chosen }} and not is_bounce
    window trades as (partition by cusip order by position)
    qualify row_number() over trades <= 3
)

select
    message_id,
    'bounce_back' as rule
from bounced
where is_bounce
union all
select
    message_id,
    'first_prices' as rule
from first_trades
qualify position < min(if(has_jumped, position, null)) over (partition by cusip)
