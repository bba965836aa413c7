{# Merton's closed forms in plain SQL. The published views work them out on reading, which spares the file
   five numbers for each price. #}

{# N(x), to 13 digits in either tail, since DuckDB has no error function. The series interpolates
   N(-|x|) e^(x^2/2) / t at Chebyshev nodes, and `t` must be 5 / (5 + |x|). #}
{% macro normal_cdf(x, t) -%}
    {%- set series = [
        0.153838609950013, 0.13307650057805, 0.0990611231940863, 0.0627066313318969, 0.0330040732289619,
        0.0138237277832706, 0.00415901344884676, 0.000598675012289344, -0.000159574591735335,
        -0.000108978289108526, -1.18720296859764e-05, 9.94849606690039e-06, 3.32817000382515e-06,
        -7.89396521763832e-07, -5.41089237135327e-07, 6.01506288053076e-08, 7.44682773457546e-08,
        -3.70671745928887e-09, -6.70939028312109e-09
    ] -%}
    (({{ x }} > 0)::integer + (1 - 2 * ({{ x }} > 0)::integer) * exp(-{{ x }} * {{ x }} / 2) * {{ t }}
    {%- for term in series %} * ({{ '%.14e' % term }}{{ ' + (2 * ' ~ t ~ ' - 1)' if not loop.last }}
    {%- endfor %}{{ ')' * series | length }})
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
        from (
            select *, {{ normal_cdf('x', 't') }} as probability, {{ normal_cdf('real_x', 'real_t') }} as real_probability
            from (select *, 5 / (5 + abs(x)) as t, 5 / (5 + abs(real_x)) as real_t from shortfalls)
        )
    )
{%- endmacro %}
