{{ in_batches(source='int_league_entrants') }}

-- One row per scenario in the league, period and rating bucket, on the common observations.
with observations as not materialized (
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
        sum(span_sums.errors) / observation_count as mean_error_bps,
        sum(span_sums.absolute_errors) / observation_count as mean_absolute_error_bps,
        sqrt(sum(span_sums.square_errors) / observation_count) as root_mean_square_error_bps
    from span_sums
    {{ join_samples('span_sums') }}
    group by span_sums.scenario, sample_dates.sample, rollup(span_sums.rating_bucket)
),

month_ends as (
    select
        scenario,
        instrument_type,
        date,
        {% for side in ['model', 'observed'] %}
            {{ side }}_spread_bps,
            if(
                date_diff('month', lag(date) over by_month, date) = 1,
                {{ side }}_spread_bps - lag({{ side }}_spread_bps) over by_month,
                null
            ) as {{ side }}_change,
        {% endfor %}
        unnest([rating_bucket, 'all']) as bucket
    from observations
    where is_last_of_month
    window by_month as (partition by scenario, instrument_type, instrument_id order by date)
),

-- Twice the mean rank, so that ties share one.
ranked as (
    select
        month_ends.scenario,
        sample_dates.sample,
        month_ends.bucket,
        month_ends.model_change,
        month_ends.observed_change,
        rank() over by_model + count(*) over by_model as model_rank,
        rank() over by_observed + count(*) over by_observed as observed_rank
    from month_ends
    {{ join_samples('month_ends') }}
    window
        cell as (partition by month_ends.scenario, sample_dates.sample, month_ends.bucket),
        by_model as (cell order by month_ends.model_spread_bps),
        by_observed as (cell order by month_ends.observed_spread_bps)
),

correlations as (
    select
        scenario,
        sample,
        bucket,
        count(*) as month_end_count,
        if(count(*) > 2, nullif(corr(model_rank, observed_rank), 'nan'), null) as rank_correlation,
        if(count(model_change) > 2, nullif(corr(model_change, observed_change), 'nan'), null) as change_correlation
    from ranked
    group by scenario, sample, bucket
),

summary as (
    select
        errors.*,
        correlations.* exclude (scenario, sample, bucket)
    from errors
    left join correlations
        on
            errors.scenario = correlations.scenario and errors.sample = correlations.sample
            and errors.rating_bucket = correlations.bucket
)

{{ by_period('summary') }}
