with spreads as (select * from {{ ref('fct_model_spreads') }}),

period_dates as (select * from {{ ref('int_period_dates') }}),

by_month as (select * from {{ ref('int_monthly_statistics') }}),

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
)

select * from by_observation
union all
select * exclude (is_sensitivity) from by_month
where not is_sensitivity
order by scenario, instrument_type, weighting, period_set, period, rating_bucket
