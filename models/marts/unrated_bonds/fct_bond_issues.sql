with bonds as (
    select
        *,
        issue_date as date,
        (maturity_date - issue_date) / 365.25 as maturity_years
    from {{ ref('dim_bonds') }}
),

firms as (select * from {{ ref('dim_firms') }}),

ratings as (select * from {{ ref('int_ratings_as_known') }}),

notches as (select * from {{ ref('rating_notches') }}),

segments as (select * from {{ ref('int_curve_segments') }}),

euro_rates as (
    {{ euro_rates() }}
),

issuer_ratings as (
    select * from ratings
    where bond_id is null
),

issues as (
    select
        bonds.*,
        firms.sector,
        bonds.amount_issued * if(bonds.date is null, null, euro_rates.rate) as amount_eur,
        if(bonds.date is null, null, coalesce(own.notch, issuer_ratings.notch)) as agency_notch,
        100 * (
            if(bonds.coupon_type = 'fixed', bonds.coupon_pct, null) - coalesce(
                {{ curve_rate_pct('swap', 'bonds.maturity_years') }},
                {{ curve_rate_pct('government', 'bonds.maturity_years') }}
            )
        ) as coupon_spread_bps
    from bonds
    left join firms on bonds.firm_id = firms.firm_id
    asof left join euro_rates on bonds.currency = euro_rates.currency and bonds.date >= euro_rates.date
    asof left join ratings as own on bonds.bond_id = own.bond_id and bonds.date >= own.date
    asof left join issuer_ratings on bonds.firm_id = issuer_ratings.firm_id and bonds.date >= issuer_ratings.date
    left join segments as swap on {{ on_curve('swap', 'swap', 'bonds', 'maturity_years') }}
    left join segments as government on {{ on_curve('government', 'government', 'bonds', 'maturity_years') }}
)

select
    issues.bond_id,
    issues.firm_id,
    issues.date,
    issues.currency,
    issues.maturity_years,
    issues.amount_eur,
    coalesce(notches.rating, 'NR') as agency_rating,
    issues.agency_notch,
    coalesce(issues.issue_spread_bps, issues.margin_bps, issues.coupon_spread_bps) as issue_spread_bps,
    case
        when issues.issue_spread_bps is not null then 'given'
        when issues.margin_bps is not null then 'margin'
        when issues.coupon_spread_bps is not null then 'coupon'
    end as spread_source,
    coalesce(
        case
            when issues.date is null then 'no_issue_date'
            when issues.sector is null then 'unknown_firm'
            when issues.sector = 'financial' then 'financial_firm'
        end,
        {{ not_plain_reason('issues') }},
        case
            when round(issues.maturity_years, 1) not between 1 and 10 then 'not_1_to_10_years'
            when issues.amount_eur is null then 'no_amount_in_eur'
            when issues.amount_eur < {{ var('min_issue_eur') }} then 'too_small'
        end
    ) as exclusion_reason
from issues
left join notches on issues.agency_notch = notches.notch
order by issues.bond_id
