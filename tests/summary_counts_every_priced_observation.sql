-- Under each weighting, both the total and the sum of the buckets equal the priced rows.
with priced as (
    select
        scenario,
        instrument_type,
        count(*) as expected
    from {{ ref('fct_model_spreads') }}
    group by all
),

summarised as (
    select
        scenario,
        instrument_type,
        weighting,
        sum(observation_count) filter (where rating_bucket = 'all') as in_total,
        sum(observation_count) filter (where rating_bucket <> 'all') as in_buckets
    from {{ ref('rpt_spreads_by_rating_period') }}
    where period_set = 'all'
    group by all
)

select
    priced.*,
    summarised.weighting
from priced
full join summarised on priced.scenario = summarised.scenario and priced.instrument_type = summarised.instrument_type
where
    priced.expected is distinct from summarised.in_total
    or priced.expected is distinct from summarised.in_buckets
