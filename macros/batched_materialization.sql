{# A table whose query runs once per batch, under a filter. See in_batches(). #}
{% materialization batched, adapter='duckdb' %}
    {% set table, meta = this.incorporate(type='table'), config.get('meta') %}
    {% set columns = meta.batch_columns %}
    {% set query %}
        select distinct {{ columns | join(', ') }} from {{ ref(meta.batch_source) }}
        where 1 {% for name in meta.sized_by %} * (select count(*) from {{ ref(name) }}){% endfor %}
            > {{ var('rows_per_pass') }}
        order by all
    {% endset %}
    {% set batches = run_query(query) %}
    {% do drop_relation_if_exists(load_cached_relation(this)) %}
    {% call statement('main') %}
        {{ create_table_as(false, table, 'from (' ~ sql ~ '\n) limit 0' if batches | length else sql) }}
    {% endcall %}
    {# One transaction, or checkpoints between batches would leave dead blocks in the file. #}
    {% for batch in batches %}
        {% do adapter.add_query('begin') if loop.first %}
        {% do adapter.add_query(
            'insert into ' ~ table ~ ' by name from (' ~ sql ~ '\n) where ' ~ columns | join(' = ? and ') ~ ' = ?',
            bindings=batch.values() | list,
            abridge_sql_log=true
        ) %}
        {% do adapter.add_query('commit') if loop.last %}
    {% endfor %}
    {% do persist_docs(table, model) %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}
