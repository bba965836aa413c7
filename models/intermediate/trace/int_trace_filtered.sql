{{ config(materialized='view') }}

-- int_trace_messages after the error filters that the var trace_filters names, which follow Dickerson's Open
-- Source Bond Asset Pricing. The last three look at later trades.
{% set chosen = chosen_trace_filters() %}

with screened as (
    select
        messages.* replace (
            case
                when removed_by is not null then removed_by
                when {{ 'weekend' in chosen }} and isodow(date) > 5 then 'weekend'
                when {{ 'price_is_yield' in chosen }} and is_priced_at_yield then 'price_is_yield'
                when {{ 'oversized' in chosen }} and size >= bonds.amount_issued / 2 then 'oversized'
                when {{ 'after_maturity' in chosen }} and date > bonds.maturity_date then 'after_maturity'
            end as removed_by
        ),
        false as is_shifted
    from {{ ref('int_trace_messages') }} as messages
    left join {{ ref('raw_cusips') }} as cusips on {{ chosen | length > 0 }} and messages.cusip = cusips.cusip
    left join {{ ref('stg_bonds') }} as bonds on cusips.bond_id = bonds.bond_id
),

-- A price that is a power of ten off the trades around it is put right.
shifted as (
    {% if 'decimal_shift' in chosen %}
        select
            * exclude (reference, powers_off, candidate, fits)
            replace (if(fits, candidate, price) as price, fits as is_shifted)
        from (
            select
                *,
                median(price) over (
                    partition by cusip, removed_by order by date, time, message_id
                    rows between 5 preceding and 5 following
                ) as reference,
                if(least(price, reference) > 0, round(log10(reference / price)), 0) as powers_off,
                price * 10 ** least(greatest(powers_off, -2), 2) as candidate,
                removed_by is null and candidate between 5 and 300 and abs(price / reference - 1) > 0.05
                and abs(candidate - reference) <= abs(price - reference) / 5
                and (
                    abs(candidate - reference) <= greatest(0.02 * reference, 8)
                    or greatest(abs(candidate - 100), abs(reference - 100)) <= 15
                ) as fits
            from screened
        ) as compared
    {% else %}
        select * from screened
    {% endif %}
)

{% if 'bounce_back' in chosen or 'first_prices' in chosen %}
    select
        * exclude (reference, later_prices, is_before_jump) replace (
            case
                when removed_by is not null then removed_by
                when {{ 'first_prices' in chosen }} and is_before_jump then 'first_prices'
                when
                    {{ 'bounce_back' in chosen }} and abs(price - reference) >= 34
                    and len(list_filter(later_prices, lambda later: abs(later - reference) <= 8.75)) > 0
                    then 'bounce_back'
            end as removed_by
        )
    from (
        select
            *,
            median(price) over (trades rows between 6 preceding and 1 preceding) as reference,
            list(price) over (trades rows between 1 following and 5 following) as later_prices,
            row_number() over trades < 3
            and abs(nth_value(price, 3) over (trades rows between unbounded preceding and 2 following) - price) > 50
                as is_before_jump
        from shifted
        window trades as (partition by cusip, removed_by order by date, time, message_id)
    ) as compared
{% else %}
    select * from shifted
{% endif %}
