{{ config(materialized='view') }}

-- One row per pricing point: its model spread in the pass's scenario, or the reason it has none.
with prices as (
    select * replace ({{ computed_once('model_spread_bps') }} as model_spread_bps)
    from {{ ref('int_scenario_prices') }}
),

trimmed as ({{ this_scenario(ref('int_trimmed_observations')) }})

select
    prices.*,
    prices.model_spread_bps - prices.observed_spread_bps as mispricing_bps,
    coalesce(
        prices.input_problem,
        if(trimmed.date is not null, 'trimmed', null),
        if(prices.model_spread_bps is null, 'outside_model_domain', null)
    ) as exclusion_reason
from prices
left join trimmed on {{ same_instrument('prices', 'trimmed') }} and prices.date = trimmed.date
