-- One row per bond price or CDS quote, with its rating, curves and spreads.
with segments as (select * from {{ ref('int_curve_segments') }}),

ratings as (select * from {{ ref('int_ratings_as_known') }}),

issuer_ratings as (
    select * from ratings
    where bond_id is null
),

observations as (
    select
        *,
        'bond' as instrument_type,
        bond_id as instrument_id
    from {{ ref('int_bond_yields') }}
    union all by name
    select
        *,
        'cds' as instrument_type,
        cds_id as instrument_id,
        tenor_years as maturity_years
    from {{ ref('stg_cds_quotes') }}
),

with_curves as (
    select
        observations.*,
        -- A bond keeps its own ratings when it passes to another firm.
        coalesce(
            if(bond_ratings.firm_id = observations.firm_id, bond_ratings.notch, bond_ratings.own_notch),
            issuer_ratings.notch
        ) as notch,
        if(bond_ratings.notch is null, issuer_ratings.rating_date, bond_ratings.rating_date) as rating_date,
        {{ curve_rate_pct('swap', 'observations.maturity_years') }} as swap_rate_pct,
        {{ curve_rate_pct('government', 'observations.maturity_years') }} as government_rate_pct,
        {{ curve_rate_pct('bills', 'observations.reference_tenor_years') }} as bill_rate_pct,
        {{ is_off_curve('swap', 'observations.maturity_years') }} as is_off_swap_curve,
        {{ is_off_curve('government', 'observations.maturity_years') }} as is_off_government_curve
    from observations
    asof left join ratings as bond_ratings
        on observations.bond_id = bond_ratings.bond_id and observations.date >= bond_ratings.date
    asof left join issuer_ratings
        on observations.firm_id = issuer_ratings.firm_id and observations.date >= issuer_ratings.date
    left join segments as swap on {{ on_curve('swap', 'swap', 'observations', 'maturity_years') }}
    left join segments as government
        on {{ on_curve('government', 'government', 'observations', 'maturity_years') }}
    left join segments as bills on {{ on_curve('bills', 'government', 'observations', 'reference_tenor_years') }}
)

select
    with_curves.instrument_type,
    with_curves.instrument_id,
    with_curves.date,
    with_curves.firm_id,
    with_curves.currency,
    with_curves.maturity_years,
    coalesce(notches.rating, 'NR') as rating,
    coalesce(notches.rating_bucket, 'NR') as rating_bucket,
    with_curves.settlement_date,
    with_curves.clean_price,
    with_curves.volume,
    with_curves.current_coupon_pct as coupon_pct,
    with_curves.yield_pct,
    with_curves.swap_rate_pct,
    with_curves.government_rate_pct,
    with_curves.interbank_rate_pct,
    -- A floater's yield holds today's short rate constant, so it is set against short rates.
    100 * (with_curves.yield_pct - coalesce(with_curves.interbank_rate_pct, with_curves.swap_rate_pct))
        as spread_to_swap_bps,
    100 * (with_curves.yield_pct - coalesce(with_curves.bill_rate_pct, with_curves.government_rate_pct))
        as spread_to_government_bps,
    with_curves.spread_bps as quoted_spread_bps,
    with_curves.trade_count,
    with_curves.z_spread_bps,
    with_curves.yield_to_worst_pct,
    with_curves.rating_date,
    with_curves.has_capped_volume,
    with_curves.is_off_swap_curve,
    with_curves.is_off_government_curve
from with_curves
left join {{ ref('rating_notches') }} as notches on with_curves.notch = notches.notch
