{# The sums of a cell: the rows of `observations` that share a scenario, a firm, a stretch of a month, a rating,
   a leverage group and a reason for exclusion. #}
{% macro month_cells(observations) -%}
    {%- set keys = 'scenario, firm_group, instrument_type, firm_id, stretch_start, leverage_position, has_nordic_tenor,
        sector, rating, rating_bucket, exclusion_reason' -%}
    select
        {{ keys }},
        last_day(stretch_start) as month,
        {% for name in ['observed_spread_bps', 'model_spread_bps', 'leverage', 'equity_vol', 'asset_vol', 'payout_ratio'] %}
            sum({{ name }}) as {{ name }}_sum,
        {% endfor %}
        sum(model_spread_bps * model_spread_bps) as model_squares,
        sum(observed_spread_bps * observed_spread_bps) as observed_squares,
        sum(model_spread_bps * observed_spread_bps) as cross_products,
        max(date) as last_date,
        sum((assumption_bits > 0)::integer)::bigint as assumed_count,
        count(*) as observation_count
    from {{ observations }}
    group by {{ keys }}
    order by scenario
{%- endmacro %}
