{{ config(materialized='view') }}

-- One row per scenario and pricing point: the inputs the scenario picks, or why it has none.
with points as (select * from {{ ref('int_pricing_points') }}),

scenarios as (select * from {{ ref('dim_scenarios') }}),

chosen as (
    select
        scenarios.* exclude (recovery_rate, default_boundary),
        points.* exclude (debt),
        if(
            scenarios.debt_method = 'interpolated',
            coalesce(points.interpolated_debt, points.debt),
            points.debt
        ) as debt,
        case scenarios.payout_method
            when 'zero' then 0
            else
                coalesce(points.interest_expense, 0) + coalesce(points.dividends_paid, 0)
                + if(scenarios.payout_method = 'full', coalesce(points.share_buybacks, 0), 0)
        end as payout,
        case scenarios.equity_vol_method
            when '1y' then points.equity_vol_1y
            when '2y' then points.equity_vol_2y
            when '3y' then points.equity_vol_3y
            when 'ewma' then points.equity_vol_ewma
            when 'implied' then points.equity_vol_implied
        end as uncapped_vol,
        case points.sector
            when 'financial' then scenarios.recovery_rate_financial
            when 'industrial' then scenarios.recovery_rate_industrial
            when 'utility' then scenarios.recovery_rate_utility
            else scenarios.recovery_rate
        end as recovery_rate,
        if(points.sector = 'financial', scenarios.default_boundary_financial, scenarios.default_boundary)
            as default_boundary,
        case
            when points.swap_rate_pct is null then 'government'
            when points.government_rate_pct is null then 'swap'
            else scenarios.curve
        end as rate_curve,
        case
            when coalesce(points.spread_to_swap_bps, points.spread_to_government_bps) is null then 'quoted'
            when points.is_floating then 'interbank'
            when points.spread_to_swap_bps is null then 'government'
            when points.spread_to_government_bps is null then 'swap'
            else scenarios.bond_spread_curve
        end as spread_basis
    from points
    cross join scenarios
),

inputs as (
    select
        *,
        if(uncapped_vol > equity_vol_cap, equity_vol_cap, uncapped_vol) as equity_vol,
        ln(1 + if(rate_curve = 'swap', swap_rate_pct, government_rate_pct) / 100) as rate,
        case spread_basis
            when 'quoted' then quoted_spread_bps
            when 'government' then spread_to_government_bps
            else spread_to_swap_bps
        end as observed_spread_bps,
        instrument_type <> 'firm' as is_observation
    from chosen
)

select
    scenario,
    instrument_type,
    instrument_id,
    firm_id,
    date,
    maturity_years,
    rating,
    rating_bucket,
    sector,
    equity_date,
    market_cap,
    debt,
    payout,
    equity_vol,
    rate,
    rate_curve,
    recovery_rate,
    default_boundary,
    observed_spread_bps,
    spread_basis,
    has_partial_debt,
    has_uncertain_share_count,
    model,
    asset_method,
    asset_sharpe_ratio,
    case
        when unusable_reason is not null then unusable_reason
        when plain_bonds_only and not_plain_reason is not null then not_plain_reason
        when is_observation and maturity_years <= min_maturity_years then 'maturity_too_short'
        when is_observation and maturity_years > max_maturity_years then 'maturity_too_long'
        when excludes_financials and sector = 'financial' then 'financial_firm'
        when is_observation and observed_spread_bps is null then no_spread_reason
        when coalesce(date - equity_date > {{ var('market_data_max_age_days') }}, true) then 'no_equity_price'
        when market_cap is null then 'no_market_cap'
        when lacks_fx_rate then 'no_fx_rate'
        when debt is null then 'no_debt'
        when coalesce(equity_vol, 0) = 0 then 'no_equity_vol'
        when rate is null then 'no_curve'
    end as exclusion_reason
from inputs
