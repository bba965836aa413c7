{{ config(materialized='view') }}

-- One row per scenario and pricing point: the inputs that the scenario picks, or why it has none.
with chosen as (
    select
        scenarios.* exclude (recovery_rate, default_boundary),
        points.* exclude (debt, fixed_costs, coupon_frequency),
        {{ scenario_choices() }},
        if(scenarios.coupon_source = 'bond', points.coupon_frequency, null) as coupon_frequency,
        if(scenarios.payout_method = 'zero', 0, coalesce(points.interest_rate, 0) * points.total_liabilities)
            as liability_interest,
        if(scenarios.has_fixed_costs, points.fixed_costs, 0) as fixed_costs,
        if(scenarios.has_fixed_costs, points.asset_drift, 0) as fixed_cost_growth,
        case
            when scenarios.recovery_method = 'rating'
                then coalesce(points.rating_recovery_rate, scenarios.recovery_rate)
            when points.sector = 'financial' then scenarios.recovery_rate_financial
            when points.sector = 'industrial' then scenarios.recovery_rate_industrial
            when points.sector = 'utility' then scenarios.recovery_rate_utility
            else scenarios.recovery_rate
        end as recovery_rate,
        case
            when scenarios.coupon_source is null then null
            when scenarios.coupon_source = 'bond' then points.coupon_pct / 100
            when stated_debt > 0 and points.interest_expense is not null
                then least(points.interest_expense / stated_debt, {{ var('max_debt_coupon') }})
            else greatest(rate, 0)
        end as coupon,
        points.instrument_type <> 'firm' as is_observation
    from {{ ref('int_pricing_points') }} as points
    cross join {{ ref('int_scenarios') }} as scenarios
)

select
    *,
    case
        when unusable_reason is not null then unusable_reason
        when excludes_outliers and is_outlier then 'outlier'
        when plain_bonds_only and not_plain_reason is not null then not_plain_reason
        when is_observation and maturity_years <= min_maturity_years then 'maturity_too_short'
        when is_observation and maturity_years > max_maturity_years then 'maturity_too_long'
        when excludes_financials and sector = 'financial' then 'financial_firm'
        when excludes_utilities and sector = 'utility' then 'utility_firm'
        when is_observation and observed_spread_bps is null then no_spread_reason
        when coupon_source = 'bond' and instrument_type = 'bond' and coupon_pct is null then no_spread_reason
        when coalesce(date - equity_date > {{ var('market_data_max_age_days') }}, true) then 'no_equity_price'
        when market_cap is null then 'no_market_cap'
        when lacks_fx_rate then 'no_fx_rate'
        when accrues_payments and stated_debt + liability_maturity_years is null then 'no_liabilities'
        when debt_method = 'total_liabilities' and stated_debt is null then 'no_liabilities'
        when stated_debt is null then 'no_debt'
        when coalesce(equity, 0) <= 0 then 'no_book_equity'
        when coalesce(equity_vol, 0) = 0 then 'no_equity_vol'
        when has_stale_price then 'stale_equity_price'
        when rate is null then 'no_curve'
        when asset_method = 'iterated' and stated_debt > 0 and iterated_asset_vol is null then 'no_iterated_vol'
        when fixed_costs is null then 'no_fixed_costs'
        when fixed_cost_growth is null then 'no_asset_drift'
    end as input_problem
from chosen
