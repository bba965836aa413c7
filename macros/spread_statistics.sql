{% macro share_of_observed(amount, observed='observed_spread_bps') -%}
    if({{ observed }} > 0, ({{ amount }}) / {{ observed }}, null)
{%- endmacro %}


{# Aggregates over rows that have model_spread_bps and observed_spread_bps. #}
{% macro spread_statistics() -%}
    {%- set error = 'model_spread_bps - observed_spread_bps' -%}
    {%- set distributions = {
        'model_spread_bps': 'model_spread_bps',
        'observed_spread_bps': 'observed_spread_bps',
        'explained_share': share_of_observed('model_spread_bps')
    } -%}
    {%- set errors = {
        'error_bps': error,
        'relative_error': share_of_observed(error),
        'absolute_error_bps': 'abs(' ~ error ~ ')',
        'absolute_relative_error': share_of_observed('abs(' ~ error ~ ')')
    } -%}
    count(*) as sample_size,
    {%- for name, value in distributions.items() %}
    avg({{ value }}) as mean_{{ name }},
    stddev_samp({{ value }}) as sd_{{ name }},
    quantile_cont({{ value }}, [0.25, 0.5, 0.75])[1] as q1_{{ name }},
    quantile_cont({{ value }}, [0.25, 0.5, 0.75])[2] as median_{{ name }},
    quantile_cont({{ value }}, [0.25, 0.5, 0.75])[3] as q3_{{ name }},
    {%- endfor %}
    {%- for name, value in errors.items() %}
    avg({{ value }}) as mean_{{ name }},
    stddev_samp({{ value }}) as sd_{{ name }},
    {%- endfor %}
    {{ share_of_observed('avg(model_spread_bps)', 'avg(observed_spread_bps)') }} as explained_share_of_means
{%- endmacro %}
