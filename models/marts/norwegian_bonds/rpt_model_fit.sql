{{ in_batches(sized_by=['int_month_cells']) }}

{% set series = 'scenario, is_sensitivity, grouped_by, group_name' %}
{% set cell = series ~ ', sample' %}
{% set sums = [
    'observation_count', 'model_spread_bps_sum', 'observed_spread_bps_sum', 'model_squares', 'observed_squares',
    'cross_products', 'assumed_count'
] %}

with months as (
    select
        {% for name in sums %}
            sum(cells.{{ name }}) as {{ name }},
        {% endfor %}
        {{ series }},
        parts.part
    from {{ ref('int_grouped_cells') }} as cells
    {{ join_parts('cells') }}
    group by {{ series }}, parts.part
),

totals as (
    select
        {{ cell }},
        {% for name in sums %}
            sum({{ name }}) as {{ name }},
        {% endfor %}
        count(*) as month_count,
        {{ correlation('model_spread_bps_sum / observation_count', 'observed_spread_bps_sum / observation_count') }}
            as monthly_correlation
    from months
    inner join {{ ref('int_month_parts') }} as sample_months on months.part = sample_months.part
    where not sample_months.is_year
    group by {{ cell }}
),

centred as (
    select
        *,
        model_spread_bps_sum / observation_count as mean_model_spread_bps,
        observed_spread_bps_sum / observation_count as mean_observed_spread_bps,
        model_squares - mean_model_spread_bps * model_spread_bps_sum as model_variation,
        observed_squares - mean_observed_spread_bps * observed_spread_bps_sum as observed_variation
    from totals
),

summary as (
    select
        {{ cell }},
        observation_count::bigint as observation_count,
        month_count,
        assumed_count / centred.observation_count as assumed_share,
        mean_model_spread_bps,
        mean_observed_spread_bps,
        -- A series that is constant but for rounding has no correlation.
        case
            when
                observation_count > 2
                and model_variation > 1e-9 * model_squares
                and observed_variation > 1e-9 * observed_squares
                then
                    (cross_products - mean_model_spread_bps * observed_spread_bps_sum)
                    / sqrt(model_variation)
                    / sqrt(observed_variation)
        end as correlation,
        monthly_correlation
    from centred
)

{{ by_period('summary', with_years=false) }}
order by scenario, instrument_type, period_set, period, grouped_by, group_name
