-- One row per scenario in the league, period and rating bucket, on the common observations.
with errors as (
    select
        spans.scenario,
        sample_dates.sample,
        coalesce(spans.league_bucket, 'all') as rating_bucket,
        sum(spans.observation_count)::bigint as observation_count,
        sum(spans.assumed_count) / sum(spans.observation_count) as assumed_share,
        sum(spans.error_bps_sum) / sum(spans.observation_count) as mean_error_bps,
        sum(spans.absolute_error_bps_sum) / sum(spans.observation_count) as mean_absolute_error_bps,
        sqrt(sum(spans.error_bps_squares) / sum(spans.observation_count)) as root_mean_square_error_bps
    from {{ ref('int_span_sums') }} as spans
    semi join {{ ref('int_league_entrants') }} as entrants
        on {{ same(['scenario', 'instrument_type'], 'spans', 'entrants') }} and entrants.skip_reason is null
    {{ join_samples('spans', 'span_start') }}
    where spans.league_bucket is not null
    group by spans.scenario, sample_dates.sample, rollup(spans.league_bucket)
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
