{# A summary by sample, with its rows given to each period that shares the sample. #}
{% macro by_period(summary, with_years=true) -%}
    select samples.instrument_type, samples.period_set, samples.period, {{ summary }}.* exclude (sample)
    from {{ summary }}
    inner join {{ ref('int_samples') }} as samples on {{ summary }}.sample = samples.sample
    {% if not with_years %}where samples.period_set <> 'year'{% endif %}
{%- endmacro %}


{# Joins each of `rows` to the samples that hold its date. #}
{% macro join_samples(rows, date='date', with_years=true) -%}
    inner join {{ ref('int_sample_dates') }} as sample_dates
        on {{ rows }}.instrument_type = sample_dates.instrument_type and {{ rows }}.{{ date }} = sample_dates.date
        {{- ' and not sample_dates.is_year' if not with_years }}
{%- endmacro %}


{# Joins each of `cells` to the parts of its month that hold its stretch. #}
{% macro join_parts(cells) -%}
    inner join (
        select distinct part, instrument_type, unnest(stretch_starts) as stretch_start from {{ ref('int_month_parts') }}
    ) as parts on {{ same(['instrument_type', 'stretch_start'], cells, 'parts') }}
{%- endmacro %}


{# A CTE body: each firm's month in each sample that holds it, with the firm's average rating there. #}
{% macro firm_months_by_sample() -%}
    select firm_months.*, months.sample, months.sample_month, firms.average_rating_bucket
    from {{ ref('int_firm_months') }} as firm_months
    inner join {{ ref('int_month_parts') }} as months on firm_months.part = months.part
    inner join {{ ref('int_firm_samples') }} as firms
        on {{ same(['scenario', 'firm_id'], 'firm_months', 'firms') }} and months.sample = firms.sample
{%- endmacro %}


{# A CTE body: the rows of int_quartiles for these measures, side by side. #}
{% macro quartiles_of(measures, statistics) -%}
    select
        {% for name in measures %}{% for statistic in statistics %}
            any_value({{ statistic }}) filter (where measure = '{{ name }}') as {{ statistic }}_{{ name }},
        {% endfor %}{% endfor %}
        scenario, sample, grouped_by, group_name
    from {{ ref('int_quartiles') }}
    where list_contains({{ measures }}, measure)
    group by scenario, sample, grouped_by, group_name
{%- endmacro %}


{% macro lacks_five_year_cds() -%}
    (select count(*) = 0 from {{ ref('stg_cds_quotes') }} as quotes where quotes.tenor_years = 5)
{%- endmacro %}
