-- One row per scenario, instrument type, period, firm, month and rating bucket on the day, with
-- the firm's mean values. Its 'all' rows also carry the firm's average rating over the period.
with cells as (select * from {{ ref('int_month_cells') }}),

period_dates as (select * from {{ ref('int_period_dates') }}),

notches as (select * from {{ ref('rating_notches') }}),

in_periods as (
    select
        cells.*,
        period_dates.period_set,
        period_dates.period,
        notches.notch,
        cells.rating_bucket like '% (implied)' as is_implied
    from cells
    inner join period_dates on cells.stretch_start = period_dates.date
    left join notches on cells.rating = notches.rating
    where cells.exclusion_reason is null and not (cells.is_sensitivity and period_dates.period_set = 'year')
),

firm_months as (
    select
        scenario,
        is_sensitivity,
        instrument_type,
        period_set,
        period,
        firm_id,
        month,
        coalesce(rating_bucket, 'all') as rating_bucket,
        {% for name in [
            'model_spread_bps', 'observed_spread_bps', 'leverage', 'equity_vol', 'asset_vol', 'payout_ratio'
        ] %}
            sum({{ name }}_sum) / sum(observation_count) as {{ name }},
        {% endfor %}
        arg_max(rating, (last_date, notch)) as latest_rating,
        bool_or(is_implied) as has_implied_rating,
        weighted_avg(notch, observation_count) as notch,
        sum(observation_count) as observation_count
    from in_periods
    group by
        scenario, is_sensitivity, instrument_type, period_set, period, firm_id, month, rollup(in_periods.rating_bucket)
    having not is_sensitivity or in_periods.rating_bucket is null
),

-- Halfway between two notches goes to the worse. The inner rounding keeps float noise out of it.
average_notches as (
    select
        scenario,
        instrument_type,
        period_set,
        period,
        firm_id,
        if(bool_or(has_implied_rating), ' (implied)', '') as mark,
        round(round(avg(notch), 6)) as notch
    from firm_months
    where rating_bucket = 'all'
    group by all
)

select
    firm_months.* exclude (notch, has_implied_rating),
    if(firm_months.rating_bucket = 'all', coalesce(notches.rating_bucket || average_notches.mark, 'NR'), null)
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
