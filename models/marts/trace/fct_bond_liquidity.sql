with days as (
    select
        coalesce(cusips.bond_id, costs.cusip) as bond_id,
        costs.* exclude (cusip),
        if(costs.date - lag(costs.date) over own <= 9, ln(costs.price / lag(costs.price) over own), null) as change
    from {{ ref('int_trace_day_costs') }} as costs
    left join {{ ref('raw_cusips') }} as cusips on costs.cusip = cusips.cusip
    window own as (partition by costs.cusip order by costs.date)
),

traded_months as (
    select
        bond_id,
        last_day(date) as month,
        sum(trade_count)::bigint as trade_count,
        sum(volume) as volume,
        list(date) as dates,
        median(amihud) as amihud,
        avg(round_trip_cost) as round_trip_cost,
        avg(2 * (ask - bid) / (ask + bid)) as bid_ask,
        if(regr_count(change, before) >= 5, 2 * sqrt(greatest(-covar_samp(change, before), 0)), null) as roll
    from (
        select
            *,
            lag(change) over (partition by bond_id order by date) as before
        from days
    ) as paired
    group by bond_id, last_day(date)
),

share_days as (select distinct date from {{ ref('int_equity_days') }}),

weekdays as (
    select
        calendar.date,
        count(days.date) as bond_count,
        count(share_days.date) > 0 as has_share_prices
    from (
        select unnest(generate_series(min(traded.date), max(traded.date), interval 1 day))::date as date
        from days as traded
    ) as calendar
    left join days on calendar.date = days.date
    left join share_days on calendar.date = share_days.date
    where isodow(calendar.date) < 6
    group by calendar.date
),

-- A holiday has hardly any trading on a busy tape. On a thin one it has none, nor any daily share price.
market_days as (
    select date
    from weekdays
    window month as (partition by last_day(date))
    qualify if(
        median(bond_count) over month >= 20,
        bond_count >= median(bond_count) over month / 10,
        bond_count > 0 or has_share_prices or avg(has_share_prices::integer) over month < 0.75
    )
),

calendars as (
    select
        last_day(date) as month,
        list(date) as dates
    from market_days
    group by last_day(date)
),

lives as (
    select
        bond_id,
        last_day(unnest(generate_series(date_trunc('month', min(month)), max(month), interval 1 month))) as month
    from traded_months
    group by bond_id
),

months as (
    select
        lives.*,
        traded_months.* exclude (bond_id, month),
        list_filter(
            calendars.dates,
            lambda day: coalesce(day >= bonds.issue_date, true) and coalesce(day <= bonds.maturity_date, true)
        ) as open_days
    from lives
    left join traded_months on lives.bond_id = traded_months.bond_id and lives.month = traded_months.month
    left join calendars on lives.month = calendars.month
    left join {{ ref('stg_bonds') }} as bonds on lives.bond_id = bonds.bond_id
)

select
    bond_id,
    month,
    coalesce(trade_count, 0) as trade_count,
    coalesce(volume, 0) as volume,
    amihud,
    roll,
    round_trip_cost,
    bid_ask,
    1 - len(list_intersect(open_days, coalesce(dates, []))) / nullif(len(open_days), 0) as zero_trading_share
from months
order by bond_id, month
