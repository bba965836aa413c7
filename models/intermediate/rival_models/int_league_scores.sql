{{ in_batches(source='int_league_entrants') }}

-- One row per scenario in the league, period and rating bucket, on the common observations.
with observations as (
    select
        common.*,
        spreads.* exclude (point_id, rating_bucket)
    from {{ ref('int_league_observations') }} as common
    inner join {{ ref('int_priced_points') }} as spreads on common.point_id = spreads.point_id
    semi join {{ ref('int_league_entrants') }} as entrants
        on
            spreads.scenario = entrants.scenario and spreads.instrument_type = entrants.instrument_type
            and entrants.skip_reason is null
),

span_sums as (
    select
        scenario,
        instrument_type,
        span_start as date,
        rating_bucket,
        count(*) as size,
        count(*) filter (where assumption_bits > 0) as assumed_count,
        sum(mispricing_bps) as errors,
        sum(abs(mispricing_bps)) as absolute_errors,
        sum(mispricing_bps * mispricing_bps) as square_errors
    from observations
    group by scenario, instrument_type, span_start, rating_bucket
),

errors as (
    select
        span_sums.scenario,
        sample_dates.sample,
        coalesce(span_sums.rating_bucket, 'all') as rating_bucket,
        sum(span_sums.size)::bigint as observation_count,
        sum(span_sums.assumed_count) / observation_count as assumed_share,
        sum(span_sums.errors) / observation_count as mean_error_bps,
        sum(span_sums.absolute_errors) / observation_count as mean_absolute_error_bps,
        sqrt(sum(span_sums.square_errors) / observation_count) as root_mean_square_error_bps
    from span_sums
    {{ join_samples('span_sums') }}
    group by span_sums.scenario, sample_dates.sample, rollup(span_sums.rating_bucket)
),

summary as (
    select
        errors.*,
        correlations.* exclude (scenario, sample, bucket)
    from errors
    left join {{ ref('int_league_correlations') }} as correlations
        on
            errors.scenario = correlations.scenario and errors.sample = correlations.sample
            and errors.rating_bucket = correlations.bucket
)

{{ by_period('summary') }}
