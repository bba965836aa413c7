{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- One row per priced observation of a scenario that some regression uses.
with spreads as (
    select * exclude (currency) from {{ ref('int_priced_points') }}
    where
        instrument_type <> 'firm'
        and scenario in (select regressions.scenario from {{ ref('stg_regressions') }} as regressions)
),

firms as (
    select
        *,
        row_number() over (order by firm_id) - 1 as firm_number
    from {{ ref('dim_firms') }}
),

bonds as (select * from {{ ref('dim_bonds') }}),

segments as (select * from {{ ref('int_curve_segments') }}),

index_prices as (select * from {{ ref('stg_index_prices') }}),

-- Sizes are comparable only in one currency.
main_currency as (
    select currency from firms
    group by currency
    order by count(*) desc, currency asc
    limit 1
),

fx_rates as (
    select
        from_currency,
        date,
        rate
    from {{ ref('stg_fx_rates') }}
    where to_currency in (select main_currency.currency from main_currency)
    union all
    select
        currency as from_currency,
        date '1900-01-01' as date,
        1 as rate
    from main_currency
),

days as (
    select distinct
        date,
        (date - interval 1 year)::date as year_before,
        0.25 as ted_tenor_years
    from {{ ref('int_period_dates') }}
),

currencies as (
    select currency from firms
    union
    select currency from bonds
),

indices as (select distinct index_id from firms),

currency_days as (
    select *
    from days
    cross join currencies
),

by_currency as (
    select
        currency_days.currency,
        currency_days.date,
        fx_rates.rate,
        100 * (
            {{ curve_rate_pct('interbank', 'currency_days.ted_tenor_years') }}
            - {{ curve_rate_pct('government', 'currency_days.ted_tenor_years') }}
        ) as ted_spread_bps
    from currency_days
    asof left join fx_rates on currency_days.currency = fx_rates.from_currency and currency_days.date >= fx_rates.date
    left join segments as interbank on {{ on_curve('interbank', 'interbank', 'currency_days', 'ted_tenor_years') }}
    left join segments as government on {{ on_curve('government', 'government', 'currency_days', 'ted_tenor_years') }}
),

-- Index levels may be monthly, as they are in the study.
by_index as (
    select
        indices.index_id,
        days.date,
        latest.close / earlier.close - 1 as index_return
    from days
    cross join indices
    asof inner join index_prices as latest on indices.index_id = latest.index_id and days.date >= latest.date
    asof inner join index_prices as earlier on indices.index_id = earlier.index_id and days.year_before >= earlier.date
    where days.date - latest.date <= 31 and days.year_before - earlier.date <= 31
),

points as (
    select
        spreads.*,
        firms.firm_number,
        firms.index_id,
        firms.currency as firm_currency,
        coalesce(bonds.currency, firms.currency) as currency,
        nullif(bonds.amount_issued, 0) as amount_issued
    from spreads
    inner join firms on spreads.firm_id = firms.firm_id
    left join bonds on if(spreads.instrument_type = 'bond', spreads.instrument_id, null) = bonds.bond_id
)

select
    points.scenario,
    points.instrument_type,
    points.instrument_id,
    points.date,
    points.firm_group,
    points.firm_id,
    points.firm_number,
    12 * year(points.date) + month(points.date) as month_number,
    points.observed_spread_bps,
    points.model_spread_bps,
    points.mispricing_bps,
    points.sector,
    points.rating_bucket,
    points.leverage,
    points.payout_ratio,
    points.maturity_years,
    points.equity_vol,
    points.asset_vol,
    points.market_to_book,
    ln(points.market_cap * of_firm.rate) as log_market_cap,
    ln(points.amount_issued * of_instrument.rate) as log_amount_issued,
    of_instrument.ted_spread_bps,
    by_index.index_return,
    liquidity.amihud,
    liquidity.roll,
    liquidity.round_trip_cost,
    liquidity.bid_ask,
    liquidity.zero_trading_share
from points
left join {{ ref('fct_bond_liquidity') }} as liquidity
    on
        if(points.instrument_type = 'bond', points.instrument_id, null) = liquidity.bond_id
        and last_day(points.date) = liquidity.month
left join by_currency as of_firm on points.firm_currency = of_firm.currency and points.date = of_firm.date
left join by_currency as of_instrument on points.currency = of_instrument.currency and points.date = of_instrument.date
left join by_index on points.index_id = by_index.index_id and points.date = by_index.date
