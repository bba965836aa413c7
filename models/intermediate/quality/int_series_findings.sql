-- Flaws that show only in a series as a whole.
with firm_days as (
    select
        days.*,
        jumps.has_debt_jump
    from {{ ref('fct_firm_days') }} as days
    left join {{ ref('int_scale_jumps') }} as jumps on days.firm_id = jumps.firm_id and days.date = jumps.date
),

firms as (select * from {{ ref('dim_firms') }}),

rates as (select * from {{ ref('stg_rates') }}),

rate_moves as (
    select
        *,
        rate_pct - lag(rate_pct) over tenor as move
    from rates
    where tenor_years >= 1
    window tenor as (partition by currency, curve, tenor_years order by date)
    qualify date - lag(date) over tenor <= {{ var('market_data_max_age_days') }}
),

index_moves as (
    select
        index_id,
        date,
        ln(close / lag(close) over days) as log_return
    from {{ ref('stg_index_prices') }}
    window days as (partition by index_id order by date)
    qualify date - lag(date) over days <= 35
),

repeats as (
    select
        instrument_type,
        instrument_id,
        min(coalesce(clean_price, quoted_spread_bps)) over recent
        = max(coalesce(clean_price, quoted_spread_bps)) over recent
        and count(*) over recent > {{ var('stale_quote_count') }} as is_stale
    from {{ ref('fct_observed_spreads') }}
    window recent as (
        partition by instrument_type, instrument_id order by date
        rows between {{ var('stale_quote_count') }} preceding and current row
    )
)

{% for finding, flag, message in [
    ('market_cap_jump', 'has_market_cap_jump', 'market cap jumps by more than the return explains'),
    ('debt_jump', 'has_debt_jump', 'debt is far from its usual size: check its unit and exchange rate'),
    ('bad_price', 'undoes_bad_price', 'a price undoes a wild one before it, which later volatilities leave out'),
    ('extreme_return', 'has_extreme_return', 'an extreme daily return, perhaps a typo or a missed split'),
    ('stale_price', 'has_stale_price', 'the share price has stopped changing, so nothing is priced on it'),
    ('sparse_prices', 'has_sparse_prices and equity_vol_ewma > 0',
        'prices are not daily, so volatility rests on few returns')
] %}
    select
        '{{ finding }}' as finding,
        'firm_days' as table_name,
        firm_id as subject,
        count(*) as row_count,
        '{{ message }}, first on ' || min(date) as message
    from firm_days
    where {{ flag }}
    group by firm_id
    union all
{% endfor %}
{% for finding, table, subject, message in [
    ('unlikely_interest', 'fundamentals', 'firm_id',
        'interest is zero or too high for the debt: check the units, and the months that it covers'),
    ('debt_above_liabilities', 'fundamentals', 'firm_id', 'debt is well above total liabilities: check their units'),
    ('debt_below_bond', 'bonds', 'instrument_id',
        'the bond is larger than all the debt of its firm, as when the accounts are older than it'),
    ('unlikely_quote', 'observed_spreads', 'instrument_id',
        'the spread is unlikely, as with a CDS in percent or a bond price that is not per 100')
] %}
    select
        '{{ finding }}' as finding,
        '{{ table }}' as table_name,
        {{ subject }} as subject,
        count(distinct date) as row_count,
        '{{ message }}, first on ' || min(date) as message
    from {{ ref('int_pricing_points') }}
    where has_{{ finding }} and unusable_reason is null
    group by {{ subject }}
    union all
{% endfor %}
select
    'no_volatility' as finding,
    'firm_days' as table_name,
    firm_id as subject,
    count(*) as row_count,
    'prices are too few to give a volatility' as message
from firm_days
group by firm_id
having count(equity_vol_ewma) = 0
union all
select
    'restated_share_counts' as finding,
    'fundamentals' as table_name,
    firm_id as subject,
    count(*) as row_count,
    'share counts up to ' || max(period_end) || ' are not on the basis of the prices, and are converted' as message
from {{ ref('int_statement_counts') }}
where shares_outstanding <> reported_shares
group by firm_id
union all
select
    'depositary_receipts' as finding,
    'firm_days' as table_name,
    firm_id as subject,
    count(*) as row_count,
    'its price may be that of an ADR, and its count that of ordinary shares. If so, give market_cap, '
    || 'or scale shares_outstanding to the number of receipts' as message
from firm_days
semi join {{ ref('int_statement_counts') }} as counts
    on firm_days.firm_id = counts.firm_id and counts.may_price_receipts
where has_uncertain_share_count
group by firm_id
union all
select
    'look_ahead' as finding,
    'fundamentals' as table_name,
    firm_id as subject,
    count(*) as row_count,
    'LOOKS AHEAD: the accounts of ' || min(period_end) || ' stand for all earlier dates' as message
from {{ ref('stg_fundamentals') }}
where stands_for_earlier_dates
group by firm_id
union all
select
    'unknown_calls' as finding,
    'bonds' as table_name,
    null as subject,
    count(*) as row_count,
    'callable bonds without a call_type are left out. If they are make-whole, as most recent US bonds are, '
    || 'add that column with make_whole' as message
from {{ ref('dim_bonds') }}
where is_callable and call_type is null and first_call_date is null
having count(*) > 0
union all
select
    'outlier' as finding,
    if(instrument_type = 'bond', 'bond_prices', 'cds_quotes') as table_name,
    instrument_id as subject,
    count(*) as row_count,
    'prints that look like errors, first on ' || min(date) as message
from {{ ref('fct_observed_spreads') }}
where is_outlier
group by instrument_type, instrument_id
union all
select
    'negative_spread' as finding,
    'bonds' as table_name,
    instrument_id as subject,
    count(*) as row_count,
    format('its spread is typically {:.0f} bp: check its coupon, currency and options', median(spread_bps)) as message
from (
    select
        instrument_id,
        {{ best_bond_spread('observed') }} as spread_bps
    from {{ ref('fct_observed_spreads') }} as observed
    anti join {{ ref('dim_bonds') }} as bonds on observed.instrument_id = bonds.bond_id and bonds.is_convertible
    where instrument_type = 'bond'
)
group by instrument_id
having median(spread_bps) < {{ var('lowest_likely_spread_bps') }}
union all
select
    'rate_jump' as finding,
    'rates' as table_name,
    currency || ' ' || curve as subject,
    count(*) as row_count,
    'a rate jumps, as with a zero for an empty cell or a change of unit, first on ' || min(date) as message
from rate_moves
where abs(move) > greatest(1, least(abs(rate_pct), abs(rate_pct - move)))
group by currency, curve
union all
select
    'index_jump' as finding,
    'index_prices' as table_name,
    index_id as subject,
    count(*) as row_count,
    'its level jumps, as with a typo or a new base, which enters betas and pseudo bonds, first on ' || min(date)
        as message
from index_moves
where abs(log_return) > 0.3
group by index_id
union all
select
    'own_sector' as finding,
    'firms' as table_name,
    sector as subject,
    count(*) as row_count,
    'is not in reference.sector_map, so it gets the general recovery rate and is not financial' as message
from firms
where sector not in ('financial', 'industrial', 'utility', 'other')
group by sector
union all
select
    'stale_quotes' as finding,
    if(instrument_type = 'bond', 'bond_prices', 'cds_quotes') as table_name,
    instrument_id as subject,
    count(*) as row_count,
    'the quote has stopped changing, as when a vendor pads a dead series' as message
from repeats
where is_stale
group by instrument_type, instrument_id
union all
select
    'short_curve' as finding,
    'rates' as table_name,
    currency || ' ' || curve as subject,
    count(*) as row_count,
    'has no tenor of a year or more, so a short rate stands for every maturity' as message
from rates
where curve <> 'interbank'
group by currency, curve
having max(tenor_years) < 1
