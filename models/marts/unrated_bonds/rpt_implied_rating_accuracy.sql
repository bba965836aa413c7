with cases as (
    select
        *,
        -- A default probability cannot tell the three best notches apart.
        implied_notch - if(default_probability is not null and agency_notch <= 3, 2, agency_notch) as error
    from {{ ref('int_rated_cases') }}
    where agency_notch is not null
)

select
    unit,
    model,
    count(error) as case_count,
    count(distinct firm_id) filter (where error is not null) as firm_count,
    count(*) - count(error) as without_rating_count,
    avg((error = 0)::integer) as exact_share,
    avg((abs(error) <= 2)::integer) as within_two_share,
    avg(((implied_notch <= 10) = (agency_notch <= 10))::integer) as same_grade_share,
    avg(error) as mean_notch_error,
    avg(abs(error)) as mean_absolute_notch_error
from cases
group by unit, model
order by unit, model
