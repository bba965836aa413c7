{# The run hooks. They pass what only dbt knows to credit_spreads.publishing. #}

{% macro writes_models() %}
    {{ return(execute and flags.WHICH in ('build', 'run', 'seed', 'retry')) }}
{% endmacro %}


{% macro call_plugin(sql, bindings=none) %}
    {% set cursor = adapter.add_query(sql, auto_begin=false, bindings=bindings)[1] %}
    {% set outcome = fromjson(cursor.fetchall()[0][0]) %}
    {% for line in outcome.lines %}
        {% do log(line, info=true) %}
    {% endfor %}
    {% if outcome.error %}
        {% do exceptions.raise_compiler_error(outcome.error) %}
    {% endif %}
{% endmacro %}


{% macro begin_build() %}
    {% if writes_models() %}
        {% do call_plugin('select begin_build()') %}
    {% endif %}
{% endmacro %}


{% macro finish_build() %}
    {% if writes_models() %}
        {% set passed, failures = [], [] %}
        {% for result in results %}
            {% if result.status in ('success', 'pass', 'warn') %}
                {% do passed.append(result.node.unique_id) %}
            {% elif result.status != 'skipped' %}
                {% do failures.append([result.node.name, result.message or 'failed']) %}
            {% endif %}
        {% endfor %}

        {% set not_run, tables = [], [] %}
        {% for node in graph.nodes.values() | sort(attribute='unique_id') %}
            {% if node.resource_type in ('model', 'seed', 'test')
                and node.config.materialized != 'ephemeral' and node.unique_id not in passed %}
                {% do not_run.append(node.name) %}
            {% endif %}
            {% if node.resource_type in ('model', 'seed') and node.schema in ('main', 'reference') %}
                {% do tables.append([node.schema, node.alias]) %}
            {% endif %}
        {% endfor %}

        {# --empty and --sample run every node, but on none or some of the rows. #}
        {% set on_all_rows = not (invocation_args_dict.get('empty') or invocation_args_dict.get('sample')) %}
        {% set run = {'failures': failures, 'is_complete': on_all_rows and not not_run, 'tables': tables} %}
        {% do call_plugin('select finish_build(?)', [tojson(run)]) %}
    {% endif %}
{% endmacro %}
