{{ in_batches() }}

-- One row per scenario or sensitivity run, instrument type, monthly weighting, period and bucket.
{% set cell = 'scenario, is_sensitivity, sample, weighting, rating_bucket' %}
{% set keys = ['scenario', 'sample', 'weighting', 'rating_bucket'] %}
{% set columns = 'scenario, is_sensitivity, sample, firm_id, month, observation_count, assumed_count,
    model_spread_bps, observed_spread_bps' %}

with firm_months as not materialized (select * from {{ ref('int_firm_months') }}),

by_rating_on_the_day as (
    select
        cells.scenario,
        false as is_sensitivity,
        sample_dates.sample,
        cells.firm_id,
        cells.month,
        coalesce(cells.rating_bucket, 'all') as rating_bucket,
        {% for name in ['model_spread_bps', 'observed_spread_bps'] %}
            sum(cells.{{ name }}_sum) / sum(cells.observation_count) as {{ name }},
        {% endfor %}
        sum(cells.assumed_count)::bigint as assumed_count,
        sum(cells.observation_count)::bigint as observation_count
    from {{ ref('int_month_cells') }} as cells
    {{ join_samples('cells', 'stretch_start') }}
    where not cells.is_sensitivity
    group by cells.scenario, sample_dates.sample, cells.firm_id, cells.month, rollup(cells.rating_bucket)
),

-- Materialized, it would be worked out whole for each batch.
members as not materialized (
    {% for weighting, bucket, source in [
        ('month', 'rating_bucket', 'by_rating_on_the_day'),
        ('month_average_rating', 'average_rating_bucket', 'firm_months'),
        ('month_average_rating', "'all'", 'firm_months')
    ] %}
        select
            {{ columns }},
            '{{ weighting }}' as weighting,
            {{ bucket }} as rating_bucket
        from {{ source }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

monthly_series as not materialized (
    select
        {{ cell }},
        month,
        count(*) as month_size,
        avg(model_spread_bps) as model_spread_bps,
        avg(observed_spread_bps) as observed_spread_bps
    from members
    group by all
),

summary as (
    select
        {{ cell }},
        count(*) as sample_size,
        {% for name, value in spread_measures().items() %}
            avg({{ value }}) as mean_{{ name }},
            stddev_samp({{ value }}) as sd_{{ name }},
            {% if loop.index <= 3 %}{{ quartiles(name, value) }},{% endif %}
        {% endfor %}
        {{ correlation('model_spread_bps', 'observed_spread_bps') }} ** 2 as r_squared,
        {{ tests_of_means() }}
    from monthly_series
    group by {{ cell }}
),

firms as (
    select
        members.{{ keys | join(', members.') }},
        members.firm_id,
        sum(members.observation_count) as size,
        sum(members.assumed_count) as assumed_count,
        sum(members.model_spread_bps / monthly_series.month_size) as model_part
    from members
    inner join monthly_series on {{ same(keys + ['month'], 'members', 'monthly_series') }}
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
