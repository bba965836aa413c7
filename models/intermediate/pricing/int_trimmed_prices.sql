{{ config(materialized='view') }}

with prices as (select * from {{ ref('int_scenario_prices') }}),

bounds as (select * from {{ ref('int_trim_bounds') }})

select
    prices.* exclude (exclusion_reason),
    coalesce(
        prices.exclusion_reason,
        if(prices.mispricing_bps not between bounds.lowest_kept and bounds.highest_kept, 'trimmed', null)
    ) as exclusion_reason
from prices
left join bounds on prices.scenario = bounds.scenario and prices.instrument_type = bounds.instrument_type
