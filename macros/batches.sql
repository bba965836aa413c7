{# A model's first line. On large data its table is then filled for one value of `columns` at a time,
   which bounds the memory and keeps those rows together. The values are those in the model `source`. #}
{% macro in_batches(columns=['scenario'], source='int_scenarios') -%}
    {{ config(materialized='batched', meta={'batch_columns': columns, 'batch_source': source}) }}
    {% do [ref(source), ref('int_scenarios'), ref('fct_observed_spreads')] %}
{%- endmacro %}
