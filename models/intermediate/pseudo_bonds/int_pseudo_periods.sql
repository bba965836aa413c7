{{ config(materialized='view') }}

-- One row per priced pseudo bond, date and period that holds it, in every period set but year.
with bonds as (select * from {{ ref('fct_pseudo_bonds') }}),

periods as (select * from {{ ref('stg_periods') }})

select
    bonds.*,
    periods.period_set,
    periods.period
from bonds
inner join periods on bonds.date between periods.start_date and periods.end_date
where bonds.spread_bps is not null
union all
select
    *,
    'all' as period_set,
    'all' as period
from bonds
where spread_bps is not null
