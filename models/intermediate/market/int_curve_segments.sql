-- One row per currency, curve, calendar day and stretch between two tenors. Each tenor keeps its
-- latest quote for a few days, so that one series' holiday does not bend the curve.
with rates as (select * from {{ ref('stg_rates') }}),

quotes as (
    select
        *,
        least(
            lead(date) over (partition by currency, curve, tenor_years order by date) - date - 1,
            {{ var('market_data_max_age_days') }}
        ) as days_carried
    from rates
),

daily as (
    select
        currency,
        curve,
        tenor_years,
        rate_pct,
        rate_type,
        quotes.date + unnest(generate_series(0, days_carried))::integer as date
    from quotes
),

swap_short_ends as (
    select * replace ('swap' as curve)
    from daily
    qualify
        daily.curve = 'interbank'
        and tenor_years < min(if(daily.curve = 'swap', tenor_years, null)) over (partition by currency, date)
),

points as (
    select * from daily
    union all
    select * from swap_short_ends
)

select
    currency,
    curve,
    date,
    tenor_years,
    rate_pct,
    rate_type,
    if(row_number() over tenors = 1, '-infinity'::double, tenor_years) as from_years,
    lead(tenor_years, 1, 'infinity'::double) over tenors as until_years,
    coalesce((lead(rate_pct) over tenors - rate_pct) / (lead(tenor_years) over tenors - tenor_years), 0)
        as slope
from points
window tenors as (partition by currency, curve, date order by tenor_years)
