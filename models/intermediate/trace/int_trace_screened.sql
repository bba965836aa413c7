{{ config(materialized='view') }}

-- int_trace_messages after the first of the error filters that the var trace_filters names. They follow
-- Dickerson's Open Source Bond Asset Pricing.
{% set chosen = chosen_trace_filters() %}

with screened as not materialized (
    select
        messages.* replace (
            case
                when removed_by is not null then removed_by
                when {{ 'weekend' in chosen }} and isodow(date) > 5 then 'weekend'
                when {{ 'price_is_yield' in chosen }} and is_priced_at_yield then 'price_is_yield'
                when {{ 'oversized' in chosen }} and size >= bonds.amount_issued / 2 then 'oversized'
                when {{ 'after_maturity' in chosen }} and date > bonds.maturity_date then 'after_maturity'
            end as removed_by
        )
    from {{ ref('int_trace_messages') }} as messages
    left join {{ ref('raw_cusips') }} as cusips on {{ chosen | length > 0 }} and messages.cusip = cusips.cusip
    left join {{ ref('stg_bonds') }} as bonds on cusips.bond_id = bonds.bond_id
),

-- A price that is a power of ten off those around it is put right. A day's repeats count once.
shifts as (
    select *
    from (
        select
            cusip,
            date,
            price,
            median(price) over (
                partition by cusip order by date, min((time, message_id)) rows between 5 preceding and 5 following
            ) as reference,
            price * 10 ** least(greatest(round(log10(reference / price)), -2), 2) as candidate
        from screened
        where {{ 'decimal_shift' in chosen }} and removed_by is null
        group by cusip, date, price
    ) as compared
    where
        candidate between 5 and 300 and abs(price / reference - 1) > 0.05
        and abs(candidate - reference) <= abs(price - reference) / 5
        and (
            abs(candidate - reference) <= greatest(0.02 * reference, 8)
            or greatest(abs(candidate - 100), abs(reference - 100)) <= 15
        )
)

select
    screened.* replace (coalesce(shifts.candidate, screened.price) as price),
    shifts.candidate is not null as is_shifted
from screened
left join shifts on screened.cusip = shifts.cusip and screened.date = shifts.date and screened.price = shifts.price
