with spreads as (select * from {{ ref('fct_model_spreads') }}),

period_dates as (select * from {{ ref('int_period_dates') }}),

firm_months as (select * from {{ ref('int_firm_months') }}),

by_observation as (
    select
        spreads.scenario,
        spreads.instrument_type,
        'observation' as weighting,
        period_dates.period_set,
        period_dates.period,
        coalesce(spreads.rating_bucket, 'all') as rating_bucket,
        count(*) as observation_count,
        count(distinct spreads.firm_id) as firm_count,
        {{ spread_statistics() }}
    from spreads
    inner join period_dates on spreads.date = period_dates.date
    group by
        spreads.scenario, spreads.instrument_type, period_dates.period_set, period_dates.period,
        rollup(spreads.rating_bucket)
),

members as (
    select
        *,
        'month' as weighting
    from firm_months
    union all
    select
        * replace (unnest([average_rating_bucket, 'all']) as rating_bucket),
        'month_average_rating' as weighting
    from firm_months
    where firm_months.rating_bucket = 'all'
),

monthly_series as (
    select
        scenario,
        instrument_type,
        weighting,
        period_set,
        period,
        rating_bucket,
        month,
        sum(observation_count) as observations,
        list(firm_id) as firms,
        avg(model_spread_bps) as model_spread_bps,
        avg(observed_spread_bps) as observed_spread_bps
    from members
    group by all
),

by_month as (
    select
        scenario,
        instrument_type,
        weighting,
        period_set,
        period,
        rating_bucket,
        sum(observations)::bigint as observation_count,
        list_unique(flatten(list(firms)))::bigint as firm_count,
        {{ spread_statistics() }}
    from monthly_series
    group by scenario, instrument_type, weighting, period_set, period, rating_bucket
)

select * from by_observation
union all
select * from by_month
order by scenario, instrument_type, weighting, period_set, period, rating_bucket
