{# Name schemas `staging` and `reference`, not `main_staging` and `main_reference`. #}
{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}
