-- One row per firm and trading day, without the returns that bad prints and padding make.
{% set jump = 'ln(' ~ var('bad_price_factor') ~ ')' %}

with days as (select * from {{ ref('int_split_days') }}),

levels as (
    select
        firm_id,
        date,
        log_return,
        sum(log_return) over (own rows unbounded preceding) as level,
        max(abs(log_return)) over (own rows 2 preceding) > {{ jump }} as follows_jump
    from days
    where
        log_return is not null
        and firm_id in (
            select jumps.firm_id from days as jumps
            where abs(jumps.log_return) > {{ jump }}
        )
    window own as (partition by firm_id order by date)
),

-- On its day a misprint looks like a crash. So a huge move counts once it has held for three prices.
judged as (
    select
        *,
        follows_jump and abs(level - coalesce(median(level) over before, 0)) > {{ jump }} as is_unconfirmed
    from levels
    window before as (partition by firm_id order by date rows between 5 preceding and 1 preceding)
),

-- Meanwhile a price that is a power of ten from the last good one, give or take 5%, has its point put back.
mended as (
    select
        *,
        level - lag(if(is_unconfirmed, null, level) ignore nulls) over (partition by firm_id order by date) as move,
        round(move / ln(10)) * ln(10) as slip,
        case when not is_unconfirmed then level when abs(move - slip) < 0.05 then level - slip end as accepted_level
    from judged
),

settled as (
    select
        firm_id,
        date,
        is_unconfirmed,
        if(
            is_unconfirmed or lag(is_unconfirmed, 1, false) over own,
            accepted_level - lag(accepted_level ignore nulls) over own,
            log_return
        ) as accepted_return
    from mended
    window own as (partition by firm_id order by date)
),

marked as (
    select
        days.* replace (if(settled.date is null, days.log_return, settled.accepted_return) as log_return),
        coalesce(settled.is_unconfirmed, false) as has_unconfirmed_price,
        days.date - max(if(days.log_return = 0, null, days.date)) over so_far
        > greatest({{ var('stale_price_days') }}, 3 * days.gap_days) as has_stale_price
    from days
    left join settled on days.firm_id = settled.firm_id and days.date = settled.date
    window so_far as (partition by days.firm_id order by days.date rows unbounded preceding)
),

-- A price carried over a weekend is no day of trading.
traded as (
    select * replace (if(has_stale_price or (log_return = 0 and isodow(date) > 5), null, log_return) as log_return)
    from marked
),

-- A smaller misprint shows only when the next price undoes it. Firms in distress do swing back and forth,
-- so the move must stand out from the month before.
compared as (
    select
        *,
        greatest(0.2, {{ var('bad_price_deviations') }} * sqrt(avg(log_return ** 2) over month_before)) as wild_limit,
        log_return * (abs(log_return) > wild_limit and not is_sparse)::integer as wild_return
    from traded
    window month_before as (partition by firm_id order by date rows between 20 preceding and 1 preceding)
)

select
    * exclude (wild_limit, wild_return),
    coalesce(abs(1 + log_return / nullif(lag(wild_return ignore nulls) over own, 0)) < 0.25, false) as undoes_bad_price
from compared
window own as (partition by firm_id order by date)
