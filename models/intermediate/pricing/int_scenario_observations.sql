{{ config(materialized='view') }}

-- One row per scenario and observation, after a trimming scenario has cut its tails.
with prices as (
    select
        *,
        model_spread_bps - observed_spread_bps as mispricing_bps
    from {{ ref('int_model_prices') }}
    where instrument_type <> 'firm'
),

scenarios as (select * from {{ ref('dim_scenarios') }}),

samples as (
    select
        prices.scenario,
        prices.instrument_type,
        list_sort(list(prices.mispricing_bps)) as sorted,
        floor(any_value(scenarios.trim_share) * count(*) + 1e-9)::bigint as cut
    from prices
    inner join scenarios on prices.scenario = scenarios.scenario
    where scenarios.trim_share > 0 and prices.exclusion_reason is null
    group by all
),

bounds as (
    select
        scenario,
        instrument_type,
        sorted[1 + cut] as lowest_kept,
        sorted[-1 - cut] as highest_kept
    from samples
)

select
    prices.* exclude (exclusion_reason),
    coalesce(
        prices.exclusion_reason,
        if(prices.mispricing_bps not between bounds.lowest_kept and bounds.highest_kept, 'trimmed', null)
    ) as exclusion_reason
from prices
left join bounds on prices.scenario = bounds.scenario and prices.instrument_type = bounds.instrument_type
