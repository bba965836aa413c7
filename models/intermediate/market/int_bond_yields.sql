-- One row per bond price, with its yields. A floater's coupon is the day's interbank rate plus its
-- margin, floored at zero and held to maturity.
with owners as (
    select distinct on (links.identifier, links.start_date)
        links.* replace (
            coalesce(firms.firm_id, links.firm_id) as firm_id,
            -- Links that overlap name one firm, and must not count a price twice.
            least(links.end_date, lead(links.start_date - 1) over later) as end_date
        )
    from {{ ref('stg_links') }} as links
    left join {{ ref('stg_firms') }} as firms on lower(links.firm_id) = lower(firms.firm_id)
    window later as (partition by links.identifier order by links.start_date)
    order by links.identifier, links.start_date, links.firm_id <> firms.firm_id
),

trades as (
    select
        prices.*,
        bonds.* exclude (bond_id, firm_id),
        -- Outside the dates of its links, a bond has no known firm.
        if(bonds.linked_as is null, bonds.firm_id, coalesce(owners.firm_id, bonds.linked_as)) as firm_id,
        (bonds.maturity_date - prices.date) / 365.25 as maturity_years,
        isodow(prices.date)::integer as weekday,
        -- A weekend trade counts its weekdays from the Friday before.
        prices.date + if(
            bonds.settlement_days = 0,
            0,
            bonds.settlement_days + 2 * ((least(weekday, 5) - 1 + bonds.settlement_days) // 5)
            - greatest(weekday - 5, 0)
        ) as settlement_date
    from {{ ref('int_daily_prices') }} as prices
    left join {{ ref('stg_bonds') }} as bonds on prices.bond_id = bonds.bond_id
    left join owners
        on bonds.linked_as = owners.identifier and prices.date between owners.start_date and owners.end_date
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
    left join {{ ref('int_curve_segments') }} as interbank
        on {{ on_curve('interbank', 'interbank', 'trades', 'reference_tenor_years') }}
),

-- Government bonds pay twice a year in these currencies, and once in most others.
curves as (
    select
        currency,
        date,
        list(tenor_years order by tenor_years) as tenors,
        list(rate_pct / 100 order by tenor_years) as rates,
        if(list_contains({{ var('semiannual_currencies') }}, currency), 2, 1) as frequency,
        mode(rate_type order by tenor_years desc) as rate_type
    from {{ ref('int_curve_segments') }}
    where curve = 'government'
    group by currency, date
),

-- A price that is given beats one that must be worked out.
measured as (
    select
        with_coupons.*,
        bond_measures(
            settlement_date, maturity_date, current_coupon_pct / 100, coupon_frequency, day_count,
            issue_date, first_coupon_date, last_coupon_date, ex_coupon_days,
            coalesce(
                clean_price, (bid_price + ask_price) / 2, if(dirty_price is null, coalesce(bid_price, ask_price), null)
            ),
            dirty_price, yield_pct / 100,
            -- A make-whole call costs the holder nothing, so only a par call at its end counts.
            if(call_type = 'make_whole' and not has_late_par_call, null, first_call_date), call_price,
            curves.tenors, curves.rates, curves.frequency, curves.rate_type
        ) as found
    from with_coupons
    left join curves on with_coupons.currency = curves.currency and with_coupons.date = curves.date
)

select
    bond_id,
    firm_id,
    date,
    currency,
    maturity_years,
    settlement_date,
    (found).clean_price as clean_price,
    volume,
    trade_count,
    has_capped_volume,
    spread_bps,
    reference_tenor_years,
    interbank_rate_pct,
    current_coupon_pct,
    coalesce(100 * (found).yield_rate, if(found is null and maturity_years > 0, measured.yield_pct, null)) as yield_pct,
    if(is_callable and first_call_date is null and call_type is distinct from 'make_whole', null, 100)
    * (found).yield_to_worst as yield_to_worst_pct,
    if(coupon_type = 'floating', null, 1e4 * (found).z_spread) as z_spread_bps
from measured
