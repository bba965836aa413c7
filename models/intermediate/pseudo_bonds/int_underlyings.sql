-- One row per index, or share that pseudo bonds can be made of, and day. `level` is the price
-- with splits undone. An index wins over a firm of the same identifier.
with index_prices as (select * from {{ ref('stg_index_prices') }}),

equity_days as (select * from {{ ref('int_equity_days') }}),

fixed_bonds as (select * from {{ ref('stg_pseudo_bonds') }}),

wanted_firms as (
    select firm_id from equity_days
    where implied_vol_pct is not null
    union
    select underlying_id as firm_id from {{ ref('raw_option_quotes') }}
    union
    select underlying_id as firm_id from fixed_bonds
    except
    select index_id as firm_id from index_prices
),

-- An index has no currency of its own in the inputs.
index_currencies as (
    select
        index_id,
        mode(currency order by currency) as currency
    from {{ ref('dim_firms') }}
    group by index_id
),

stated_currencies as (
    select
        underlying_id,
        min(currency) as currency
    from fixed_bonds
    group by underlying_id
),

only_currency as (select if(count(distinct currency) = 1, min(currency), null) as currency from {{ ref('stg_rates') }})

select
    index_prices.index_id as underlying_id,
    'index' as underlying_type,
    index_prices.date,
    coalesce(stated_currencies.currency, index_currencies.currency, only_currency.currency) as currency,
    index_prices.close as spot,
    index_prices.close as level,
    index_prices.implied_vol_pct / 100 as implied_vol,
    ln(1 + coalesce(index_prices.dividend_yield_pct, 0) / 100) as dividend_yield
from index_prices
left join index_currencies on index_prices.index_id = index_currencies.index_id
left join stated_currencies on index_prices.index_id = stated_currencies.underlying_id
cross join only_currency
union all
select
    firm_days.firm_id as underlying_id,
    'stock' as underlying_type,
    firm_days.date,
    firm_days.currency,
    firm_days.close as spot,
    firm_days.close * equity_days.cumulative_split as level,
    firm_days.equity_vol_implied as implied_vol,
    ln(1 + coalesce(firm_days.dividends_paid / firm_days.market_cap, 0)) as dividend_yield
from {{ ref('fct_firm_days') }} as firm_days
inner join equity_days on firm_days.firm_id = equity_days.firm_id and firm_days.date = equity_days.date
where firm_days.close is not null and firm_days.firm_id in (select wanted_firms.firm_id from wanted_firms)
order by underlying_id, date
