{{ config(materialized='view') }}

-- One row per pricing point: the inputs that the pass's scenario picks, or why it has none.
with points as (select * from {{ ref('int_pricing_points') }}),

-- Small tables are read as one row here and in the next views. An outer or range join would split
-- each batch of rows, and every piece costs a call of the pricing functions.
recoveries as (
    select map(list(rating_bucket), list(recovery_rate)) as by_bucket from {{ ref('recovery_by_rating') }}
),

scenarios as (
    select
        *,
        starts_with(asset_method, 'fixed_costs') as has_fixed_costs,
        has_fixed_costs or asset_method = 'accrued_payments' as accrues_payments
    from {{ ref('int_scenarios') }}
    where scenario = getvariable('scenario')
),

chosen as (
    select
        scenarios.* exclude (recovery_rate, default_boundary),
        points.* exclude (debt, fixed_costs, coupon_frequency),
        if(scenarios.model = 'ehh_coupon', points.coupon_frequency, null) as coupon_frequency,
        case
            when scenarios.accrues_payments or scenarios.debt_method = 'total_liabilities' then points.total_liabilities
            when scenarios.debt_method = 'default_point' then points.default_point
            when scenarios.debt_method = 'interpolated' then coalesce(points.interpolated_debt, points.debt)
            else points.debt
        end as debt,
        if(scenarios.equity_method = 'book', points.book_equity, points.market_cap)
        * (1 - coalesce(points.equity_fall, 0)) as equity,
        if(scenarios.accrues_payments, points.accrual_years, points.maturity_years) as horizon_years,
        case scenarios.payout_method
            when 'zero' then 0
            when 'without_buybacks' then coalesce(points.dividends_paid, 0)
            else coalesce(points.dividends_paid, 0) + coalesce(points.share_buybacks, 0)
        end as shareholder_payout,
        -- Payments that accrue into the barrier do not also leak from the assets.
        if(
            scenarios.accrues_payments or scenarios.payout_method = 'zero',
            0,
            shareholder_payout + coalesce(points.interest_expense, 0)
        ) as payout,
        if(scenarios.payout_method = 'zero', 0, coalesce(points.interest_rate, 0) * points.total_liabilities)
            as liability_interest,
        if(scenarios.has_fixed_costs, points.fixed_costs, 0) as fixed_costs,
        if(scenarios.has_fixed_costs, points.asset_drift, 0) as fixed_cost_growth,
        case scenarios.equity_vol_method
            when '1y' then points.equity_vol_1y
            when '2y' then points.equity_vol_2y
            when '3y' then points.equity_vol_3y
            when 'ewma' then points.equity_vol_ewma
            when 'ewma_fast' then points.equity_vol_ewma_fast
            when 'implied' then points.equity_vol_implied
        end as uncapped_vol,
        case
            when scenarios.recovery_method = 'rating'
                then coalesce(recoveries.by_bucket[points.rating_bucket], scenarios.recovery_rate)
            when points.sector = 'financial' then scenarios.recovery_rate_financial
            when points.sector = 'industrial' then scenarios.recovery_rate_industrial
            when points.sector = 'utility' then scenarios.recovery_rate_utility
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
    cross join recoveries
    cross join scenarios
),

inputs as (
    select
        *,
        if(uncapped_vol > equity_vol_cap, equity_vol_cap, uncapped_vol) * (1 + coalesce(vol_rise, 0)) as equity_vol,
        ln(1 + case
            when accrues_payments then if(rate_curve = 'swap', accrual_swap_rate_pct, accrual_government_rate_pct)
            else if(rate_curve = 'swap', swap_rate_pct, government_rate_pct)
        end / 100) as rate,
        case
            when model = 'ehh_coupon' then coupon_pct / 100
            when model <> 'leland_toft' then null
            when debt > 0 and interest_expense is not null
                then least(interest_expense / debt, {{ var('max_debt_coupon') }})
            else greatest(rate, 0)
        end as coupon,
        if(book_equity > 0, market_cap / book_equity, null) as market_to_book,
        case spread_basis
            when 'quoted' then quoted_spread_bps
            when 'government' then spread_to_government_bps
            else spread_to_swap_bps
        end as observed_spread_bps,
        instrument_type <> 'firm' as is_observation
    from chosen
)

select
    *,
    case
        when unusable_reason is not null then unusable_reason
        when plain_bonds_only and not_plain_reason is not null then not_plain_reason
        when is_observation and maturity_years <= min_maturity_years then 'maturity_too_short'
        when is_observation and maturity_years > max_maturity_years then 'maturity_too_long'
        when excludes_financials and sector = 'financial' then 'financial_firm'
        when excludes_utilities and sector = 'utility' then 'utility_firm'
        when is_observation and observed_spread_bps is null then no_spread_reason
        when model = 'ehh_coupon' and instrument_type = 'bond' and coupon_pct is null then no_spread_reason
        when coalesce(date - equity_date > {{ var('market_data_max_age_days') }}, true) then 'no_equity_price'
        when market_cap is null then 'no_market_cap'
        when lacks_fx_rate then 'no_fx_rate'
        when accrues_payments and debt + liability_maturity_years is null then 'no_liabilities'
        when debt_method = 'total_liabilities' and debt is null then 'no_liabilities'
        when debt is null then 'no_debt'
        when coalesce(equity, 0) <= 0 then 'no_book_equity'
        when coalesce(equity_vol, 0) = 0 then 'no_equity_vol'
        when rate is null then 'no_curve'
        when asset_method = 'iterated' and debt > 0 and iterated_asset_vol is null then 'no_iterated_vol'
        when fixed_costs is null then 'no_fixed_costs'
        when fixed_cost_growth is null then 'no_asset_drift'
    end as input_problem
from inputs
