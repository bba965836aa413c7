{# A model's first line, to say how it is built. `scenarios` is a condition on int_scenarios. #}

{# The query runs once per scenario, and row of `passes`. A scenario that has not changed keeps its rows. #}
{% macro by_scenario(scenarios='not is_sensitivity', passes=none) -%}
    {{ config(meta={'scenarios': scenarios, 'by_scenario': true, 'passes': passes}) }}
{%- endmacro %}


{# The table depends on these scenarios alone, and is kept while they stay as they are. #}
{% macro reads_scenarios(scenarios, passes=none) -%}
    {{ config(meta={'scenarios': scenarios, 'passes': passes}) }}
{%- endmacro %}


{# The query runs once per row of `passes`, whose columns it reads with getvariable(). #}
{% macro in_passes(passes) -%}
    {{ config(meta={'passes': passes}) }}
{%- endmacro %}


{% macro this_scenario(relation) -%}
    select * from {{ relation }} where scenario = getvariable('scenario')
{%- endmacro %}


{# DuckDB cannot spill quantiles to disk, so a summary takes a few of int_samples at a time. #}
{% macro sample_passes() -%}
    select distinct pass from intermediate.int_samples
{%- endmacro %}


{% macro this_pass(with_years=true) -%}
    select * from {{ ref('int_sample_dates') }} where pass = getvariable('pass') {{- ' and not is_year' if not with_years }}
{%- endmacro %}


{% macro in_sample(rows) -%}
    {{ rows }}.instrument_type = sample_dates.instrument_type and {{ rows }}.date = sample_dates.date
{%- endmacro %}


{# A summary by sample, with its rows given to each period that shares the sample. #}
{% macro by_period(summary, with_scenario=true, with_years=true) -%}
    select
        {% if with_scenario %}getvariable('scenario')::varchar as scenario,{% endif %}
        samples.instrument_type,
        samples.period_set,
        samples.period,
        {{ summary }}.* exclude (sample)
    from {{ summary }}
    inner join {{ ref('int_samples') }} as samples on {{ summary }}.sample = samples.sample
    {% if not with_years %}where samples.period_set <> 'year'{% endif %}
{%- endmacro %}


{# DuckDB moves a filter below the step that computes its column, and so calls a pricing function twice.
   It cannot move one below an unnest. #}
{% macro computed_once(column) -%}
    unnest([{{ column }}])
{%- endmacro %}
