-- For each firm, which of the inputs of a spread it has, and whether they meet on one date.
with quotes as (
    select firm_id, date, currency from used_cds_quotes
    union all
    -- A linked bond belongs to the firm of its date, and to none outside its links' dates.
    select if(bonds.linked_as is null, bonds.firm_id, owners.firm_id), date, bonds.currency
    from used_bond_prices
    join used_bonds as bonds using (bond_id)
    left join used_links as links on bonds.linked_as = lower(links.identifier)
        and date between coalesce(start_date, date) and coalesce(end_date, date)
    left join used_firms as owners on lower(links.firm_id) = lower(owners.firm_id)
),

spreads as (
    select distinct firm_id, date, coalesce(quotes.currency, firms.currency) as currency,
        firms.currency as firm_currency
    from quotes join used_firms as firms using (firm_id)
),

-- Market caps at period ends alone give no volatility.
prices as (
    select firm_id, date, row_number() over (firm order by date) as count
    from used_equity_prices
    window firm as (partition by firm_id)
    qualify count(coalesce(close, adjusted_close)) over firm > 0
        or max(date) over firm - min(date) over firm < 45 * count(*) over firm
),

debts as (
    select
        firm_id, period_end, currency,
        if(stands_for_earlier_dates, date '1900-01-01', coalesce(published_on, period_end + $report_lag))
            as known_on
    from used_fundamentals
    where coalesce(short_term_debt, long_term_debt, total_debt) is not null
    qualify period_end = max(period_end) over (partition by firm_id order by known_on)
),

curves as (select distinct currency, date from used_rates where curve <> 'interbank'),

pairs as (select distinct list_sort([from_currency, to_currency]) as pair from used_fx_rates),

met as (
    select
        spreads.firm_id,
        spreads.currency in (select currency from curves) as has_curve,
        spreads.date - prices.date <= $max_age as meets_prices,
        meets_prices and prices.count > 12 as meets_history,
        meets_history and spreads.date - debts.period_end <= $statement_max_age as meets_debt,
        meets_debt and (coalesce(debts.currency = firm_currency, true) or pair is not null) as meets_fx,
        meets_fx and (spreads.date - curves.date <= $max_age or year(curves.date) = 1900) as meets_all
    from spreads
    asof left join prices on spreads.firm_id = prices.firm_id and spreads.date >= prices.date
    asof left join debts on spreads.firm_id = debts.firm_id and spreads.date >= debts.known_on
    asof left join curves on spreads.currency = curves.currency and spreads.date >= curves.date
    left join pairs on pair = list_sort([debts.currency, firm_currency])
),

counted as (
    select firm_id from used_fundamentals where coalesce(shares_outstanding, market_cap) is not null
),

valued as (
    select firm_id from used_equity_prices
    where market_cap is not null
        or (close is not null or adjusted_close_is_price)
        and (shares_outstanding is not null or firm_id in (from counted))
)

select
    firm_id,
    firm_id in (select firm_id from spreads) as has_spread,
    firm_id in (select firm_id from prices) as has_prices,
    firm_id in (from valued) as has_market_cap,
    firm_id in (select firm_id from debts) as has_debt,
    coalesce(columns('has_curve|meets_.*'), false)
from used_firms
left join (select firm_id, bool_or(columns(* exclude (firm_id))) from met group by all) using (firm_id)
order by firm_id
