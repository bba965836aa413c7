-- One row per stretch of maturities: under each scheme, every bucket's default rate as a line.
-- The first line runs on below a year, and the last is flat.
with rates as (select * from {{ ref('cumulative_default_rates') }}),

lines as (
    select
        scheme,
        if(row_number() over by_maturity = 1, 0, maturity_years) as from_years,
        struct_pack(
            years := maturity_years,
            rate := default_rate,
            slope := coalesce(
                (lead(default_rate) over by_maturity - default_rate)
                / (lead(maturity_years) over by_maturity - maturity_years),
                0
            )
        ) as curve
    from rates
    window by_maturity as (partition by scheme, rating_bucket order by maturity_years)
)

select
    from_years,
    list(curve) filter (where scheme = 'model') as model_rates,
    list(curve) filter (where scheme = 'actual') as actual_rates
from lines
group by from_years
