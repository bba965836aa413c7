{{ config(materialized='view') }}

-- Each priced cell of the pass's scenario, once under each grouping. Sensitivity runs are not split by firm.
with cells as (
    select
        *,
        unnest(['all', 'sector', 'leverage', 'firm']) as grouped_by,
        unnest(['all', sector, leverage_group, firm_id]) as group_name
    from {{ ref('int_month_cells') }}
    where scenario = getvariable('scenario') and exclusion_reason is null
)

select * from cells
where not (is_sensitivity and grouped_by = 'firm')
