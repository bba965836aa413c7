with equity_days as (select * from {{ ref('int_equity_days') }}),

market_caps as (select * from {{ ref('int_market_caps') }}),

vols as (select * from {{ ref('int_equity_vols') }}),

accounts as (select * from {{ ref('int_accounts_as_known') }}),

firms as (select * from {{ ref('stg_firms') }}),

notches as (select * from {{ ref('rating_notches') }}),

ratings as (
    select * from {{ ref('int_ratings_as_known') }}
    where bond_id is null
),

known as (
    select
        equity_days.*,
        firms.currency,
        market_caps.market_cap as market_value,
        market_caps.has_market_cap_jump,
        market_caps.has_uncertain_share_count,
        vols.* exclude (firm_id, date),
        accounts.* exclude (firm_id),
        coalesce(accounts.interest_expense, accounts.dividends_paid, accounts.share_buybacks) is null as lacks_payout,
        ratings.notch
    from equity_days
    inner join firms on equity_days.firm_id = firms.firm_id
    inner join market_caps on equity_days.firm_id = market_caps.firm_id and equity_days.date = market_caps.date
    asof left join vols on equity_days.firm_id = vols.firm_id and equity_days.date >= vols.date
    asof left join accounts on equity_days.firm_id = accounts.firm_id and equity_days.date >= accounts.valid_from
    asof left join ratings on equity_days.firm_id = ratings.firm_id and equity_days.date >= ratings.date
)

select
    known.firm_id,
    known.date,
    known.currency,
    known.close,
    known.split_factor,
    known.log_return,
    known.market_value as market_cap,
    known.short_term_debt,
    known.long_term_debt,
    known.debt,
    known.debt_period_end,
    known.debt / (known.debt + known.market_value) as leverage,
    known.book_equity,
    known.interest_expense,
    known.dividends_paid,
    known.share_buybacks,
    (coalesce(known.interest_expense, 0) + coalesce(known.dividends_paid, 0) + coalesce(known.share_buybacks, 0))
    / if(known.lacks_payout, null, known.debt + known.market_value)
        as payout_ratio,
    known.equity_vol_1y,
    known.equity_vol_2y,
    known.equity_vol_3y,
    known.equity_vol_ewma,
    known.equity_vol_ewma_fast,
    known.implied_vol_pct / 100 as equity_vol_implied,
    coalesce(notches.rating, 'NR') as rating,
    coalesce(notches.rating_bucket, 'NR') as rating_bucket,
    (known.short_term_debt is null) <> (known.long_term_debt is null) as has_partial_debt,
    known.interest_expense + known.dividends_paid + known.share_buybacks is null as has_partial_payout,
    known.has_market_cap_jump,
    coalesce(abs(known.log_return) > {{ var('extreme_return_threshold') }}, known.has_unconfirmed_price)
        as has_extreme_return,
    known.has_uncertain_share_count,
    coalesce(known.lacks_fx_rate, false) as lacks_fx_rate,
    coalesce(known.has_sparse_prices, false) as has_sparse_prices,
    known.has_unconfirmed_price,
    coalesce(known.has_stale_price, false) as has_stale_price,
    coalesce(known.has_mixed_debt_dates, false) as has_mixed_debt_dates,
    known.undoes_bad_price,
    known.last_extreme_return_on
from known
left join notches on known.notch = notches.notch
order by known.firm_id, known.date
