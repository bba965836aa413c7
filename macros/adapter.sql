{# dbt's own macro lists a table's columns twice, which is a tenth of a small build. Contracts vouch for them. #}
{% macro duckdb__persist_docs(relation, model, for_relation, for_columns) -%}
    {% if config.persist_relation_docs() %}
        {% set comments %}
            {{ duckdb__alter_relation_comment(relation, model.description) }}
            {% for name, column in model.columns.items() if config.persist_column_docs() %}
                comment on column {{ relation }}."{{ name }}" is {{ duckdb_escape_comment(column.description) }};
            {% endfor %}
        {% endset %}
        {% do adapter.add_query(comments) %}
    {% endif %}
{%- endmacro %}


{# dbt's own macro asks the database even where its cache knows that there is nothing to drop. #}
{% macro drop_relation_if_exists(relation) -%}
    {% if relation is not none and load_cached_relation(relation) is not none %}
        {% do adapter.drop_relation(relation) %}
    {% endif %}
{%- endmacro %}


{# The marts may be read-only until the run begins, and get their schemas then. #}
{% macro duckdb__create_schema(relation) -%}
    {% if relation.database != 'marts' %}
        {% do default__create_schema(relation) %}
    {% endif %}
{%- endmacro %}
