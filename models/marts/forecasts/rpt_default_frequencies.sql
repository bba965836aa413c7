with cases as (
    select
        *,
        count(distinct default_event) over () as all_defaults
    from {{ ref('int_default_cases') }}
    where model = 'merton_dd'
)

select
    {{ bounded('floor(-risk)', -1, 8) }}::integer as distance_from,
    {{ default_frequency() }},
    avg(default_probability) as mean_default_probability,
    {{ too_few_defaults('max(all_defaults)') }} as skip_reason
from cases
group by distance_from
order by distance_from
