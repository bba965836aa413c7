{# Merton's closed forms in plain SQL. The published views work them out on reading, which spares the file
   five numbers for each price. #}

{# N(x), to 12 digits in either tail, since DuckDB has no error function. The continued fraction is that of
   publishing/sql_macros.py, with one more level. #}
{% macro normal_cdf(x) -%}
    {%- set levels = [
        (0.3989422801823431, -9.730139233164292e-08), (1.0000077452909655, 0.0003712275163026431),
        (1.9878552654860033, -0.14676080680617565), (5.747901143172078, 7.209734161250138),
        (-34.93702434928429, 1.3974725038354776), (50.673251623173, 7.318987062499801),
        (1.871338093176472, 13.01828581176894), (153.75628772038482, -9.61635806169369)
    ] -%}
    (({{ x }} > 0)::integer + (1 - 2 * ({{ x }} > 0)::integer) * exp(-{{ x }} * {{ x }} / 2) *
    {%- for a, b in levels %} {{ '%.16e' % a }} / (abs({{ x }}) + {{ '%.16e' % b }}{{ ' +' if not loop.last }}
    {%- endfor %}{{ ')' * levels | length }})
{%- endmacro %}


{# -d2, from a row's columns, any of which may be replaced. #}
{% macro shortfall(leverage='leverage', asset_vol='asset_vol', rate='rate') -%}
    (
        ln(greatest(({{ leverage }}) * default_boundary, 1e-300))
        - ({{ rate }} - leakage - ({{ asset_vol }}) * ({{ asset_vol }}) / 2) * horizon_years
    ) / (({{ asset_vol }}) * sqrt(horizon_years))
{%- endmacro %}


{# The change in Merton's spread per percentage point of an input, over the step that pricing/registry.py
   takes. `moved` is the shortfall after that step. #}
{% macro merton_slope(moved) -%}
    1e8 * (1 - recovery_rate) * ({{ moved }} - shortfall) / sqrt(2 * pi()) / horizon_years
    * exp(model_spread_bps / 1e4 * horizon_years - (shortfall + {{ moved }}) * (shortfall + {{ moved }}) / 8)
{%- endmacro %}


{% macro slope_column(name) -%}
    case when {{ is_plain_merton() }} then {{ merton_slope('by_' ~ name) }} else own_{{ name }}_slope end
        as per_{{ name }}_point_bps
{%- endmacro %}


{# The default probability behind a zero-coupon spread with a fixed recovery. DuckDB has no expm1. #}
{% macro probability_of_spread() -%}
    {%- set y = '(model_spread_bps / 1e4 * horizon_years)' -%}
    case
        when {{ y }} < 1e-4 then {{ y }} * (1 - {{ y }} * (0.5 - {{ y }} / 6))
        else 1 - exp(-{{ y }})
    end / (1 - recovery_rate)
{%- endmacro %}


{# CTEs that end in `priced`: int_priced_points with its default probabilities. #}
{% macro with_probabilities() -%}
    with shortfalls as (
        select *, {{ shortfall() }} as x, {{ shortfall(rate='real_world_drift') }} as real_x
        from {{ ref('int_priced_points') }}
    ),

    priced as (
        select
            *,
            case
                when defaults_at_maturity then probability
                when spread_gives_probability then {{ probability_of_spread() }}
                else own_probability
            end as default_probability,
            case when defaults_at_maturity then real_probability else own_real_world_probability end
                as real_world_default_probability
        from (select *, {{ normal_cdf('x') }} as probability, {{ normal_cdf('real_x') }} as real_probability from shortfalls)
    )
{%- endmacro %}
