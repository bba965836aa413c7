-- One row per instrument type and period with observations. Periods that hold the same dates share
-- a sample, which is summarised once.
with period_dates as (select * from {{ ref('int_period_dates') }}),

days as (
    select
        instrument_type,
        date,
        count(*) as observation_count
    from {{ ref('fct_observed_spreads') }}
    group by instrument_type, date
),

instrument_types as (select distinct instrument_type from days),

periods as (
    select
        instrument_types.instrument_type,
        period_dates.period_set,
        period_dates.period,
        list(period_dates.date order by period_dates.date) as dates,
        sum(days.observation_count) as size
    from period_dates
    cross join instrument_types
    left join days on period_dates.date = days.date and instrument_types.instrument_type = days.instrument_type
    group by instrument_types.instrument_type, period_dates.period_set, period_dates.period
    having size > 0
),

samples as (
    select
        instrument_type,
        dates,
        bool_and(period_set = 'year') as is_year,
        row_number() over (order by instrument_type, dates)::integer as sample
    from periods
    group by instrument_type, dates
)

select
    samples.*,
    periods.period_set,
    periods.period
from periods
inner join samples on periods.instrument_type = samples.instrument_type and periods.dates = samples.dates
