with periods as (select * from {{ ref('stg_periods') }}),

dates as (
    select date from {{ ref('fct_observed_spreads') }}
    union
    select date from {{ ref('fct_firm_days') }}
)

select
    period_set,
    period,
    start_date,
    end_date,
    is_built_in
from periods
union all
select distinct
    'year' as period_set,
    year(date)::varchar as period,
    make_date(year(date), 1, 1) as start_date,
    make_date(year(date), 12, 31) as end_date,
    true as is_built_in
from dates
union all
select
    'all' as period_set,
    'all' as period,
    min(date) as start_date,
    max(date) as end_date,
    true as is_built_in
from dates
having count(*) > 0
order by period_set, start_date, period
