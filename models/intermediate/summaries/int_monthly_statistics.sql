{{ in_batches(sized_by=['int_month_cells']) }}

-- One row per scenario or sensitivity run, instrument type, monthly weighting, period and bucket.
{% set series = 'scenario, is_sensitivity, weighting, rating_bucket' %}
{% set keys = ['scenario', 'sample', 'weighting', 'rating_bucket'] %}

-- Materialized, these steps would be worked out whole for each batch.
with firm_months as not materialized (select * from {{ ref('int_firm_months') }}),

by_average_rating as not materialized (
    {{ firm_months_by_sample() }}
),

by_rating_on_the_day as not materialized (
    select
        cells.scenario,
        false as is_sensitivity,
        parts.part,
        cells.firm_id,
        unnest([cells.rating_bucket, 'all']) as rating_bucket,
        cells.model_spread_bps_sum,
        cells.observed_spread_bps_sum,
        cells.assumed_count,
        cells.observation_count
    from {{ ref('int_month_cells') }} as cells
    {{ join_parts('cells') }}
    where not cells.is_sensitivity
),

-- Only an average rating depends on the sample. The other months serve every sample that holds their part.
members as not materialized (
    select
        scenario,
        is_sensitivity,
        firm_id,
        {% for name in ['model_spread_bps', 'observed_spread_bps'] %}
            sum({{ name }}_sum) / sum(observation_count) as {{ name }},
        {% endfor %}
        sum(assumed_count)::bigint as assumed_count,
        sum(observation_count)::bigint as observation_count,
        part as month_key,
        'month' as weighting,
        rating_bucket
    from by_rating_on_the_day
    group by scenario, is_sensitivity, firm_id, part, rating_bucket
    {% for source, key, bucket in [
        ('by_average_rating', 'sample_month', 'average_rating_bucket'), ('firm_months', 'part', "'all'")
    ] %}
        union all
        select
            scenario,
            is_sensitivity,
            firm_id,
            model_spread_bps,
            observed_spread_bps,
            assumed_count,
            observation_count,
            {{ key }} as month_key,
            'month_average_rating' as weighting,
            {{ bucket }} as rating_bucket
        from {{ source }}
    {% endfor %}
),

sample_months as (
    select
        sample,
        is_year,
        unnest([part, sample_month]) as month_key
    from {{ ref('int_month_parts') }}
),

monthly_series as not materialized (
    select
        {{ series }},
        month_key,
        count(*) as month_size,
        avg(model_spread_bps) as model_spread_bps,
        avg(observed_spread_bps) as observed_spread_bps
    from members
    group by all
),

summary as (
    select
        {{ series }},
        sample_months.sample,
        count(*) as sample_size,
        {% for name, value in spread_measures().items() %}
            avg({{ value }}) as mean_{{ name }},
            stddev_samp({{ value }}) as sd_{{ name }},
            {% if loop.index <= 3 %}{{ quartiles(name, value) }},{% endif %}
        {% endfor %}
        {{ correlation('model_spread_bps', 'observed_spread_bps') }} ** 2 as r_squared,
        {{ tests_of_means() }}
    from monthly_series
    inner join sample_months on monthly_series.month_key = sample_months.month_key
    group by {{ series }}, sample_months.sample
),

firms as (
    select
        members.scenario,
        sample_months.sample,
        members.weighting,
        members.rating_bucket,
        members.firm_id,
        sum(members.observation_count) as size,
        sum(members.assumed_count) as assumed_count,
        sum(members.model_spread_bps / monthly_series.month_size) as model_part
    from members
    inner join monthly_series
        on {{ same(['scenario', 'weighting', 'rating_bucket', 'month_key'], 'members', 'monthly_series') }}
    inner join sample_months on members.month_key = sample_months.month_key
    where not (members.is_sensitivity and sample_months.is_year)
    group by all
),

counts as (
    select
        {{ keys | join(', ') }},
        sum(size)::bigint as observation_count,
        count(*) as firm_count,
        sum(assumed_count) / sum(size) as assumed_share,
        {{ largest_firm('model_part') }}
    from firms
    group by {{ keys | join(', ') }}
)

select
    samples.instrument_type,
    samples.period_set,
    samples.period,
    summary.* exclude (sample),
    counts.* exclude ({{ keys | join(', ') }})
from summary
inner join counts on {{ same(keys, 'summary', 'counts') }}
inner join {{ ref('int_samples') }} as samples on summary.sample = samples.sample
where not (summary.is_sensitivity and samples.period_set = 'year')
