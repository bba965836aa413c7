-- One row per scenario, sample and group: a rating bucket, a sector, a maturity group, or all.
-- Each firm's sums in a span are taken once, and then added up for every sample that holds the span.
{% set measures = spread_measures() %}

with spans as (
    select
        scenario,
        instrument_type,
        firm_id,
        span_start,
        rating_bucket,
        sector,
        maturity_position,
        {% for name, value in measures.items() %}
            count({{ value }}) as {{ name }}_count,
            sum({{ value }}) as {{ name }}_sum,
            sum(({{ value }}) * ({{ value }})) as {{ name }}_squares,
        {% endfor %}
        sum(model_spread_bps * observed_spread_bps) as cross_products,
        min(observed_spread_bps) as lowest,
        max(observed_spread_bps) as highest
    from {{ ref('int_priced_points') }}
    where instrument_type <> 'firm'
    group by all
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
        sum(spans.model_spread_bps_count)::bigint as sample_size,
        min(spans.lowest) as min_observed_spread_bps,
        max(spans.highest) as max_observed_spread_bps,
        {% for name in measures %}
            {% set size, total = 'sum(' ~ name ~ '_count)', 'fsum(' ~ name ~ '_sum)' %}
            {{ total }} / {{ size }} as mean_{{ name }},
            -- What is left of a constant series is rounding.
            sqrt(if(
                fsum({{ name }}_squares) > (1 + 1e-12) * mean_{{ name }} * {{ total }},
                fsum({{ name }}_squares) - mean_{{ name }} * {{ total }},
                0
            ) / nullif(greatest({{ size }} - 1, 0), 0)) as sd_{{ name }},
        {% endfor %}
        fsum(spans.cross_products) / sample_size as mean_product
    from spans
    {{ join_samples('spans', 'span_start') }}
    cross join unnest(['all', 'rating_bucket', 'sector', 'maturity_position']) as grouping_name (grouped_by)
    where grouping_name.grouped_by in ('all', 'rating_bucket') or not sample_dates.is_year
    group by spans.scenario, sample_dates.sample, grouping_name.grouped_by, group_name
)

select
    moments.* exclude (mean_product),
    {% for name in ['model_spread_bps', 'observed_spread_bps', 'explained_share'] %}
        quartiles.q1_{{ name }}, quartiles.median_{{ name }}, quartiles.q3_{{ name }},
    {% endfor %}
    (mean_product - mean_model_spread_bps * mean_observed_spread_bps) * sample_size / (sample_size - 1)
    / nullif(sd_model_spread_bps, 0) / nullif(sd_observed_spread_bps, 0) as correlation,
    if(sample_size > 2, if(abs(correlation) > 1, 1, correlation ** 2), null) as r_squared,
    {{ tests_of_means() }}
from moments
inner join {{ ref('int_quartiles') }} as quartiles
    on
        moments.scenario = quartiles.scenario and moments.sample = quartiles.sample
        and moments.grouped_by = quartiles.grouped_by and moments.group_name = quartiles.group_name
