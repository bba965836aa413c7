-- One row per pair and date, in both directions. A quoted direction wins over an inverted one.
with quoted as (
    select
        from_currency,
        to_currency,
        date,
        rate
    from {{ ref('raw_fx_rates') }}
    where status = 'used' and from_currency <> to_currency
),

both_ways as (
    select
        *,
        false as is_inverted
    from quoted
    union all by name
    select
        to_currency as from_currency,
        from_currency as to_currency,
        date,
        1 / quoted.rate as rate,
        true as is_inverted
    from quoted
)

select
    from_currency,
    to_currency,
    date,
    arg_min(rate, is_inverted) as rate
from both_ways
group by all
