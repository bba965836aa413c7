{# A table, with two additions that credit_spreads.publishing.reuse decides on:
   one that cannot have changed since the last complete build is kept, and
   a large query runs in passes, each of which sets some SQL variables and appends its rows.
   Tables are replaced in place, since readers see only the published file. #}
{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set existing, table = load_cached_relation(this), this.incorporate(type='table') %}
    {% set plan = call_plugin('plan_table', {'node': model.unique_id, 'exists': existing is not none}) %}
    {% if plan.is_reused %}
        {% call noop_statement('main', 'reused', 'OK') %}{% endcall %}
    {% else %}
        {% if not plan.kept_scenarios %}
            {% do drop_relation_if_exists(existing) %}
        {% endif %}
        {{ run_hooks(pre_hooks) }}
        {% if plan.passes is none %}
            {% call statement('main', language=model.language) -%}
                {{- create_table_as(false, table, compiled_code, model.language) }}
            {%- endcall %}
        {% else %}
            {% do fill_in_passes(table, plan) %}
        {% endif %}
        {% do persist_docs(table, model) %}
        {{ run_hooks(post_hooks) }}
        {% do adapter.commit() %}
    {% endif %}
    {{ return({'relations': [table]}) }}
{% endmaterialization %}


{% macro fill_in_passes(table, plan) %}
    {% if plan.kept_scenarios %}
        {% do adapter.add_query(
            'delete from ' ~ table ~ ' where scenario not in (select unnest(?))', bindings=[plan.kept_scenarios]
        ) %}
    {% else %}
        {% do adapter.add_query(create_table_as(false, table, 'from (' ~ sql ~ '\n) limit 0')) %}
    {% endif %}
    {% for variables in plan.passes %}
        {% for name, value in variables.items() %}
            {% do adapter.add_query('set variable ' ~ name ~ ' = ?', bindings=[value]) %}
        {% endfor %}
        {% do adapter.add_query('insert into ' ~ table ~ ' by name (' ~ sql ~ '\n)', abridge_sql_log=true) %}
    {% endfor %}
    {% call noop_statement('main', plan.passes | length ~ ' passes', 'OK') %}{{ sql }}{% endcall %}
{% endmacro %}
