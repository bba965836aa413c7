-- Campbell, Hilscher and Szilagyi (2008), Table IV, twelve months ahead. The bounds stand in for their
-- winsorising, which would need their sample.
with returns as (
    select
        *,
        {{ settled_returns('days') }}
    from {{ ref('fct_firm_days') }}
    window days as (partition by firm_id, log_return is null order by date)
),

sigmas as (
    select
        firm_id,
        last_day(date) as date,
        sum(log_return) as month_return,
        sum(sum(settled_return ** 2)) over quarter + coalesce(arg_max(unsettled_return, returns.date) ** 2, 0)
            as squares,
        sum(count(log_return)) over quarter as size,
        sum(count(nullif(log_return, 0))) over quarter as moves
    from returns
    where not has_sparse_prices
    group by firm_id, last_day(returns.date)
    window quarter as (partition by firm_id order by last_day(returns.date) range interval 80 day preceding)
),

indices as (
    select
        index_id,
        last_day(levels.date) as date,
        arg_max(close, levels.date) as level,
        ln(level / lag(level) over (partition by index_id order by last_day(levels.date))) as month_return
    from {{ ref('stg_index_prices') }} as levels
    group by index_id, last_day(levels.date)
),

months as (
    select
        points.firm_id,
        points.date,
        points.market_cap + coalesce(accounts.total_liabilities, accounts.debt) as market_assets,
        {{ bounded('coalesce(accounts.quarter_net_income, accounts.net_income / 4) / market_assets', -0.1, 0.04) }}
            as nimta,
        {{ bounded('1 - points.market_cap / market_assets', 0.04, 0.93) }} as tlmta,
        {{ bounded('sigmas.month_return - coalesce(indices.month_return, 0)', -0.24, 0.22) }} as exret,
        if(sigmas.moves >= 5, {{ bounded('sqrt(252 * sigmas.squares / (sigmas.size - 1))', 0.15, 1.35) }}, null)
            as sigma,
        points.euro_rate * {{ var('usd_per_eur') }} as dollar_rate,
        {{ bounded('ln(points.market_cap * dollar_rate / ' ~ var('stock_market_value_usd') ~ ')', -13.6, -6.8) }}
            as rsize,
        {{ bounded('accounts.cash / market_assets', 0, 0.36) }} as cashmta,
        points.market_cap / greatest(0.9 * accounts.book_equity + 0.1 * points.market_cap, 1) + 0 * accounts.book_equity
            as market_to_book,
        {{ bounded('ln(points.close * dollar_rate)', 0, 'ln(15)') }} as price,
        indices.month_return is null as lacks_index,
        points.market_cap is null as lacks_market_cap,
        accounts.total_liabilities is null as lacks_liabilities
    from {{ ref('int_rating_points') }} as points
    inner join sigmas on points.firm_id = sigmas.firm_id and points.date = sigmas.date
    inner join {{ ref('dim_firms') }} as firms on points.firm_id = firms.firm_id
    left join indices on firms.index_id = indices.index_id and points.date = indices.date
    asof left join {{ ref('int_accounts_as_known') }} as accounts
        on points.firm_id = accounts.firm_id and points.date >= accounts.valid_from
),

averaged as (
    select
        *,
        {% for name, step in [('nimta', 3), ('exret', 1)] %}
            list_filter(
                list(
                    struct_pack(month_end := date, amount := {{ name }})
                ) filter (where {{ name }} is not null) over past_year,
                lambda past: date_diff('month', past.month_end, months.date) % {{ step }} = 0
            ) as past_{{ name }},
            list_transform(past_{{ name }}, lambda past: 0.5 ** (date_diff('month', past.month_end, months.date) / 3))
                as {{ name }}_weights,
            list_dot_product(list_transform(past_{{ name }}, lambda past: past.amount), {{ name }}_weights)
            / list_sum({{ name }}_weights) as {{ name }}avg,
        {% endfor %}
        {{ bounded('market_to_book', 0.36, 6.5) }} as mb
    from months
    window past_year as (partition by firm_id order by date range interval 350 day preceding)
)

select
    firm_id,
    date,
    -9.164 - 20.264 * coalesce(nimtaavg, 0) + 1.416 * tlmta - 7.129 * exretavg + 1.411 * sigma
    - 0.045 * coalesce(rsize, -10) - 2.132 * coalesce(cashmta, 0) + 0.075 * coalesce(mb, 2)
    - 0.058 * coalesce(price, ln(15)) as score,
    1 / (1 + exp(-score)) as monthly_probability,
    1 - (1 - monthly_probability) ** 12 as default_probability,
    if(lacks_market_cap, 'a recent market cap', nullif(concat_ws(
        ', ',
        {% for name, label in [
            ('nimtaavg', 'net_income'), ('cashmta', 'cash'), ('mb', 'book_equity'), ('rsize + price', 'price in USD'),
            ('sigma', 'recent returns')
        ] %}
            if({{ name }} is null, '{{ label }}', null),
        {% endfor %}
        if(lacks_liabilities, 'total_liabilities', null), if(lacks_index, 'index', null)
    ), '')) as missing_inputs,
    {{ is_in_default('averaged') }} as is_in_default
from averaged
order by firm_id, date
