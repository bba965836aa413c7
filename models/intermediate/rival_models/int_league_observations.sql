-- One row per observation that every scenario in the league prices.
with unpriced as (
    select points.point_id
    from {{ ref('int_exclusions') }} as exclusions
    inner join {{ ref('int_pricing_points') }} as points on exclusions.point_id = points.point_id
    semi join {{ ref('int_league_entrants') }} as entrants
        on
            exclusions.scenario = entrants.scenario and points.instrument_type = entrants.instrument_type
            and entrants.skip_reason is null
)

select
    points.firm_group,
    points.point_id,
    points.rating_bucket as league_bucket,
    points.date = max(points.date) over (
        partition by points.instrument_type, points.instrument_id, last_day(points.date)
    ) as is_last_of_month
from {{ ref('int_pricing_points') }} as points
anti join unpriced on points.point_id = unpriced.point_id
where points.instrument_type <> 'firm'
