{{ by_scenario('true') }}

-- One row per scenario or sensitivity run, instrument type, monthly weighting, period and bucket.
{% set columns = 'is_sensitivity, sample, firm_id, month, observation_count, model_spread_bps, observed_spread_bps' %}

with firm_months as ({{ this_scenario(ref('int_firm_months')) }}),

cells as ({{ this_scenario(ref('int_month_cells')) }}),

samples as (select * from {{ ref('int_samples') }}),

sample_dates as (select * from {{ ref('int_sample_dates') }}),

by_rating_on_the_day as (
    select
        cells.is_sensitivity,
        sample_dates.sample,
        cells.firm_id,
        cells.month,
        cells.rating_bucket,
        {% for name in ['model_spread_bps', 'observed_spread_bps'] %}
            sum(cells.{{ name }}_sum) / sum(cells.observation_count) as {{ name }},
        {% endfor %}
        sum(cells.observation_count)::bigint as observation_count
    from cells
    inner join sample_dates
        on cells.instrument_type = sample_dates.instrument_type and cells.stretch_start = sample_dates.date
    where not cells.is_sensitivity
    group by cells.is_sensitivity, sample_dates.sample, cells.firm_id, cells.month, cells.rating_bucket
),

-- The total over all buckets is the same under both weightings.
members as not materialized (
    {% for weighting, bucket, source in [
        ('month', 'rating_bucket', 'by_rating_on_the_day'),
        ('month_average_rating', 'average_rating_bucket', 'firm_months'),
        ('both', "'all'", 'firm_months')
    ] %}
        select
            {{ columns }},
            '{{ weighting }}' as weighting,
            {{ bucket }} as rating_bucket
        from {{ source }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

monthly_series as (
    select
        is_sensitivity,
        sample,
        weighting,
        rating_bucket,
        month,
        avg(model_spread_bps) as model_spread_bps,
        avg(observed_spread_bps) as observed_spread_bps
    from members
    group by all
),

summary as (
    select
        is_sensitivity,
        sample,
        weighting,
        rating_bucket,
        {{ spread_statistics() }}
    from monthly_series
    group by is_sensitivity, sample, weighting, rating_bucket
),

counts as (
    select
        sample,
        weighting,
        rating_bucket,
        sum(observation_count)::bigint as observation_count,
        count(distinct firm_id) as firm_count
    from members
    group by all
)

select
    getvariable('scenario')::varchar as scenario,
    samples.instrument_type,
    samples.period_set,
    samples.period,
    summary.* exclude (sample, weighting),
    weightings.weighting,
    counts.observation_count,
    counts.firm_count
from summary
inner join counts
    on
        summary.sample = counts.sample
        and summary.weighting = counts.weighting
        and summary.rating_bucket = counts.rating_bucket
inner join samples on summary.sample = samples.sample
cross join unnest(['month', 'month_average_rating']) as weightings (weighting)
where
    summary.weighting in ('both', weightings.weighting)
    and not (summary.is_sensitivity and (samples.period_set = 'year' or weightings.weighting = 'month'))
