{{ config(materialized='view') }}

-- One row per firm, share class and day, with the close as it was traded. A vendor's own columns of
-- splits and dividends say what it has adjusted for.
with prices as (select * from {{ ref('stg_equity_prices') }}),

adjusted_firms as (
    select distinct firm_id from prices
    where stock_splits not in (0, 1) or (adjusted_close_is_price and close is null)
),

steps as (
    select
        prices.*,
        coalesce(close, if(adjusted_close_is_price, adjusted_close, null)) as price,
        lag(price ignore nulls) over days as previous_price,
        coalesce(nullif(stock_splits, 0), 1) as split,
        coalesce(abs(ln(price * split / previous_price)) < abs(ln(price / previous_price)), false)
        and abs(ln(split)) > {{ var('price_adjustment_threshold') }} as shows_split,
        max(shares_outstanding) over listing / min(shares_outstanding) over listing as share_range
    from prices
    semi join adjusted_firms on prices.firm_id = adjusted_firms.firm_id
    window
        listing as (partition by prices.firm_id, prices.share_class),
        days as (listing order by prices.date)
),

factors as (
    select
        *,
        coalesce(product(if(shows_split, 1, split)) over later, 1) as hidden_splits,
        coalesce(product(if(shows_split, split, 1)) over later, 1) as shown_splits,
        -- Yahoo scales all earlier prices by 1 - dividend / close, which this sum undoes exactly.
        1 + if(close is null, coalesce(sum(dividends / previous_price) over later, 0), 0) as hidden_dividends
    from steps
    window later as (
        partition by firm_id, share_class order by date rows between 1 following and unbounded following
    )
)

select
    firm_id,
    share_class,
    date,
    price * hidden_splits * hidden_dividends as close,
    coalesce(if(factors.close is null, null, adjusted_close), price / shown_splits, adjusted_close) as adjusted_close,
    total_return,
    -- A count that never moves with the splits has been adjusted like the price.
    shares_outstanding / if(ln(share_range) < abs(ln(hidden_splits)) / 2, hidden_splits, 1) as shares_outstanding,
    market_cap,
    implied_vol_pct
from factors
union all
select
    prices.firm_id,
    prices.share_class,
    prices.date,
    prices.close,
    prices.adjusted_close,
    prices.total_return,
    prices.shares_outstanding,
    prices.market_cap,
    prices.implied_vol_pct
from prices
anti join adjusted_firms on prices.firm_id = adjusted_firms.firm_id
