with summary as (select * from {{ ref('rpt_spreads_by_rating_period') }}),

buckets as (
    select
        rating_bucket,
        min(notch) as position
    from {{ ref('rating_notches') }}
    group by rating_bucket
),

compared as (
    select
        summary.*,
        first(summary.rating_bucket) over from_best as reference_bucket,
        summary.mean_observed_spread_bps - first(summary.mean_observed_spread_bps) over from_best
            as observed_over_reference_bps,
        summary.mean_model_spread_bps - first(summary.mean_model_spread_bps) over from_best as model_over_reference_bps
    from summary
    inner join buckets on split_part(summary.rating_bucket, ' ', 1) = buckets.rating_bucket
    where summary.weighting = 'observation'
    window from_best as (
        partition by summary.scenario, summary.instrument_type, summary.period_set, summary.period
        order by buckets.position, summary.rating_bucket
    )
)

select
    scenario,
    instrument_type,
    period_set,
    period,
    rating_bucket,
    reference_bucket,
    observation_count,
    assumed_share,
    mean_observed_spread_bps,
    mean_model_spread_bps,
    explained_share_of_means,
    observed_over_reference_bps,
    {{ share_of_observed('mean_model_spread_bps', 'observed_over_reference_bps') }} as explained_share_over_reference,
    {{ share_of_observed('model_over_reference_bps', 'observed_over_reference_bps') }} as explained_share_of_gap
from compared
order by scenario, instrument_type, period_set, period, rating_bucket
