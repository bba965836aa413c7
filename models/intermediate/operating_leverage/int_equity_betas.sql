-- One row per firm and day on which both it and its index have a return over the same dates.
{% set year = var('trading_days_per_year') | int %}

with index_prices as (select * from {{ ref('stg_index_prices') }}),

returns as (
    select
        equity_days.firm_id,
        equity_days.date,
        equity_days.log_return,
        ln(today.close / day_before.close) as market_return
    from {{ ref('int_equity_days') }} as equity_days
    inner join {{ ref('stg_firms') }} as firms on equity_days.firm_id = firms.firm_id
    inner join index_prices as today on firms.index_id = today.index_id and equity_days.date = today.date
    inner join index_prices as day_before
        on firms.index_id = day_before.index_id and equity_days.date - equity_days.gap_days::integer = day_before.date
    where equity_days.log_return is not null
)

select
    firm_id,
    date,
    regr_slope(log_return, market_return) over past_year as equity_beta
from returns
window past_year as (partition by firm_id order by date rows between {{ year - 1 }} preceding and current row)
qualify 2 * count(*) over past_year >= {{ year }} and isfinite(equity_beta)
