{{ config(materialized='view') }}

select
    scenario,
    firm_id,
    date,
    maturity_years,
    reason
from {{ ref('int_exclusions') }} as exclusions
inner join {{ ref('int_pricing_points') }} as points on exclusions.point_id = points.point_id
where instrument_type = 'firm'
