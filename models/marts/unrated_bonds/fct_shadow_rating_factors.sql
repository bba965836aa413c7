with points as (select * from {{ ref('int_rating_points') }}),

accounts as (select * from {{ ref('int_accounts_as_known') }}),

grid as (select * from {{ ref('shadow_rating_grid') }}),

-- The accounts as they stood on the day, and one and two years before it.
years as (
    select
        *,
        unnest([0, 1, 2]) as years_back,
        (date - to_years(unnest([0, 1, 2])))::date as as_of
    from points
),

figures as (
    select
        years.firm_id,
        years.date,
        years.years_back,
        years.euro_rate,
        accounts.* exclude (firm_id, ebita),
        coalesce(accounts.ebita, accounts.ebit) as ebita,
        coalesce(accounts.short_term_debt + accounts.long_term_debt, accounts.short_term_debt, accounts.long_term_debt)
        + coalesce(accounts.pension_liabilities, 0) / 2 + coalesce(accounts.lease_obligations, 0) as gross_debt,
        gross_debt - coalesce(accounts.cash, 0) as net_debt,
        gross_debt + accounts.book_equity as capital,
        accounts.operating_cash_flow + coalesce(accounts.working_capital_increase, 0) as ffo,
        ffo - coalesce(accounts.dividends_paid, 0) as retained_cash,
        accounts.operating_cash_flow - coalesce(accounts.dividends_paid, 0) - accounts.capex as fcf
    from years
    asof left join accounts on years.firm_id = accounts.firm_id and years.as_of >= accounts.valid_from
),

-- A figure that is not known today has no average, however well it was known before.
averages as (
    select
        firm_id,
        date,
        {% for name in [
            'ebita', 'ebitda', 'total_assets', 'interest_expense', 'gross_debt', 'net_debt', 'capital', 'ffo',
            'retained_cash', 'fcf'
        ] %}
            if(count({{ name }}) filter (where years_back = 0) > 0, avg({{ name }}), null) as {{ name }},
        {% endfor %}
        any_value(euro_rate) / 1e6 as to_euro_millions,
        any_value(revenue) filter (where years_back = 0) as revenue
    from figures
    group by firm_id, date
),

-- An infinite value takes the best or the worst score, where a ratio would mislead or not exist.
ratios as (
    select
        firm_id,
        date,
        unnest([
            ('revenue', revenue * to_euro_millions),
            ('ebita', ebita * to_euro_millions),
            ('return_on_assets', ebita / nullif(total_assets, 0)),
            ('debt_to_capital', if(capital <= 0, 'infinity'::double, gross_debt / capital)),
            ('debt_to_ebitda', if(gross_debt = 0, 0, if(ebitda <= 0, 'infinity'::double, gross_debt / ebitda))),
            ('interest_cover', if(interest_expense = 0, 'infinity'::double, ebita / interest_expense)),
            ('ffo_to_debt', if(gross_debt = 0, 'infinity'::double, ffo / gross_debt)),
            ('retained_cash_to_net_debt', if(net_debt <= 0, 'infinity'::double, retained_cash / net_debt)),
            ('fcf_to_debt', if(gross_debt = 0, 'infinity'::double, fcf / gross_debt))
        ]::struct(factor varchar, value double)[]) as ratio
    from averages
)

select
    ratios.firm_id,
    ratios.date,
    grid.factor,
    if(isfinite(any_value((ratios.ratio).value)), any_value((ratios.ratio).value), null) as value,
    any_value(grid.weight) as weight,
    -- Rounding keeps a ratio that is on an edge from falling just short of it.
    arg_max(grid.score, grid.from_value) filter (
        where round((ratios.ratio).value, 9) > grid.from_value
        or (round((ratios.ratio).value, 9) = grid.from_value and grid.includes_from)
    ) as score
from ratios
inner join grid on (ratios.ratio).factor = grid.factor
group by ratios.firm_id, ratios.date, grid.factor
order by ratios.firm_id, ratios.date, grid.factor
