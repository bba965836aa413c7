{{ config(materialized='view') }}

-- One row per scenario and pricing point: the firm's assets, by the scenario's method.
with accrued as (
    select
        inputs.*,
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
        stated_debt / (stated_debt + equity) as debt_share,
        case
            when asset_method = 'delevered' then 1
            when asset_method = 'leverage_multiplier' or (asset_method = 'iterated' and stated_debt = 0)
                then {{ in_band('asset_vol_multipliers', 'multiplier', 'debt_share') }}
        end as vol_multiplier
    from {{ ref('int_scenario_inputs') }} as inputs
),

solved as (
    select
        *,
        case
            when vol_multiplier is not null or asset_method = 'barrier_plus_equity' or input_problem is not null
                then null
            when asset_method = 'two_equation' then merton_assets(equity, equity_vol, stated_debt, rate, horizon_years)
            when asset_method = 'naive'
                then struct_pack(asset_value := null, asset_vol := naive_asset_vol(equity, equity_vol, stated_debt))
            when asset_method = 'iterated'
                then struct_pack(
                    asset_value := merton_asset_value(equity, stressed_iterated_vol, stated_debt, one_year_rate, 1),
                    asset_vol := stressed_iterated_vol
                )
            else operating_leverage_assets(
                equity, equity_vol, stated_debt, accrued_dividends, accrued_interest, accrued_fixed_costs,
                rate, horizon_years, if(asset_method = 'fixed_costs_senior', 'senior', 'pari_passu')
            )
        end as assets
    from accrued
)

select
    * exclude (assets),
    (assets).asset_value as solved_asset_value,
    (assets).asset_vol as solved_asset_vol,
    {{ firm_ratios() }}
from solved
