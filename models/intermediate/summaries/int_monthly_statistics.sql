-- One row per scenario or sensitivity run, instrument type, monthly weighting, period and bucket.
with firm_months as (select * from {{ ref('int_firm_months') }}),

members as (
    select
        *,
        'month' as weighting
    from firm_months
    where not is_sensitivity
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
        is_sensitivity,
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
)

select
    scenario,
    is_sensitivity,
    instrument_type,
    weighting,
    period_set,
    period,
    rating_bucket,
    sum(observations)::bigint as observation_count,
    list_unique(flatten(list(firms)))::bigint as firm_count,
    {{ spread_statistics() }}
from monthly_series
group by scenario, is_sensitivity, instrument_type, weighting, period_set, period, rating_bucket
