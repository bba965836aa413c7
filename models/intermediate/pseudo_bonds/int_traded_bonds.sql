{{ config(materialized='view') }}

-- One row per bond trade with a spread, and period that holds it.
select
    period_dates.period_set,
    period_dates.period,
    observations.rating_bucket,
    bonds.is_secured,
    bonds.coupon_type,
    {{ best_bond_spread('observations') }} as spread_bps
from {{ ref('fct_observed_spreads') }} as observations
inner join {{ ref('dim_bonds') }} as bonds on observations.instrument_id = bonds.bond_id
inner join {{ ref('int_period_dates') }} as period_dates on observations.date = period_dates.date
where
    observations.instrument_type = 'bond'
    and observations.volume is distinct from 0
    and observations.maturity_years > 0
    and period_dates.period_set <> 'year'
    and spread_bps is not null
