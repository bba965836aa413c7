-- One row per scenario and pricing point: its model spread, or the reason it has none.
with inputs as (select * from {{ ref('int_scenario_inputs') }}),

multipliers as (select * from {{ ref('asset_vol_multipliers') }}),

with_assets as (
    select
        *,
        market_cap / (debt + market_cap) as equity_share,
        debt / (debt + market_cap) as debt_share,
        case
            when exclusion_reason is null and asset_method = 'two_equation'
                then merton_assets(market_cap, equity_vol, debt, rate, maturity_years)
        end as solved
    from inputs
),

model_inputs as (
    select
        with_assets.* exclude (equity_share, debt_share, solved),
        if(
            with_assets.asset_method = 'two_equation',
            (with_assets.solved).asset_value,
            with_assets.debt + with_assets.market_cap
        ) as asset_value,
        if(
            with_assets.asset_method = 'two_equation',
            (with_assets.solved).asset_vol,
            with_assets.equity_share * with_assets.equity_vol * multipliers.multiplier
        ) as asset_vol,
        with_assets.debt / asset_value as leverage,
        with_assets.payout / asset_value as payout_ratio,
        leverage * with_assets.default_boundary as barrier
    from with_assets
    left join multipliers
        on
            with_assets.debt_share > multipliers.leverage_above
            and with_assets.debt_share <= multipliers.leverage_up_to
),

priced as (
    select
        *,
        merton_default_probability(barrier, asset_vol, rate, payout_ratio, maturity_years)
            as default_probability,
        merton_default_probability(
            barrier, asset_vol, rate + asset_sharpe_ratio * asset_vol, payout_ratio, maturity_years
        ) as real_world_default_probability,
        1e4 * case
            when exclusion_reason is not null then null
            {% for model, function in {
                'merton': 'merton_spread', 'ehh': 'ehh_spread', 'ehh_as_published': 'ehh_spread_as_published'
            }.items() %}
                when model = '{{ model }}'
                    then {{ function }}(barrier, asset_vol, rate, payout_ratio, maturity_years, recovery_rate)
            {% endfor %}
        end as model_spread_bps
    from model_inputs
)

select
    * exclude (model, asset_method, asset_sharpe_ratio, payout, barrier, exclusion_reason),
    coalesce(exclusion_reason, if(model_spread_bps is null, 'outside_model_domain', null))
        as exclusion_reason
from priced
