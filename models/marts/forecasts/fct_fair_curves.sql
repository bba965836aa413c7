select
    estimates.basis as instrument_type,
    points.firm_id,
    points.date,
    points.maturity_years,
    points.rating_bucket,
    {{ fair_range() }},
    estimates.log_maturity <> 0 as has_slope
from {{ ref('int_fair_estimates') }} as estimates
inner join {{ ref('int_pricing_points') }} as points on estimates.point_id = points.point_id
where points.instrument_type = 'firm' and estimates.peer_firm_count >= {{ var('fair_min_firms') }}
order by estimates.basis, points.firm_id, points.date, points.maturity_years
