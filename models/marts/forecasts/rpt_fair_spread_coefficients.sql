with monthly as (
    select
        last_day(points.date) as date,
        estimates.* exclude (point_id, peer_firm_count, fair_spread_bps, log_half_range, lacks_peer_maturity)
    from {{ ref('int_fair_estimates') }} as estimates
    inner join {{ ref('int_pricing_points') }} as points on estimates.point_id = points.point_id
    where points.instrument_type <> 'firm' and estimates.peer_firm_count >= {{ var('fair_min_firms') }}
)

select
    basis as instrument_type,
    date,
    input,
    median(coefficient)::double as coefficient
from monthly unpivot (coefficient for input in (columns(* exclude (basis, date))))
where coefficient <> 0
group by all
order by all
