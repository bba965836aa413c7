{{ in_batches() }}

-- One row per observation that a boundary is calibrated on. The model is read at the maturity of
-- the nearest historical rate, so that like is compared with like.
with default_rates as (select * from {{ ref('stg_default_rates') }}),

observations as (
    select
        *,
        if(sector = 'financial', 'financial', 'investment_grade') as sample,
        if(sector = 'financial', 'all', rating_bucket) as cell_rating
    from {{ ref('int_scenario_assets') }}
    where
        (boundary_method = 'calibrated' or is_norwegian) and instrument_type <> 'firm' and input_problem is null
        and (sector = 'financial' or rating_bucket in ('AAA', 'AA', 'A', 'BBB'))
)

select
    observations.scenario,
    observations.sample,
    default_rates.cell,
    default_rates.rating_bucket,
    default_rates.maturity_years,
    default_rates.default_rate as historical_default_rate,
    observations.asset_vol * sqrt(default_rates.maturity_years) as total_vol,
    (
        (observations.real_world_drift - observations.leakage) * default_rates.maturity_years
        - ln(observations.leverage)
    ) / total_vol - total_vol / 2 as distance,
    if(observations.calibration = 'first_passage', distance + ln(observations.leverage) / total_vol, null) as growth
from observations
asof inner join default_rates
    on
        observations.sample = default_rates.sample
        and observations.cell_rating = default_rates.rating_bucket
        and observations.horizon_years >= default_rates.from_years
where observations.leverage > 0 and observations.real_world_drift is not null
