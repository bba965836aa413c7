-- One row per firm and day on which both it and its index have a return over the same dates.
{% set year = var('trading_days_per_year') | int %}

with index_prices as (select * from {{ ref('stg_index_prices') }}),

equity_days as (
    select
        firm_id,
        date,
        gap_days,
        {{ settled_returns('days') }}
    from {{ ref('int_equity_days') }}
    where log_return is not null
    window days as (partition by firm_id order by date)
),

returns as (
    select
        equity_days.*,
        ln(today.close / day_before.close) as market_return
    from equity_days
    inner join {{ ref('stg_firms') }} as firms on equity_days.firm_id = firms.firm_id
    inner join index_prices as today on firms.index_id = today.index_id and equity_days.date = today.date
    inner join index_prices as day_before
        on firms.index_id = day_before.index_id and equity_days.date - equity_days.gap_days::integer = day_before.date
)

select
    firm_id,
    date,
    (
        covar_pop(settled_return, market_return) over past_year
        + unsettled_return * (market_return - avg(market_return) over past_year) / count(*) over past_year
    ) / var_pop(market_return) over past_year as equity_beta
from returns
window past_year as (partition by firm_id order by date rows between {{ year - 1 }} preceding and current row)
qualify 2 * count(*) over past_year >= {{ year }} and isfinite(equity_beta)
