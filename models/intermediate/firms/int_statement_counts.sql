-- One row per statement with a share count, put on the basis of the firm's prices. Vendors restate
-- counts for later splits, and adjust prices for them, and seldom say so. A split that is in both,
-- or in neither, leaves the market cap right. This undoes one that is in only one of them.
{% set window_days = 460 %}

with fundamentals as (select * from {{ ref('stg_fundamentals') }}),

equity_days as (select * from {{ ref('int_equity_days') }}),

-- Prices in our own layout are as traded, and its counts as reported.
vendor_firms as (
    select
        firm_id,
        max(date) as last_date
    from {{ ref('stg_equity_prices') }}
    where close_may_be_adjusted or adjusted_close_is_price
    group by firm_id
),

periods as (
    select
        fundamentals.firm_id,
        period_end,
        arg_min(shares_outstanding, (known_on, shares_outstanding)) as shares,
        arg_min(coalesce(book_equity, total_assets, long_term_debt, total_debt), known_on) as size,
        bool_or(shares_are_restated) as are_restated
    from fundamentals
    semi join vendor_firms on fundamentals.firm_id = vendor_firms.firm_id
    where shares_outstanding is not null
    group by all
),

count_steps as (
    select
        *,
        lag(period_end) over periods - {{ window_days }} as window_start,
        period_end + {{ window_days }} as window_end,
        shares / lag(shares) over periods as growth,
        size / nullif(lag(size) over periods, 0) as size_growth
    from periods
    window periods as (partition by firm_id order by period_end)
),

moves as (
    select
        equity_days.firm_id,
        date,
        split_factor,
        lag(close ignore nulls) over (partition by equity_days.firm_id order by date) / close as fall
    from equity_days
    semi join vendor_firms on equity_days.firm_id = vendor_firms.firm_id
    qualify abs(ln(split_factor)) > 0.2 or abs(ln(fall)) > 0.3
),

-- The prices show a split, and the counts run smoothly through it.
restated as (
    select
        moves.firm_id,
        moves.date as before,
        1 / moves.split_factor as factor
    from moves
    inner join count_steps on moves.firm_id = count_steps.firm_id
    where abs(ln(moves.split_factor)) > 0.2
    group by all
    having
        (max(count_steps.period_end) >= moves.date or bool_or(count_steps.are_restated))
        and not coalesce(bool_or(
            moves.date between count_steps.window_start and count_steps.window_end
            and abs(ln(count_steps.growth / moves.split_factor)) < abs(ln(moves.split_factor)) / 2
        ), false)
),

ratios as (
    select unnest([ratio, 1 / ratio]) as ratio from {{ ref('split_ratios') }} as split_ratios
    where split_ratios.ratio >= 1.5 and split_ratios.tolerance >= 0.01
),

-- The counts jump by a split's ratio while the firm stays its size, and the prices show nothing.
hidden as (
    select
        count_steps.firm_id,
        count_steps.period_end as before,
        arg_min(ratios.ratio, abs(ln(count_steps.growth / ratios.ratio))) as factor
    from count_steps
    inner join ratios on abs(ln(count_steps.growth / ratios.ratio)) < if(ratios.ratio between 0.6 and 1.6, 0.02, 0.06)
    inner join vendor_firms on count_steps.firm_id = vendor_firms.firm_id
    where
        count_steps.period_end <= vendor_firms.last_date + {{ var('market_data_max_age_days') }}
        and coalesce(
            abs(ln(abs(nullif(count_steps.size_growth, 0)))) < abs(ln(ratios.ratio)) / 2,
            ratios.ratio not between 0.6 and 1.6
        )
        and not exists (
            select 1 from moves
            where
                moves.firm_id = count_steps.firm_id
                and moves.date between count_steps.window_start and count_steps.window_end
                and abs(ln(moves.fall / ratios.ratio)) < 0.15
        )
    group by all
),

corrections as (
    select * from restated
    union all
    select * from hidden
),

counts as (
    select
        fundamentals.*,
        (
            select coalesce(product(corrections.factor), 1) from corrections
            where corrections.firm_id = fundamentals.firm_id and corrections.before > fundamentals.period_end
        ) as split_correction
    from fundamentals
    where coalesce(fundamentals.shares_outstanding, fundamentals.market_cap) is not null
),

closes as (
    select * from equity_days
    where close is not null
),

-- A statement's own market cap shows what a price adjusted for a spin-off, or an ADR, stands for.
implied as (
    select
        counts.*,
        counts.shares_outstanding * counts.split_correction as stated_shares,
        if(
            counts.period_end - closes.date <= {{ var('market_data_max_age_days') }}
            and counts.currency = firms.currency,
            counts.market_cap / closes.close,
            null
        ) as implied_shares,
        -- A foreign firm's price in dollars is mostly a depositary receipt's. Canada's firms list their own shares.
        implied_shares is null and (
            firms.currency = 'USD' and counts.currency not in ('USD', 'CAD')
            or regexp_matches(firms.name, '(?i)\b(ADR|ADS|GDR)s?\W*$|sponsored ADR|deposit[ao]ry (receipt|share)')
        ) is true as may_price_receipts
    from counts
    inner join {{ ref('stg_firms') }} as firms on counts.firm_id = firms.firm_id
    asof left join closes on counts.firm_id = closes.firm_id and counts.period_end >= closes.date
)

select
    firm_id,
    period_end,
    period_months,
    known_on,
    book_equity,
    coalesce(if(abs(ln(implied_shares / stated_shares)) > 0.05, implied_shares, stated_shares), implied_shares)
        as shares_outstanding,
    implied.shares_outstanding as reported_shares,
    coalesce(abs(ln(implied_shares / stated_shares)) > 0.05, false) as is_implied,
    may_price_receipts
from implied
where coalesce(stated_shares, implied_shares) is not null
