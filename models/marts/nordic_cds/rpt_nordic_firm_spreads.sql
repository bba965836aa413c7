{% set tenor_years = 5 %}

with study as (
    select recovery_rate from {{ ref('built_in_scenarios') }}
    where scenario = 'nordic_cds'
),

inputs as (
    select
        firms.*,
        notches.rating_bucket,
        assumed.swap_rate_pct,
        assumed.payout_ratio,
        study.recovery_rate,
        (1 - firms.leverage) * firms.equity_vol * multipliers.multiplier as asset_vol,
        ln(1 + assumed.swap_rate_pct / 100) as rate
    from {{ ref('nordic_cds_firms') }} as firms
    inner join {{ ref('nordic_cds_assumed_rates') }} as assumed on firms.period = assumed.period
    inner join {{ ref('rating_notches') }} as notches on firms.latest_rating = notches.rating
    inner join {{ ref('asset_vol_multipliers') }} as multipliers
        on firms.leverage > multipliers.leverage_above and firms.leverage <= multipliers.leverage_up_to
    cross join study
)

select
    firm,
    period,
    country,
    rating_bucket,
    leverage,
    equity_vol,
    asset_vol,
    swap_rate_pct as assumed_swap_rate_pct,
    payout_ratio as assumed_payout_ratio,
    recovery_rate,
    cds_spread_bps as observed_spread_bps,
    1e4 * ehh_spread(leverage, asset_vol, rate, payout_ratio, {{ tenor_years }}, recovery_rate)
        as model_spread_bps,
    1e4 * ehh_spread_as_published(leverage, asset_vol, rate, payout_ratio, {{ tenor_years }}, recovery_rate)
        as as_published_spread_bps
from inputs
order by firm, period
