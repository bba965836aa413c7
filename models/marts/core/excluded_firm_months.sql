{{ config(materialized='view') }}

select
    {{ firm_month_key() }},
    reason
from {{ ref('int_exclusions') }} as exclusions
inner join {{ ref('int_pricing_points') }} as points on exclusions.point_id = points.point_id
where instrument_type = 'firm'
