-- Series whose typical size fits another unit better than their column's, and giants that may be in thousands.
{% set series = [
    ('rates', 'rate_pct', "currency || ' ' || curve"),
    ('cds_quotes', 'spread_bps', 'firm_id'),
    ('bond_prices', 'spread_bps', 'null'),
    ('bond_prices', 'clean_price', 'bond_id'),
    ('bonds', 'coupon_pct', 'null'),
    ('bonds', 'margin_bps', 'null'),
    ('spread_indices', 'spread_bps', 'rating_bucket'),
    ('equity_prices', 'total_return', 'firm_id'),
    ('equity_prices', 'market_cap', 'firm_id'),
    ('equity_prices', 'implied_vol_pct', 'firm_id'),
    ('index_prices', 'implied_vol_pct', 'index_id')
] %}

with bounds as (select * from {{ ref('plausible_sizes') }}),

firm_days as (select * from {{ ref('fct_firm_days') }}),

firms as (select * from {{ ref('dim_firms') }}),

prices as (select * from {{ ref('stg_equity_prices') }}),

sizes as (
    {% for table, column, subject in series %}
        select
            '{{ table }}' as table_name,
            '{{ column }}' as column_name,
            file,
            ({{ subject }})::varchar as subject,
            count(*) as row_count,
            quantile_cont(abs({{ column }}), 0.75) as size
        from {{ ref('raw_' ~ table) }}
        where status = 'used' and {{ column }} <> 0
        group by all
        union all
    {% endfor %}
    select
        if(firms.sector = 'financial', 'financial_firm_days', 'firm_days') as table_name,
        'debt_to_market_cap' as column_name,
        null as file,
        firms.firm_id as subject,
        count(*) as row_count,
        median(firm_days.debt / firm_days.market_cap) as size
    from firm_days
    inner join firms on firm_days.firm_id = firms.firm_id
    where firm_days.leverage > 0
    group by all
    union all
    select
        'firm_days' as table_name,
        'market_cap_to_price_times_shares' as column_name,
        null as file,
        firm_id as subject,
        count(market_cap / close / shares_outstanding) as row_count,
        median(market_cap / close / shares_outstanding) as size
    from prices
    group by all
),

book_sizes as (
    select
        firms.firm_id,
        firms.currency,
        median(accounts.dollar_size) as dollar_size,
        min({{ bank_weight('firms', 'accounts') }}) < 1 and {{ var('size_vol_exponent') }} <> 0 as size_counts
    from {{ ref('int_accounts_as_known') }} as accounts
    inner join firms on accounts.firm_id = firms.firm_id
    group by all
),

-- In thousands, a giant passes for a small firm, and only the firms beside it tell. Few but banks
-- have a trillion dollars.
giants as (
    select firm_id from book_sizes
    qualify
        size_counts and dollar_size between {{ smallest_sized() }} and 1e9
        and median(dollar_size) over (partition by currency) between 1e5 and {{ smallest_sized() }}
)

select
    'unit' as finding,
    replace(sizes.table_name, 'financial_', '') as table_name,
    sizes.file,
    sizes.subject,
    sizes.row_count,
    format(
        '{} is typically about {:.3g}, which suggests {}',
        sizes.column_name, sizes.size, if(sizes.size < bounds.smallest, bounds.if_smaller, bounds.if_larger)
    ) as message
from sizes
inner join bounds on sizes.table_name = bounds.table_name and sizes.column_name = bounds.column_name
where sizes.size < bounds.smallest or sizes.size > bounds.largest
union all
select
    'unit' as finding,
    'fundamentals' as table_name,
    null as file,
    firm_id as subject,
    null as row_count,
    'most firms of its currency have assets under $100 million. If all are in thousands, say so in sources.yml, '
    || 'or the scenario recommended takes this firm for a small one' as message
from giants
