{% macro trace_filters_that_look_ahead() %}
    {{ return(['decimal_shift', 'bounce_back', 'first_prices', 'distress']) }}
{% endmacro %}


{# `flags` is undefined under sqlfluff, whose stand-in for a var is no list. #}
{% macro chosen_trace_filters() %}
    {% set known = ['weekend', 'price_is_yield', 'oversized', 'after_maturity'] + trace_filters_that_look_ahead() %}
    {% set chosen = var('trace_filters') or [] %}
    {% if flags is defined and chosen | reject('in', known) | list %}
        {{ exceptions.raise_compiler_error('The var trace_filters is a list of: ' ~ known | join(', ')) }}
    {% endif %}
    {{ return(chosen) }}
{% endmacro %}
