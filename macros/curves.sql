{# Reading int_curve_segments: join the segment that holds a tenor, then take its rate there. #}

{% macro on_curve(segment, curve, point, tenor) -%}
    {{ segment }}.curve = '{{ curve }}'
    and {{ point }}.currency = {{ segment }}.currency
    and {{ point }}.date = {{ segment }}.date
    and {{ point }}.{{ tenor }} >= {{ segment }}.from_years
    and {{ point }}.{{ tenor }} < {{ segment }}.until_years
{%- endmacro %}


{% macro curve_rate_pct(segment, tenor) -%}
    ({{ segment }}.rate_pct + {{ segment }}.slope * greatest({{ tenor }} - {{ segment }}.tenor_years, 0))
{%- endmacro %}
