{# A table whose query runs once per batch, under a filter. See in_batches(). #}
{% materialization batched, adapter='duckdb' %}
    {% set table, meta = this.incorporate(type='table'), config.get('meta') %}
    {% set columns = meta.batch_columns %}
    {% set batches = run_query(
        'select distinct ' ~ columns | join(', ') ~ ' from ' ~ ref(meta.batch_source) ~ ' where ('
        ~ 'select count(*) from ' ~ ref('int_scenarios') ~ ') * (select count(*) from ' ~ ref('fct_observed_spreads')
        ~ ') > ' ~ var('rows_per_pass') ~ ' order by all'
    ) %}
    {% do drop_relation_if_exists(load_cached_relation(this)) %}
    {% call statement('main') %}
        {{ create_table_as(false, table, 'from (' ~ sql ~ '\n) limit 0' if batches | length else sql) }}
    {% endcall %}
    {% for batch in batches %}
        {% do adapter.add_query(
            'insert into ' ~ table ~ ' by name from (' ~ sql ~ '\n) where ' ~ columns | join(' = ? and ') ~ ' = ?',
            bindings=batch.values() | list,
            abridge_sql_log=true
        ) %}
    {% endfor %}
    {% do persist_docs(table, model) %}
    {% do adapter.commit() %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}
