-- One row per firm and day on which its debt or its number of shares is far from the median of the past three
-- years, as after a change of unit, an inverted exchange rate or a zero that stands for an empty cell.
{% set jump = 'ln(' ~ var('scale_jump_factor') ~ ')' %}

with days as (
    select
        firm_id,
        date,
        debt,
        -- Debt that stays tiny beside the equity may do as it likes.
        market_cap / 200 as tiny_debt,
        ln(market_cap) - coalesce(sum(log_return) over (partition by firm_id order by date), 0) as log_shares
    from {{ ref('fct_firm_days') }}
),

-- A moving median is slow, and most firms never move that far.
moving_firms as (
    select firm_id from days
    group by firm_id
    having max(debt) > {{ var('scale_jump_factor') }} * min(debt) or max(log_shares) - min(log_shares) > {{ jump }}
)

select
    days.firm_id,
    date,
    abs(ln((debt + tiny_debt) / (median(debt) over past + tiny_debt))) > {{ jump }} as has_debt_jump,
    abs(log_shares - median(log_shares) over past) > {{ jump }} as has_share_jump
from days
semi join moving_firms on days.firm_id = moving_firms.firm_id
window past as (partition by days.firm_id order by date range between interval 3 year preceding and current row)
qualify has_debt_jump or has_share_jump
