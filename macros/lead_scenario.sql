{# The one scenario that the bi_ views show: ours, unless the build left it out or it priced nothing. #}
{% macro lead_scenario() -%}
    (
        select scenario from {{ ref('dim_scenarios') }}
        order by
            scenario not in (select scenario from {{ ref('rpt_spreads_by_rating_period') }}),
            scenario <> 'recommended', scenario <> 'feldhutter_schaefer', scenario
        limit 1
    )
{%- endmacro %}
