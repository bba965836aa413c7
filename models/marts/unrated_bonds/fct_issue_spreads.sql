with issues as (
    select * from {{ ref('fct_bond_issues') }}
    where exclusion_reason is null
),

indices as (
    select * from {{ ref('raw_spread_indices') }}
    where status = 'used'
),

rated as (
    select
        *,
        'agency' as rating_source,
        agency_notch as notch
    from issues
    where agency_notch is not null
    union all
    select
        issues.*,
        implied.model as rating_source,
        implied.implied_notch as notch
    from issues
    inner join {{ ref('fct_implied_ratings') }} as implied
        on issues.firm_id = implied.firm_id and issues.date = implied.date
    where issues.agency_notch is null and implied.model in ('shadow', 'merton_dd', 'altman_z_fitted')
),

bucketed as (
    select
        rated.*,
        notches.rating_bucket
    from rated
    left join {{ ref('rating_notches') }} as notches on rated.notch = notches.notch
),

candidates as (
    select
        bucketed.*,
        unnest([bucketed.rating_bucket, if(bucketed.notch > 10, 'HY', null)]) as wanted_index
    from bucketed
)

-- High yield shares one index if there is one. Then the latest date wins, then the narrowest band.
select distinct on (candidates.rating_source, candidates.bond_id)
    candidates.rating_source,
    candidates.bond_id,
    candidates.firm_id,
    candidates.date,
    candidates.maturity_years,
    candidates.amount_eur,
    candidates.notch,
    candidates.rating_bucket,
    candidates.issue_spread_bps,
    indices.rating_bucket as index_bucket,
    indices.spread_bps as index_spread_bps,
    case
        when candidates.notch is null then 'no_implied_rating'
        when candidates.issue_spread_bps is null then 'no_issue_spread'
        when indices.spread_bps is null then 'no_index'
    end as exclusion_reason
from candidates
left join indices
    on
        candidates.currency = indices.currency
        and candidates.wanted_index = indices.rating_bucket
        and indices.date between candidates.date - {{ var('market_data_max_age_days') }} and candidates.date
        and round(candidates.maturity_years, 1) >= coalesce(indices.min_maturity_years, 0)
        and round(candidates.maturity_years, 1) <= coalesce(indices.max_maturity_years, 1000)
order by
    candidates.rating_source asc, candidates.bond_id asc, indices.rating_bucket = 'HY' desc nulls last,
    indices.date desc, coalesce(indices.max_maturity_years, 1000) - coalesce(indices.min_maturity_years, 0) asc,
    indices.min_maturity_years desc
