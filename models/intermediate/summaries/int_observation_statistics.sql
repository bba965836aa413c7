-- One row per scenario, sample and group: a rating bucket, a sector, a maturity group, or all.
with quartiles as (
    {{ quartiles_of(['model_spread_bps', 'observed_spread_bps', 'explained_share'], ['q1', 'median', 'q3']) }}
),

moments as (
    select
        spans.scenario,
        sample_dates.sample,
        grouping_name.grouped_by,
        case grouping_name.grouped_by
            when 'rating_bucket' then spans.rating_bucket
            when 'sector' then spans.sector
            when 'maturity_position' then spans.maturity_position::varchar
            else 'all'
        end as group_name,
        count(distinct spans.firm_id) as firm_count,
        sum(spans.observation_count)::bigint as sample_size,
        min(spans.lowest) as min_observed_spread_bps,
        max(spans.highest) as max_observed_spread_bps,
        {% for name in spread_measures() %}
            {% set size = 'sample_size' if name.endswith('_bps') else 'nullif(sum(ratio_count), 0)' %}
            {% set total = 'fsum(' ~ name ~ '_sum)' %}
            {% set squares, level = 'fsum(' ~ name ~ '_squares)', total ~ ' ** 2 / ' ~ size %}
            {{ total }} / {{ size }} + {{ usual_value(name) }} as mean_{{ name }},
            -- What is left of a constant series is rounding.
            sqrt(if({{ squares }} > (1 + 1e-13) * {{ level }}, {{ squares }} - {{ level }}, 0))
            / sqrt(nullif({{ size }} - 1, 0)) as sd_{{ name }},
        {% endfor %}
        fsum(spans.cross_products) / sample_size as mean_product
    from {{ ref('int_span_sums') }} as spans
    {{ join_samples('spans', 'span_start') }}
    cross join unnest(['all', 'rating_bucket', 'sector', 'maturity_position']) as grouping_name (grouped_by)
    where grouping_name.grouped_by in ('all', 'rating_bucket') or not sample_dates.is_year
    group by spans.scenario, sample_dates.sample, grouping_name.grouped_by, group_name
)

select
    moments.* exclude (mean_product),
    quartiles.* exclude (scenario, sample, grouped_by, group_name),
    (mean_product - mean_model_spread_bps * mean_observed_spread_bps) * sample_size / (sample_size - 1)
    / nullif(sd_model_spread_bps, 0) / nullif(sd_observed_spread_bps, 0) as correlation,
    if(sample_size > 2, if(abs(correlation) > 1, 1, correlation ** 2), null) as r_squared,
    {{ tests_of_means() }}
from moments
inner join quartiles
    on
        moments.scenario = quartiles.scenario and moments.sample = quartiles.sample
        and moments.grouped_by = quartiles.grouped_by and moments.group_name = quartiles.group_name
