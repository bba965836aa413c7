{# A model's first line. On large data its table is then filled for one value of `columns` at a time,
   which bounds the memory and keeps those rows together. The values are those in the model `source`.
   The data is large if the rows of the models `sized_by`, multiplied, are more than the var rows_per_pass. #}
{% macro in_batches(columns=['scenario'], source='int_scenarios', sized_by=['int_scenarios', 'fct_observed_spreads']) -%}
    {{ config(materialized='batched', meta={'batch_columns': columns, 'batch_source': source, 'sized_by': sized_by}) }}
    {% for name in [source] + sized_by %}{% do ref(name) %}{% endfor %}
{%- endmacro %}
