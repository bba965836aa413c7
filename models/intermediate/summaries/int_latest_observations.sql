-- One row per CDS, and bond that has not matured. Bonds trade on few days, so each instrument's
-- last observation stands in for today's.
with observed as (select * from {{ ref('fct_observed_spreads') }}),

last_dates as (
    select
        instrument_type,
        instrument_id,
        max(date) as last_date,
        max(last_date) over (partition by instrument_type) - last_date as age_days
    from observed
    group by instrument_type, instrument_id
    qualify instrument_type = 'cds' or age_days < 365.25 * arg_max(maturity_years, date)
)

select
    observed.*,
    last_dates.age_days <= {{ var('latest_max_age_days') }} as is_current
from last_dates
inner join observed on {{ same_instrument('last_dates', 'observed') }} and last_dates.last_date = observed.date
