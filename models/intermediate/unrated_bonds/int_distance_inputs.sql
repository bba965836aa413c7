-- One row per rating point: what the Vassalou-Xing iteration needs, or why it cannot run.
with points as (select * from {{ ref('int_rating_points') }}),

accounts as (select * from {{ ref('int_accounts_as_known') }}),

segments as (select * from {{ ref('int_curve_segments') }})

select
    points.firm_id,
    points.date,
    points.market_cap,
    {{ default_point('accounts') }} as default_point,
    naive_distance_to_default(points.market_cap, points.equity_vol_1y, default_point, points.past_return, 1)
        as naive_distance_to_default,
    ln(1 + coalesce({{ curve_rate_pct('swap', '1') }}, {{ curve_rate_pct('government', '1') }}) / 100) as rate,
    case
        when points.market_cap is null then 'no_market_cap'
        when accounts.lacks_fx_rate then 'no_fx_rate'
        when default_point is null then 'no_debt'
        when default_point = 0 then 'debt_free'
        when coalesce(points.equity_vol_1y, 0) = 0 then 'no_equity_vol'
        when rate is null then 'no_curve'
    end as status
from points
asof left join accounts on points.firm_id = accounts.firm_id and points.date >= accounts.valid_from
left join segments as swap on {{ on_curve('swap', 'swap', 'points', 'one_year') }}
left join segments as government on {{ on_curve('government', 'government', 'points', 'one_year') }}
