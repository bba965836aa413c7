{{ by_scenario(regression_scenarios()) }}
-- depends_on: {{ ref('stg_regressions') }}

-- One row per priced observation of a scenario that some regression uses.
with spreads as (
    select
        *,
        0.25 as ted_tenor_years
    from {{ ref('fct_model_spreads') }}
    where scenario = getvariable('scenario')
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

points as (
    select
        spreads.*,
        firms.firm_number,
        firms.index_id,
        firms.currency as firm_currency,
        coalesce(bonds.currency, firms.currency) as currency,
        nullif(bonds.amount_issued, 0) as amount_issued,
        (spreads.date - interval 1 year)::date as year_before
    from spreads
    inner join firms on spreads.firm_id = firms.firm_id
    left join bonds on if(spreads.instrument_type = 'bond', spreads.instrument_id, null) = bonds.bond_id
)

select
    points.scenario,
    points.instrument_type,
    points.instrument_id,
    points.date,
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
    ln(points.market_cap * firm_fx.rate) as log_market_cap,
    ln(points.amount_issued * bond_fx.rate) as log_amount_issued,
    100 * (
        {{ curve_rate_pct('interbank', 'points.ted_tenor_years') }}
        - {{ curve_rate_pct('government', 'points.ted_tenor_years') }}
    ) as ted_spread_bps,
    -- Index levels may be monthly, as they are in the study.
    if(
        points.date - latest.date <= 31 and points.year_before - earlier.date <= 31,
        latest.close / earlier.close - 1,
        null
    ) as index_return
from points
asof left join fx_rates as firm_fx on points.firm_currency = firm_fx.from_currency and points.date >= firm_fx.date
asof left join fx_rates as bond_fx on points.currency = bond_fx.from_currency and points.date >= bond_fx.date
asof left join index_prices as latest on points.index_id = latest.index_id and points.date >= latest.date
asof left join index_prices as earlier on points.index_id = earlier.index_id and points.year_before >= earlier.date
left join segments as interbank on {{ on_curve('interbank', 'interbank', 'points', 'ted_tenor_years') }}
left join segments as government on {{ on_curve('government', 'government', 'points', 'ted_tenor_years') }}
order by points.instrument_type, points.instrument_id, points.date
