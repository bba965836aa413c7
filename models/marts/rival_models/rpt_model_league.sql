{% set cell = 'scenario, instrument_type, period_set, period' %}

with observations as (select * from {{ ref('int_league_observations') }}),

period_dates as (
    select * from {{ ref('int_period_dates') }}
    where period_set <> 'year' or period <> 'all'
),

errors as (
    select
        {{ cell }},
        coalesce(observations.rating_bucket, 'all') as rating_bucket,
        count(*) as observation_count,
        avg(observations.mispricing_bps) as mean_error_bps,
        avg(abs(observations.mispricing_bps)) as mean_absolute_error_bps,
        sqrt(avg(observations.mispricing_bps ** 2)) as root_mean_square_error_bps
    from observations
    inner join period_dates on observations.date = period_dates.date
    group by {{ cell }}, rollup(observations.rating_bucket)
),

month_ends as (
    select
        * exclude (mispricing_bps, is_last_of_month),
        {% for side in ['model', 'observed'] %}
            if(
                date_diff('month', lag(month) over by_month, month) = 1,
                {{ side }}_spread_bps - lag({{ side }}_spread_bps) over by_month,
                null
            ) as {{ side }}_change,
        {% endfor %}
        unnest([rating_bucket, 'all']) as bucket
    from observations
    where is_last_of_month
    window by_month as (partition by scenario, instrument_type, instrument_id order by month)
),

-- Twice the mean rank, so that ties share one.
ranked as (
    select
        {{ cell }},
        month_ends.bucket,
        month_ends.model_change,
        month_ends.observed_change,
        rank() over by_model + count(*) over by_model as model_rank,
        rank() over by_observed + count(*) over by_observed as observed_rank
    from month_ends
    inner join period_dates on month_ends.date = period_dates.date
    window
        by_model as (partition by {{ cell }}, month_ends.bucket order by month_ends.model_spread_bps),
        by_observed as (partition by {{ cell }}, month_ends.bucket order by month_ends.observed_spread_bps)
),

correlations as (
    select
        {{ cell }},
        bucket as rating_bucket,
        count(*) as month_end_count,
        if(count(*) > 2, nullif(corr(model_rank, observed_rank), 'nan'), null) as rank_correlation,
        if(count(model_change) > 2, nullif(corr(model_change, observed_change), 'nan'), null) as change_correlation
    from ranked
    group by {{ cell }}, bucket
)

select
    *,
    rank() over (
        partition by instrument_type, period_set, period, rating_bucket order by round(mean_absolute_error_bps, 6)
    ) as place
from errors
left join correlations using ({{ cell }}, rating_bucket)  -- noqa: ST07
order by instrument_type, period_set, period, rating_bucket, place, scenario
