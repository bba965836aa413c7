{{ in_passes('select distinct scenario from intermediate.int_league_entrants where skip_reason is null') }}

-- One row per scenario in the league, period and rating bucket, on the common observations.
with spreads as not materialized ({{ this_scenario(ref('fct_model_spreads')) }}),

entered as ({{ this_scenario(ref('int_league_entrants')) }}),

sample_dates as (select * from {{ ref('int_sample_dates') }}),

observations as not materialized (
    select
        common.*,
        spreads.model_spread_bps,
        spreads.observed_spread_bps,
        spreads.mispricing_bps
    from {{ ref('int_league_observations') }} as common
    inner join spreads on {{ same_instrument('common', 'spreads') }} and common.date = spreads.date
    semi join entered on common.instrument_type = entered.instrument_type and entered.skip_reason is null
),

stretch_sums as (
    select
        instrument_type,
        stretch_start as date,
        rating_bucket,
        count(*) as size,
        sum(mispricing_bps) as errors,
        sum(abs(mispricing_bps)) as absolute_errors,
        sum(mispricing_bps * mispricing_bps) as square_errors
    from observations
    group by instrument_type, stretch_start, rating_bucket
),

errors as (
    select
        sample_dates.sample,
        coalesce(stretch_sums.rating_bucket, 'all') as rating_bucket,
        sum(stretch_sums.size)::bigint as observation_count,
        sum(stretch_sums.errors) / observation_count as mean_error_bps,
        sum(stretch_sums.absolute_errors) / observation_count as mean_absolute_error_bps,
        sqrt(sum(stretch_sums.square_errors) / observation_count) as root_mean_square_error_bps
    from stretch_sums
    inner join sample_dates on {{ in_sample('stretch_sums') }}
    group by sample_dates.sample, rollup(stretch_sums.rating_bucket)
),

month_ends as (
    select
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
    window by_month as (partition by instrument_type, instrument_id order by date)
),

-- Twice the mean rank, so that ties share one.
ranked as (
    select
        sample_dates.sample,
        month_ends.bucket,
        month_ends.model_change,
        month_ends.observed_change,
        rank() over by_model + count(*) over by_model as model_rank,
        rank() over by_observed + count(*) over by_observed as observed_rank
    from month_ends
    inner join sample_dates on {{ in_sample('month_ends') }}
    window
        by_model as (partition by sample_dates.sample, month_ends.bucket order by month_ends.model_spread_bps),
        by_observed as (partition by sample_dates.sample, month_ends.bucket order by month_ends.observed_spread_bps)
),

correlations as (
    select
        sample,
        bucket,
        count(*) as month_end_count,
        if(count(*) > 2, nullif(corr(model_rank, observed_rank), 'nan'), null) as rank_correlation,
        if(count(model_change) > 2, nullif(corr(model_change, observed_change), 'nan'), null) as change_correlation
    from ranked
    group by sample, bucket
),

summary as (
    select
        errors.*,
        correlations.* exclude (sample, bucket)
    from errors
    left join correlations on errors.sample = correlations.sample and errors.rating_bucket = correlations.bucket
)

{{ by_period('summary') }}
