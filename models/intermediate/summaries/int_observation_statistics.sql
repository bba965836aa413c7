{{ in_batches(sized_by=['int_month_cells']) }}

-- One row per scenario, sample and group: a rating bucket, a sector, a maturity group, or all.
{% set keys = ['scenario', 'sample', 'grouped_by', 'group_name'] %}

with quartiles as (
    {{ quartiles_of(['model_spread_bps', 'observed_spread_bps', 'explained_share'], ['q1', 'median', 'q3']) }}
),

members as (
    select
        spans.*,
        sample_dates.sample,
        grouping_name.grouped_by,
        case grouping_name.grouped_by
            when 'rating_bucket' then spans.rating_bucket
            when 'sector' then spans.sector
            when 'maturity_position' then spans.maturity_position::varchar
            else 'all'
        end as group_name
    from {{ ref('int_span_sums') }} as spans
    {{ join_samples('spans', 'span_start') }}
    cross join unnest(['all', 'rating_bucket', 'sector', 'maturity_position']) as grouping_name (grouped_by)
    where grouping_name.grouped_by in ('all', 'rating_bucket') or not sample_dates.is_year
),

firms as (
    select
        {{ keys | join(', ') }},
        firm_id,
        min(lowest) as lowest,
        max(highest) as highest,
        {% for name in spread_measures() %}
            fsum({{ name }}_sum) as {{ name }}_sum,
            fsum({{ name }}_squares) as {{ name }}_squares,
        {% endfor %}
        {% for name in ['observation_count', 'ratio_count', 'assumed_count'] %}
            sum({{ name }}) as {{ name }},
        {% endfor %}
        fsum(cross_products) as cross_products
    from members
    group by {{ keys | join(', ') }}, firm_id
),

moments as (
    select
        {{ keys | join(', ') }},
        count(*) as firm_count,
        sum(observation_count)::bigint as sample_size,
        sum(assumed_count) / sample_size as assumed_share,
        {{ largest_firm('model_spread_bps_sum') }},
        min(lowest) as min_observed_spread_bps,
        max(highest) as max_observed_spread_bps,
        {% for name in spread_measures() %}
            {% set size = 'sample_size' if name.endswith('_bps') else 'nullif(sum(ratio_count), 0)' %}
            {% set total = 'fsum(' ~ name ~ '_sum)' %}
            {% set squares, level = 'fsum(' ~ name ~ '_squares)', total ~ ' ** 2 / ' ~ size %}
            {{ total }} / {{ size }} + {{ usual_value(name) }} as mean_{{ name }},
            -- What is left of a constant series is rounding.
            sqrt(if({{ squares }} > (1 + 1e-13) * {{ level }}, {{ squares }} - {{ level }}, 0))
            / sqrt(nullif({{ size }} - 1, 0)) as sd_{{ name }},
        {% endfor %}
        fsum(cross_products) / sample_size as mean_product
    from firms
    group by {{ keys | join(', ') }}
)

select
    moments.* exclude (mean_product),
    quartiles.* exclude (scenario, sample, grouped_by, group_name),
    (mean_product - mean_model_spread_bps * mean_observed_spread_bps) * sample_size / (sample_size - 1)
    / nullif(sd_model_spread_bps, 0) / nullif(sd_observed_spread_bps, 0) as correlation,
    if(sample_size > 2, if(abs(correlation) > 1, 1, correlation ** 2), null) as r_squared,
    {{ tests_of_means() }}
from moments
inner join quartiles on {{ same(keys, 'moments', 'quartiles') }}
