{{ by_scenario(passes=sample_passes()) }}

-- One row per scenario, sample and rating bucket, and one for all buckets.
with spreads as ({{ this_scenario(ref('fct_model_spreads')) }}),

sample_dates as ({{ this_pass() }})

select
    getvariable('scenario')::varchar as scenario,
    sample_dates.sample,
    coalesce(spreads.rating_bucket, 'all') as rating_bucket,
    {{ observation_statistics() }}
from spreads
inner join sample_dates on {{ in_sample('spreads') }}
group by sample_dates.sample, rollup(spreads.rating_bucket)
