{{ config(materialized='view') }}

select
    *,
    false as is_sensitivity
from {{ ref('int_scenario_cells') }}
union all
select
    *,
    true as is_sensitivity
from {{ ref('int_sensitivity_cells') }}
