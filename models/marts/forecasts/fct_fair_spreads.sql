with month_ends as (
    select arg_max(point_id, (no_fair_reason is null, date)) as point_id
    from {{ ref('int_fair_inputs') }}
    where instrument_type <> 'firm'
    group by instrument_type, instrument_id, last_day(date)
),

enough as (
    select * from {{ ref('int_fair_estimates') }}
    where peer_firm_count >= {{ var('fair_min_firms') }}
)

select
    points.instrument_type,
    points.instrument_id,
    points.date,
    points.firm_id,
    points.maturity_years,
    points.rating_bucket,
    {{ fair_range() }},
    inputs.observed_spread_bps,
    points.is_outlier,
    case
        when inputs.no_fair_reason is not null then inputs.no_fair_reason
        when estimates.point_id is not null then null
        when points.point_id in (select enough.point_id from enough) then 'no_peer_of_this_maturity'
        else 'too_few_other_firms'
    end as no_fair_reason
from month_ends
inner join {{ ref('int_fair_inputs') }} as inputs on month_ends.point_id = inputs.point_id
inner join {{ ref('int_pricing_points') }} as points on month_ends.point_id = points.point_id
left join enough as estimates on month_ends.point_id = estimates.point_id and not estimates.lacks_peer_maturity
order by points.instrument_type, points.instrument_id, points.date
