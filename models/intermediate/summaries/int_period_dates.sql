-- One row per observation date and period that holds it. A set's period 'all' is the union of
-- its periods, and the set 'all' holds every date.
with periods as (select * from {{ ref('dim_periods') }}),

dates as (select distinct date from {{ ref('fct_observed_spreads') }}),

in_periods as (
    select
        dates.date,
        periods.period_set,
        periods.period
    from dates
    inner join periods on dates.date between periods.start_date and periods.end_date
)

select * from in_periods
union
select * replace ('all' as period) from in_periods
