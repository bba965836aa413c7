{% macro share_of_observed(amount, observed='observed_spread_bps') -%}
    (case when {{ observed }} > 0 then ({{ amount }}) / {{ observed }} end)
{%- endmacro %}


{% macro quartiles(name, value) -%}
    quantile_cont({{ value }}, [0.25, 0.5, 0.75])[1] as q1_{{ name }},
    quantile_cont({{ value }}, [0.25, 0.5, 0.75])[2] as median_{{ name }},
    quantile_cont({{ value }}, [0.25, 0.5, 0.75])[3] as q3_{{ name }}
{%- endmacro %}


{# NULL for a series that is constant but for rounding, and for two points, which always lie on a line. #}
{% macro correlation(x, y) -%}
    if(
        count(*) > 2 and {{ varies(x) }} and {{ varies(y) }} and isfinite(corr({{ x }}, {{ y }})),
        corr({{ x }}, {{ y }}),
        null
    )
{%- endmacro %}


{% macro varies(x) -%}
    max({{ x }}) - min({{ x }}) > 1e-9 * abs(max({{ x }}))
{%- endmacro %}


{# What is summarised of rows that have model_spread_bps and observed_spread_bps. #}
{% macro spread_measures() -%}
    {%- set error = 'model_spread_bps - observed_spread_bps' -%}
    {{- return({
        'model_spread_bps': 'model_spread_bps',
        'observed_spread_bps': 'observed_spread_bps',
        'explained_share': share_of_observed('model_spread_bps'),
        'error_bps': error,
        'relative_error': share_of_observed(error),
        'absolute_error_bps': 'abs(' ~ error ~ ')',
        'absolute_relative_error': share_of_observed('abs(' ~ error ~ ')')
    }) -}}
{%- endmacro %}


{# Sums are taken about this, so that a model spread near zero leaves a standard deviation its digits. #}
{% macro usual_value(measure) -%}
    ({{ {'relative_error': -1, 'absolute_relative_error': 1}.get(measure, 0) }})
{%- endmacro %}


{% macro tests_of_means() -%}
    mean_error_bps / nullif(sd_error_bps, 0) * sqrt(sample_size) as t_statistic,
    t_test_p_value(t_statistic, sample_size - 1) as p_value,
    {{ share_of_observed('mean_model_spread_bps', 'mean_observed_spread_bps') }} as explained_share_of_means
{%- endmacro %}


{# Aggregates over rows that each hold one firm's `part` of the model spreads. #}
{% macro largest_firm(part) -%}
    if(sum(abs({{ part }})) > 0, arg_max(firm_id, (abs({{ part }}), firm_id)), null) as largest_firm_id,
    max(abs({{ part }})) / nullif(sum(abs({{ part }})), 0) as largest_firm_share
{%- endmacro %}


{# Why a row's share of means may mislead, in words. results/cautions.py explains each phrase. #}
{% macro caution() -%}
    nullif(concat_ws(
        '; ',
        if(
            abs(explained_share_of_means - median_explained_share)
            > greatest(0.1, abs(explained_share_of_means) / 2, abs(median_explained_share) / 2),
            'median differs',
            null
        ),
        if(largest_firm_share > greatest(0.25, least(0.75, 3 / firm_count)), 'one firm dominates', null),
        if(
            mean_absolute_error_bps - abs(mean_error_bps) > 0.25 * abs(mean_observed_spread_bps), 'errors cancel', null
        )
    ), '')
{%- endmacro %}


{# NULL stays NULL, which least() and greatest() would replace. #}
{% macro bounded(value, low, high) -%}
    case when {{ value }} < {{ low }} then {{ low }} when {{ value }} > {{ high }} then {{ high }} else {{ value }} end
{%- endmacro %}


{% macro too_few_defaults(count) -%}
    case
        when {{ count }} < {{ var('min_defaults') }}
            then 'too few defaults to tell: ' || {{ count }} || ' of the {{ var("min_defaults") }} needed'
    end
{%- endmacro %}


{# Aggregates over int_default_cases. A firm's months overlap, so Wilson's interval counts twelve as one. #}
{% macro default_frequency() -%}
    count(*) as case_count,
    count(distinct default_event) as default_count,
    count(default_event) / count(*) as default_frequency,
    {% for name, sign in [('low', '-'), ('high', '+')] %}
        greatest(0, (
            count(default_event) / 12 + 1.9208 {{ sign }} 1.96
            * sqrt(count(default_event) / 12 * (1 - default_frequency) + 0.9604)
        ) / (count(*) / 12 + 3.8416)) as {{ name }}_frequency{{ ',' if loop.first }}
    {% endfor %}
{%- endmacro %}
