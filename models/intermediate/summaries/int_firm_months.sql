-- One row per scenario, instrument type, period, firm, month and rating bucket on the day, with
-- the firm's mean values. Its 'all' rows also carry the firm's average rating over the period.
with spreads as (select * from {{ ref('fct_model_spreads') }}),

period_dates as (select * from {{ ref('int_period_dates') }}),

notches as (select * from {{ ref('rating_notches') }}),

in_periods as (
    select
        spreads.*,
        period_dates.period_set,
        period_dates.period,
        notches.notch,
        last_day(spreads.date) as month
    from spreads
    inner join period_dates on spreads.date = period_dates.date
    left join notches on spreads.rating = notches.rating
),

firm_months as (
    select
        scenario,
        instrument_type,
        period_set,
        period,
        firm_id,
        month,
        coalesce(rating_bucket, 'all') as rating_bucket,
        count(*) as observation_count,
        avg(notch) as notch,
        avg(model_spread_bps) as model_spread_bps,
        avg(observed_spread_bps) as observed_spread_bps,
        avg(leverage) as leverage,
        avg(equity_vol) as equity_vol,
        avg(asset_vol) as asset_vol,
        avg(payout_ratio) as payout_ratio
    from in_periods
    group by scenario, instrument_type, period_set, period, firm_id, month, rollup(in_periods.rating_bucket)
),

-- Halfway between two notches goes to the worse. The inner rounding keeps float noise out of it.
average_notches as (
    select
        scenario,
        instrument_type,
        period_set,
        period,
        firm_id,
        round(round(avg(notch), 6)) as notch
    from firm_months
    where rating_bucket = 'all'
    group by all
)

select
    firm_months.* exclude (notch),
    if(firm_months.rating_bucket = 'all', coalesce(notches.rating_bucket, 'NR'), null)
        as average_rating_bucket
from firm_months
left join average_notches
    on
        firm_months.scenario = average_notches.scenario
        and firm_months.instrument_type = average_notches.instrument_type
        and firm_months.period_set = average_notches.period_set
        and firm_months.period = average_notches.period
        and firm_months.firm_id = average_notches.firm_id
left join notches on average_notches.notch = notches.notch
