-- One row per bond price, with its yield. A floater's coupon is the day's interbank rate plus its
-- margin, floored at zero and held to maturity.
with prices as (select * from {{ ref('stg_bond_prices') }}),

bonds as (select * from {{ ref('stg_bonds') }}),

segments as (select * from {{ ref('int_curve_segments') }}),

trades as (
    select
        prices.*,
        bonds.* exclude (bond_id),
        (bonds.maturity_date - prices.date) / 365.25 as maturity_years,
        isodow(prices.date)::integer as weekday,
        -- A weekend trade counts its weekdays from the Friday before.
        prices.date + if(
            bonds.settlement_days = 0,
            0,
            bonds.settlement_days + 2 * ((least(weekday, 5) - 1 + bonds.settlement_days) // 5)
            - greatest(weekday - 5, 0)
        ) as settlement_date
    from prices
    left join bonds on prices.bond_id = bonds.bond_id
),

with_coupons as (
    select
        trades.*,
        {{ curve_rate_pct('interbank', 'trades.reference_tenor_years') }} as interbank_rate_pct,
        case
            when trades.coupon_type <> 'floating' then trades.coupon_pct
            when interbank_rate_pct + trades.margin_bps / 100 < 0 then 0
            else interbank_rate_pct + trades.margin_bps / 100
        end as current_coupon_pct
    from trades
    left join segments as interbank
        on {{ on_curve('interbank', 'interbank', 'trades', 'reference_tenor_years') }}
)

select
    bond_id,
    firm_id,
    date,
    currency,
    maturity_years,
    settlement_date,
    clean_price,
    volume,
    spread_bps,
    reference_tenor_years,
    interbank_rate_pct,
    current_coupon_pct,
    100 * bond_yield(
        settlement_date, maturity_date, current_coupon_pct / 100, clean_price, coupon_frequency, day_count
    ) as yield_pct
from with_coupons
