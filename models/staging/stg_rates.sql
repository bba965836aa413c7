with rates as (
    select
        currency,
        curve,
        date,
        tenor_years,
        rate_pct,
        coalesce(rate_type, 'par') as rate_type,
        date = date '1900-01-01' as is_constant
    from {{ ref('raw_rates') }}
    where status = 'used'
),

-- A constant rate is quoted on every day from the first price or quote to the last, unless its curve
-- has quotes of its own.
days as (
    select unnest(generate_series(min(first_date), last_day(max(last_date)), interval 1 day))::date as date
    from (
        {% for table in ['equity_prices', 'bond_prices', 'cds_quotes'] %}
            select
                min(date) as first_date,
                max(date) as last_date
            from {{ ref('raw_' ~ table) }}
            where status = 'used'
            {% if not loop.last %}union all{% endif %}
        {% endfor %}
    )
),

quoted as (
    select * exclude (is_constant) from rates
    where not is_constant
)

select * from quoted
union all by name
select
    rates.* exclude (date, is_constant),
    days.date
from rates
cross join days
anti join quoted on rates.currency = quoted.currency and rates.curve = quoted.curve
where rates.is_constant
