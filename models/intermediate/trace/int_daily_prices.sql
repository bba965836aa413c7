{{ config(materialized='view') }}

-- One row per bond and day: the price that a file states, or else that of the day's trades.
with traded as (
    select
        coalesce(cusips.bond_id, days.cusip) as bond_id,
        days.date,
        round(sum(days.turnover) / sum(days.volume), 10) as clean_price,
        sum(days.volume) as volume,
        sum(days.message_count)::integer as trade_count,
        bool_or(days.is_capped) as has_capped_volume
    from {{ ref('int_trace_days') }} as days
    left join {{ ref('raw_cusips') }} as cusips on days.cusip = cusips.cusip
    where days.removed_by is null
    group by all
)

select * from {{ ref('stg_bond_prices') }}
union all by name
select traded.* from traded
anti join {{ ref('stg_bond_prices') }} as stated on traded.bond_id = stated.bond_id and traded.date = stated.date
