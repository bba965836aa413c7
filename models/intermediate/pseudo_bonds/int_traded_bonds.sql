{{ config(materialized='view') }}

-- One row per bond trade with a spread, and period that holds it.
with observations as (select * from {{ ref('fct_observed_spreads') }}),

bonds as (select * from {{ ref('dim_bonds') }}),

period_dates as (
    select
        pass,
        period_set,
        period,
        unnest(dates) as date
    from {{ ref('int_samples') }}
    where instrument_type = 'bond'
)

select
    period_dates.pass,
    period_dates.period_set,
    period_dates.period,
    observations.rating_bucket,
    bonds.is_secured,
    bonds.coupon_type,
    {{ best_bond_spread('observations') }} as spread_bps
from observations
inner join bonds on observations.instrument_id = bonds.bond_id
inner join period_dates on observations.date = period_dates.date
where
    observations.instrument_type = 'bond'
    and observations.volume is distinct from 0
    and observations.maturity_years > 0
    and period_dates.period_set <> 'year'
    and spread_bps is not null
