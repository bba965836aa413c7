with by_observation as (select * from {{ ref('int_observation_statistics') }}),

samples as (select * from {{ ref('int_samples') }}),

by_month as (select * from {{ ref('int_monthly_statistics') }})

select
    by_observation.* exclude (sample, min_observed_spread_bps, max_observed_spread_bps),
    samples.instrument_type,
    'observation' as weighting,
    samples.period_set,
    samples.period,
    by_observation.sample_size as observation_count
from by_observation
inner join samples on by_observation.sample = samples.sample
union all by name
select * exclude (is_sensitivity) from by_month
where not is_sensitivity
order by scenario, instrument_type, weighting, period_set, period, rating_bucket
