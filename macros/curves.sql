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


{# The curve is flat beyond its ends, which is only a guess so far out. #}
{% macro is_off_curve(segment, tenor) -%}
    coalesce(
        abs({{ tenor }} - {{ segment }}.tenor_years) >= 2 and (
            3 * {{ tenor }} < {{ segment }}.tenor_years
            or ({{ tenor }} > 3 * {{ segment }}.tenor_years and isinf({{ segment }}.until_years))
        ),
        false
    )
{%- endmacro %}
