-- One row per month-end observation and choice of volatility, debt and curve. Every choice sees the
-- same observations: an option that most of them lack is dropped, then those that lack any other.
{% set vols = ['1y', '3y', 'ewma'] %}

with month_ends as (
    select arg_max(point_id, date) as point_id
    from {{ ref('int_priced_points') }}
    where scenario = 'feldhutter_schaefer' and instrument_type <> 'firm'
    group by instrument_type, instrument_id, last_day(date)
),

observations as materialized (
    select points.*
    from {{ ref('int_pricing_points') }} as points
    semi join month_ends on points.point_id = month_ends.point_id
),

options as not materialized (
    select
        points.*,
        vols.equity_vol_method,
        debts.debt_method,
        curves.curve,
        nullif(case vols.equity_vol_method
            {% for method in vols %}
                when '{{ method }}' then points.equity_vol_{{ method }}
            {% endfor %}
        end, 0) as equity_vol,
        case debts.debt_method
            when 'as_known' then points.debt
            when 'default_point' then points.default_point
            else points.total_liabilities
        end as chosen_debt,
        if(curves.curve = 'swap', points.swap_rate_pct, points.government_rate_pct) as rate_pct,
        if(curves.curve = 'swap', points.over_swap_bps, points.over_government_bps) as observed_spread_bps
    from observations as points
    cross join unnest({{ vols }}) as vols (equity_vol_method)
    cross join unnest(['as_known', 'default_point', 'total_liabilities']) as debts (debt_method)
    cross join unnest(['swap', 'government']) as curves (curve)
),

coverage as (
    select
        instrument_type,
        equity_vol_method,
        debt_method,
        curve
    from options
    group by instrument_type, equity_vol_method, debt_method, curve
    having 2 * least(count(equity_vol), count(chosen_debt), count(rate_pct)) >= count(*)
),

available as not materialized (
    select options.*
    from options
    semi join coverage
        on
            options.instrument_type = coverage.instrument_type
            and options.equity_vol_method = coverage.equity_vol_method
            and options.debt_method = coverage.debt_method
            and options.curve = coverage.curve
),

gaps as (
    select * from available
    where equity_vol + chosen_debt + rate_pct is null
),

complete as (
    select
        available.*,
        available.chosen_debt / (available.chosen_debt + available.market_cap) as leverage
    from available
    anti join gaps on available.point_id = gaps.point_id
)

select
    complete.instrument_type,
    complete.equity_vol_method,
    complete.debt_method,
    complete.curve,
    complete.maturity_years as horizon_years,
    complete.observed_spread_bps,
    complete.leverage,
    (1 - complete.leverage) * complete.equity_vol * multipliers.multiplier as asset_vol,
    ln(1 + complete.rate_pct / 100) as rate,
    (
        coalesce(complete.dividends_paid, 0) + coalesce(complete.share_buybacks, 0)
        + coalesce(complete.interest_expense, 0)
    ) / (complete.chosen_debt + complete.market_cap) as payout_ratio
from complete
inner join {{ ref('asset_vol_multipliers') }} as multipliers
    on complete.leverage > multipliers.leverage_above and complete.leverage <= multipliers.leverage_up_to
