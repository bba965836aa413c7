-- Under each weighting, both the total and the sum of the buckets equal the priced rows.
with priced as (
    select
        scenario,
        instrument_type,
        count(*) as every_tenor,
        count(*) filter (where has_nordic_tenor or {{ lacks_five_year_cds() }}) as nordic_tenor
    from {{ ref('int_priced_points') }}
    where instrument_type <> 'firm'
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
    summarised.weighting,
    if(summarised.weighting = 'month_average_rating', priced.nordic_tenor, priced.every_tenor) as expected
from priced
full join summarised on priced.scenario = summarised.scenario and priced.instrument_type = summarised.instrument_type
where expected is distinct from summarised.in_total or expected is distinct from summarised.in_buckets
