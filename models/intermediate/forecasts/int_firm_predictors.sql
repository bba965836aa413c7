-- One row per rating point: the ratios that fitted ratings and fair spreads are learnt from. Each is
-- bounded, so that one odd balance sheet cannot tilt a fit.
with bond_ratings as (
    select
        ratings.firm_id,
        ratings.own_notch,
        ratings.date as from_date,
        least(lead(ratings.date) over (partition by ratings.bond_id order by ratings.date), bonds.maturity_date)
            as until_date
    from {{ ref('int_ratings_as_known') }} as ratings
    inner join {{ ref('dim_bonds') }} as bonds on ratings.bond_id = bonds.bond_id
    where bonds.seniority = 'senior' and not bonds.is_secured
),

-- Many sources rate only bonds. A firm's senior unsecured ones then stand for it.
by_bonds as (
    select
        points.firm_id,
        points.date,
        median(bond_ratings.own_notch) as notch
    from {{ ref('int_rating_points') }} as points
    inner join bond_ratings
        on
            points.firm_id = bond_ratings.firm_id
            and points.date >= bond_ratings.from_date and points.date < bond_ratings.until_date
    where points.agency_notch is null
    group by all
),

known as (
    select
        points.* replace (coalesce(points.agency_notch, by_bonds.notch) as agency_notch),
        accounts.* exclude (firm_id, valid_from),
        nullif(coalesce(accounts.total_assets, accounts.total_liabilities + accounts.book_equity), 0) as assets,
        -- Sizes need one currency. Where all firms share theirs, it will do.
        coalesce(
            points.euro_rate,
            (select if(count(distinct firms.currency) = 1, 1, null) from {{ ref('dim_firms') }} as firms)
        )
            as size_rate
    from {{ ref('int_rating_points') }} as points
    left join by_bonds on points.firm_id = by_bonds.firm_id and points.date = by_bonds.date
    asof left join {{ ref('int_accounts_as_known') }} as accounts
        on points.firm_id = accounts.firm_id and points.date >= accounts.valid_from
)

select
    firm_id,
    date,
    is_month_end,
    agency_notch,
    size_rate,
    ln(market_cap * size_rate / 1e9) as log_market_cap,
    ln(if(assets > 0, assets * size_rate / 1e9, null)) as log_assets,
    debt / (debt + market_cap) as market_leverage,
    {{ bounded('debt / assets', 0, 1) }} as book_leverage,
    ln(nullif(coalesce(equity_vol_3y, equity_vol_1y), 0)) as log_equity_vol,
    {{ bounded('coalesce(net_income, 0.6 * ebit) / assets', -0.1, 0.2) }} as return_on_assets,
    {{ bounded('asinh(ebit / nullif(interest_expense, 0))', -1, 4) }} as interest_cover,
    {{ bounded('retained_earnings / assets', -0.5, 1) }} as retained_earnings_to_assets,
    {{ bounded('dividends_paid / assets', 0, 0.04) }} as dividends_to_assets,
    (dividends_paid > 0)::integer as pays_dividends,
    {{ bounded('cash / assets', 0, 0.3) }} as cash_to_assets,
    {{ bounded('ln(greatest(1 + past_return, 0.01)) + 0 * past_return', -1, 1) }} as past_return,
    (sector = 'financial')::integer as is_financial,
    (sector = 'utility')::integer as is_utility
from known
