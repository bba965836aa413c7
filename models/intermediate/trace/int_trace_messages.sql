{{ config(materialized='view') }}

-- One row per message, with the first rule that removes it, if any. reference.trace_rules explains each.
-- A hash stands for a dealer's trade, so that a third of the tape need not be held in memory.
{% set dealer_trade = 'hash(cusip, date, price, size)' %}

with enhanced_bonds as (
    select
        cusip,
        max(max(least(date, reported_on))) over () as last_date
    from {{ ref('stg_bond_trades') }}
    where
        not is_standard and problem is null
        and (select bool_or(others.is_standard) from {{ ref('stg_bond_trades') }} as others)
    group by cusip
),

standing as not materialized (
    select
        messages.*,
        coalesce(withdrawals.rule = 'kept_without_original', false) as lacks_original,
        case
            when problem is not null then if(starts_with(problem, 'trc_st'), 'unknown_status', 'unreadable')
            when withdrawals.rule <> 'kept_without_original' then withdrawals.rule
            when as_of in ('R', 'D', 'X') then 'delayed'
            when other_party is null or other_party not in ('C', 'D') then 'other_party'
        end as withdrawn_by
    from {{ ref('stg_bond_trades') }} as messages
    left join {{ ref('int_trace_withdrawals') }} as withdrawals on messages.message_id = withdrawals.message_id
),

dealer_sales as (
    select distinct {{ dealer_trade }} as trade
    from standing
    where side = 'S' and other_party = 'D' and not is_standard and withdrawn_by is null
)

select
    standing.*,
    case
        when withdrawn_by is not null then withdrawn_by
        when is_standard and date <= enhanced_bonds.last_date then 'in_enhanced'
        when dealer_sales.trade is not null then 'dealer_duplicate'
        when is_when_issued then 'when_issued'
        when is_special_price then 'special_price'
        when settlement_days > {{ var('trace_max_settlement_days') }} then 'late_settlement'
        when size < {{ var('trace_min_size') }} then 'small'
    end as removed_by
from standing
left join enhanced_bonds on if(standing.is_standard, standing.cusip, null) = enhanced_bonds.cusip
left join dealer_sales
    on
        if(
            side = 'B' and other_party = 'D' and not is_standard,
            {{ dealer_trade | replace('cusip', 'standing.cusip') }},
            null
        )
        = dealer_sales.trade
