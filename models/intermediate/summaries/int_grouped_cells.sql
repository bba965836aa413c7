{{ config(materialized='view') }}

-- Each priced cell once under each grouping. Sensitivity runs are not split by firm.
with grouped as (
    select
        cells.*,
        unnest(['all', 'sector', 'leverage', 'firm']) as grouped_by,
        unnest(['all', sector, leverage_group, firm_id]) as group_name
    from {{ ref('int_month_cells') }} as cells
    left join {{ ref('leverage_groups') }} as leverage_groups on cells.leverage_position = leverage_groups.position
    where exclusion_reason is null
)

select * from grouped
where not (is_sensitivity and grouped_by = 'firm')
