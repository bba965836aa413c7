{{ config(materialized='view') }}

-- Each priced cell once under each grouping. Sensitivity runs are not split by firm.
with cells as (
    select
        *,
        unnest(['all', 'sector', 'leverage', 'firm']) as grouped_by,
        unnest(['all', sector, leverage_group, firm_id]) as group_name
    from {{ ref('int_month_cells') }}
    where exclusion_reason is null
)

select * from cells
where not (is_sensitivity and grouped_by = 'firm')
