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


{# The bucket whose rate in `rates`, from int_default_rate_curves, is nearest; the better on a tie.
   Lines extended below a year cross, so the rates are sorted. #}
{% macro nearest_bucket(rates, probability, years) -%}
    ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'][if({{ probability }} is null, null, list_grade_up(list_transform(
        list_sort(list_transform(
            {{ rates }}, lambda curve: greatest(curve.rate + curve.slope * ({{ years }} - curve.years), 0)
        )),
        lambda bucket_rate: abs(bucket_rate - {{ probability }})
    ))[1])]
{%- endmacro %}


{% macro same_instrument(one, other) -%}
    {{ one }}.instrument_type = {{ other }}.instrument_type and {{ one }}.instrument_id = {{ other }}.instrument_id
{%- endmacro %}


{% macro same(columns, one, other) -%}
    {% for name in columns %}{{ one }}.{{ name }} = {{ other }}.{{ name }}{{ ' and ' if not loop.last }}{% endfor %}
{%- endmacro %}


{# As same(), where an empty cell equals an empty cell. #}
{% macro alike(columns, one, other) -%}
    {{ same(columns, one, other) | replace(' = ', ' is not distinct from ') }}
{%- endmacro %}


{# Whether the firm of one of `rows` is in default on its date. #}
{% macro is_in_default(rows) -%}
    exists(
        select 1 from {{ ref('int_default_spells') }} as spells
        where {{ rows }}.firm_id = spells.firm_id and {{ rows }}.date >= spells.defaulted_on and {{ rows }}.date < spells.emerged_on
    )
{%- endmacro %}
