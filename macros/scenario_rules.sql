{% macro not_plain_reason(bonds) -%}
    case
        when {{ bonds }}.seniority <> 'senior' then 'not_senior'
        when {{ bonds }}.is_secured then 'secured'
        when {{ bonds }}.is_guaranteed then 'guaranteed'
        when {{ bonds }}.is_putable or {{ bonds }}.is_convertible then 'has_options'
        when {{ bonds }}.call_type = 'make_whole' or {{ bonds }}.has_late_par_call then null
        when {{ bonds }}.is_callable then 'has_options'
    end
{%- endmacro %}


{# The var `scenarios`, a list or a single name, as a list in SQL. #}
{% macro chosen_scenarios() -%}
    {% set names = var('scenarios') or [] %}
    [{% for name in ([names] if names is string or names is number else names) %}
        '{{ name | string | replace("'", "''") }}',
    {% endfor %}]::varchar[]
{%- endmacro %}
