-- One row per firm. A group is a run of firms whose rows fit in one pass; a share price counts half.
with sizes as (
    select
        firm_id,
        2 as size
    from {{ ref('fct_observed_spreads') }}
    union all
    select
        firm_id,
        1 as size
    from {{ ref('fct_firm_days') }}
)

select
    firm_id,
    ((sum(sum(size)) over (order by firm_id) - sum(size)) // {{ var('rows_per_pass') }})::integer as firm_group
from sizes
group by firm_id
