{{ config(materialized='view') }}

-- One row per priced pseudo bond, date and period that holds it, in every period set but year.
-- In its last weeks a small loss is a spread of thousands of percent, which would swamp any mean.
with bonds as (
    select * from {{ ref('fct_pseudo_bonds') }}
    where spread_bps is not null and maturity_years >= {{ var('pseudo_summary_min_years') }}
),

periods as (select * from {{ ref('stg_periods') }})

select
    bonds.*,
    periods.period_set,
    periods.period
from bonds
inner join periods on bonds.date between periods.start_date and periods.end_date
union all
select
    *,
    'all' as period_set,
    'all' as period
from bonds
