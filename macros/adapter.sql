{# The adapter's own macro searches the columns of every table, which takes a tenth of a small build. #}
{% macro duckdb__get_columns_in_relation(relation) -%}
    {% set columns = run_query('select column_name, column_type from (describe ' ~ relation ~ ')') %}
    {{ return(sql_convert_columns_in_relation(columns)) }}
{%- endmacro %}


{# The marts may be read-only until the run begins, and get their schemas then. #}
{% macro duckdb__create_schema(relation) -%}
    {% if relation.database != 'marts' %}
        {% do default__create_schema(relation) %}
    {% endif %}
{%- endmacro %}
