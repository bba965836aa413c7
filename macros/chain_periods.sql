{# The body of a recursive CTE `name`: every run of consecutive `pieces` of up to twelve months. #}
{% macro chain_periods(name, pieces) -%}
    select * from {{ pieces }}
    union all
    select
        later.firm_id,
        later.item,
        later.currency,
        later.period_end,
        earlier.starts_after,
        later.period_months + earlier.period_months as period_months,
        greatest(later.known_on, earlier.known_on) as known_on,
        later.amount + earlier.amount as amount,
        later.statements_used + earlier.statements_used as statements_used,
        later.recency + earlier.recency as recency
    from {{ name }} as later
    inner join {{ with_near_years(pieces, 'period_end') }} as earlier
        on
            later.firm_id = earlier.firm_id
            and later.item = earlier.item
            and later.currency = earlier.currency
            and year(later.starts_after) = earlier.near_year
            and later.period_months + earlier.period_months <= 12
            and abs(later.starts_after - earlier.period_end) <= {{ var('period_tolerance_days') }}
{%- endmacro %}


{# Each row once for every year within the tolerance of `date`. A join on the year compares far fewer pairs. #}
{% macro with_near_years(rows, date) -%}
    {%- set days = var('period_tolerance_days') -%}
    (select *, unnest(generate_series(year({{ date }} - {{ days }}), year({{ date }} + {{ days }}))) as near_year from {{ rows }})
{%- endmacro %}
