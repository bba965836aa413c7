{% test all_finite(model) %}

    {% set columns = adapter.get_columns_in_relation(model) if execute else [] %}
    select * from {{ model }}
    where
        false
        {% for column in columns if column.dtype in ('DOUBLE', 'FLOAT') %}
            or not isfinite({{ column.quoted }})
        {% endfor %}

{% endtest %}
