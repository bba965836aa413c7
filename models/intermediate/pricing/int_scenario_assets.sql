{{ config(materialized='view') }}

-- One row per pricing point: the firm's assets, by the scenario's method.
with inputs as (select * from {{ ref('int_scenario_inputs') }}),

multipliers as (
    select
        list(leverage_above order by leverage_above) as lower_ends,
        list(multiplier order by leverage_above) as by_band
    from {{ ref('asset_vol_multipliers') }}
),

accrued as (
    select
        *,
        {% for name, payment, growth in [
            ('dividends', 'shareholder_payout', var('dividend_growth')),
            ('interest', 'liability_interest', '0'),
            ('fixed_costs', 'fixed_costs', 'fixed_cost_growth')
        ] %}
            case
                when accrues_payments and input_problem is null
                    then accrued_payments({{ payment }}, {{ growth }}, rate, horizon_years)
            end as accrued_{{ name }},
        {% endfor %}
        iterated_asset_vol * (1 + coalesce(vol_rise, 0)) as stressed_iterated_vol,
        debt / (debt + equity) as debt_share
    from inputs
),

solved as (
    select
        accrued.* exclude (debt),
        if(
            accrued.accrues_payments,
            accrued.debt + accrued.accrued_dividends + accrued.accrued_interest + accrued.accrued_fixed_costs,
            accrued.debt
        ) as debt,
        case
            when accrued.input_problem is not null then null
            when accrued.asset_method = 'two_equation'
                then
                    merton_assets(accrued.equity, accrued.equity_vol, accrued.debt, accrued.rate, accrued.horizon_years)
            when accrued.asset_method = 'barrier_plus_equity'
                then struct_pack(
                    asset_value := accrued.equity + accrued.default_boundary * accrued.debt,
                    asset_vol := accrued.equity_vol / (1 + accrued.default_boundary * accrued.debt / accrued.equity)
                )
            when accrued.asset_method = 'naive'
                then struct_pack(
                    asset_value := accrued.equity + accrued.debt,
                    asset_vol := naive_asset_vol(accrued.equity, accrued.equity_vol, accrued.debt)
                )
            when accrued.asset_method = 'iterated' and accrued.debt > 0
                then struct_pack(
                    asset_value := merton_asset_value(
                        accrued.equity, accrued.stressed_iterated_vol, accrued.debt, accrued.one_year_rate, 1
                    ),
                    asset_vol := accrued.stressed_iterated_vol
                )
            when accrued.accrues_payments
                then operating_leverage_assets(
                    accrued.equity, accrued.equity_vol, accrued.debt,
                    accrued.accrued_dividends, accrued.accrued_interest, accrued.accrued_fixed_costs,
                    accrued.rate, accrued.horizon_years,
                    if(accrued.asset_method = 'fixed_costs_senior', 'senior', 'pari_passu')
                )
            else struct_pack(
                asset_value := accrued.debt + accrued.equity,
                asset_vol := accrued.equity / (accrued.debt + accrued.equity) * accrued.equity_vol
                * multipliers.by_band[len(list_filter(multipliers.lower_ends, lambda low: accrued.debt_share > low))]
            )
        end as assets
    from accrued
    cross join multipliers
)

select
    * exclude (assets, debt_share),
    (assets).asset_value as asset_value,
    (assets).asset_vol as asset_vol,
    debt / (assets).asset_value as leverage,
    payout / (assets).asset_value as payout_ratio,
    if(accrues_payments, asset_drift, rate + asset_sharpe_ratio * (assets).asset_vol) as real_world_drift
from solved
