{{ config(materialized='view') }}

-- One row per scenario and point that it prices, with the model's inputs and spread.
with chosen as (
    select
        prices.*,
        points.* exclude (point_id, rating, rating_bucket, debt, coupon_frequency),
        coalesce(prices.implied_rating, points.rating) as rating,
        coalesce(prices.implied_bucket, points.rating_bucket) as rating_bucket,
        {% for name in [
            'model', 'cds_pricing', 'asset_method', 'asset_sharpe_ratio', 'accrues_payments', 'defaults_at_maturity',
            'bond_spread_curve', 'payout_method', 'payout_cap'
        ] %}
            scenarios.{{ name }},
        {% endfor %}
        {{ scenario_choices() }}
    from {{ ref('int_scenario_prices') }} as prices
    inner join {{ ref('int_pricing_points') }} as points on prices.point_id = points.point_id
    inner join {{ ref('int_scenarios') }} as scenarios on prices.scenario = scenarios.scenario
    where prices.model_spread_bps is not null
)

select
    *,
    {{ firm_ratios() }},
    case when book_equity > 0 then market_cap / book_equity end as market_to_book,
    case when is_on_swaps then 'swap' else 'government' end as rate_curve,
    case
        when bond_spread_curve <> 'government_zero' then coalesce(only_basis, bond_spread_curve)
        when z_spread_bps is null then coalesce(only_basis, 'government')
        else bond_spread_curve
    end as spread_basis,
    model_spread_bps - observed_spread_bps as mispricing_bps,
    {{ share_of_observed('model_spread_bps') }} as explained_share
from chosen
