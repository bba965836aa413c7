{# The run hooks. They pass what only dbt knows to credit_spreads.publishing. #}

{% macro writes_models() %}
    {{ return(execute and flags.WHICH in ('build', 'run', 'seed', 'retry')) }}
{% endmacro %}


{# --empty and --sample run every node, but on none or some of the rows. #}
{% macro runs_on_all_rows() %}
    {{ return(not (invocation_args_dict.get('empty') or invocation_args_dict.get('sample'))) }}
{% endmacro %}


{% macro call_plugin(function, arguments) %}
    {% set query = 'select ' ~ function ~ '(?)' %}
    {% set cursor = adapter.add_query(query, auto_begin=false, bindings=[tojson(arguments)])[1] %}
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
        {% set nodes = graph.nodes.values() | selectattr('resource_type', 'in', ('model', 'seed')) | list %}
        {% set selects_all = not nodes | rejectattr('unique_id', 'in', selected_resources) | list %}
        {% set marts = nodes | selectattr('database', 'eq', 'marts') | list %}
        {% set schemas = marts | map(attribute='schema') | unique | list %}
        {% do call_plugin('begin_build', {'selects_all': selects_all, 'schemas': schemas}) %}
        {# The plugin has then emptied the marts. #}
        {% for node in marts if selects_all %}
            {% do adapter.cache_dropped(api.Relation.create(node.database, node.schema, node.alias)) %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{% macro finish_build() %}
    {% if writes_models() %}
        {% set passed, failures = [], [] %}
        {% for result in results %}
            {% if result.status in ('success', 'pass', 'warn') %}
                {% do passed.append(result.node.unique_id) %}
            {% elif result.status not in ('skipped', 'no-op') %}
                {% do failures.append([result.node.name, result.message or 'failed']) %}
            {% endif %}
        {% endfor %}

        {% set not_run = graph.nodes.values() | selectattr('resource_type', 'in', ('model', 'seed', 'test'))
            | rejectattr('config.materialized', 'eq', 'ephemeral') | rejectattr('unique_id', 'in', passed) | list %}
        {% do call_plugin('finish_build', {'failures': failures, 'is_complete': runs_on_all_rows() and not not_run}) %}
    {% endif %}
{% endmacro %}
