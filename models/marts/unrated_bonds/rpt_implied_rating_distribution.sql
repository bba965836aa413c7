with cases as (
    select
        unit,
        model,
        agency_notch is not null as is_rated,
        unnest([implied_bucket, if(implied_notch <= 10, 'investment_grade', 'speculative_grade'), 'all'])
            as rating_group
    from {{ ref('int_rated_cases') }}
    where implied_notch is not null
)

select
    unit,
    is_rated,
    model,
    rating_group,
    count(*) as case_count,
    count(*) / max(count(*)) over (partition by unit, is_rated, model) as share
from cases
group by unit, is_rated, model, rating_group
order by unit, is_rated, model, rating_group
