select
    agency_notch is not null as is_rated,
    count(*) as bond_count,
    count(*) filter (where year(date) < 2008) as issued_before_2008_count,
    avg(amount_eur) as mean_amount_eur,
    median(amount_eur) as median_amount_eur,
    min(amount_eur) as min_amount_eur,
    max(amount_eur) as max_amount_eur,
    avg(maturity_years) as mean_maturity_years,
    median(maturity_years) as median_maturity_years
from {{ ref('fct_bond_issues') }}
where exclusion_reason is null
group by is_rated
order by is_rated
