{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- One row per observation that a boundary is calibrated on. The model is read at the maturity of
-- the nearest historical rate, so that like is compared with like.
{% set inputs = 'scenario, firm_group, calibration, leverage, asset_vol, real_world_drift, leakage' %}

with observations as (
    select
        *,
        if(sector = 'financial', 'financial', 'investment_grade') as sample,
        if(sector = 'financial', 'all', rating_bucket) as cell_rating
    from {{ ref('int_scenario_assets') }}
    where
        (boundary_method = 'calibrated' or (is_norwegian and boundary_method = 'fixed'))
        and instrument_type <> 'firm' and input_problem is null
        and (sector = 'financial' or rating_bucket in ('AAA', 'AA', 'A', 'BBB'))
),

cells as (
    select
        {{ inputs }},
        observations.sample,
        default_rates.cell,
        default_rates.rating_bucket,
        default_rates.maturity_years,
        default_rates.default_rate
    from observations
    inner join {{ ref('stg_default_rates') }} as default_rates
        on
            observations.sample = default_rates.sample
            and observations.cell_rating = default_rates.rating_bucket
            and observations.horizon_years >= default_rates.from_years
            and observations.horizon_years < default_rates.until_years
    union all
    -- Feldhütter and Schaefer (2018) read each rated non-financial firm at every horizon.
    select
        {{ inputs }},
        'all_ratings' as sample,
        100 * list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'], rates.rating_bucket)
        + rates.maturity_years::integer as cell,
        rates.rating_bucket,
        rates.maturity_years,
        rates.default_rate
    from {{ ref('int_scenario_assets') }} as firms
    inner join {{ ref('cumulative_default_rates') }} as rates on firms.rating_bucket = rates.rating_bucket
    where
        boundary_method = 'calibrated_on_all_ratings' and rates.scheme = 'actual' and input_problem is null
        and instrument_type = 'firm' and equity_fall is null and sector <> 'financial'
        and firms.maturity_years = list_max({{ var('credit_risk_maturities_years') }})
)

select
    scenario,
    firm_group,
    sample,
    cell,
    rating_bucket,
    maturity_years,
    default_rate as historical_default_rate,
    asset_vol * sqrt(maturity_years) as total_vol,
    ((real_world_drift - leakage) * maturity_years - ln(leverage)) / total_vol - total_vol / 2 as distance,
    if(calibration = 'first_passage', distance + ln(leverage) / total_vol, null) as growth
from cells
where leverage > 0 and real_world_drift is not null
