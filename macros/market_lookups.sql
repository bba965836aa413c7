{# A CTE body: euros per unit of each currency from each date. USD has a rate to fall back on. #}
{% macro euro_rates() -%}
    select from_currency as currency, date, rate from {{ ref('stg_fx_rates') }} where to_currency = 'EUR'
    union all
    values ('EUR', date '1899-12-31', 1), ('USD', date '1899-12-31', 1 / {{ var('usd_per_eur') }})
{%- endmacro %}


{# Over swaps where it can be had, else over government bonds, else the vendor's. #}
{% macro best_bond_spread(observations) -%}
    coalesce(
        {{ observations }}.spread_to_swap_bps,
        {{ observations }}.spread_to_government_bps,
        {{ observations }}.quoted_spread_bps
    )
{%- endmacro %}


{# The bucket whose rate in `rates`, a list from int_default_rate_curves, is nearest; the better on a tie. #}
{% macro nearest_bucket(rates, probability, years) -%}
    if({{ probability }} is null, null, list_min(list_transform({{ rates }}, lambda curve: (
        abs(greatest(curve.rate + curve.slope * ({{ years }} - curve.years), 0) - {{ probability }}),
        curve.position,
        curve.rating_bucket
    )))[3])
{%- endmacro %}
