select
    {{ bounded('floor(-risk)', -1, 8) }}::integer as distance_from,
    {{ default_frequency() }},
    avg(default_probability) as mean_default_probability
from {{ ref('int_default_cases') }}
where model = 'merton_dd'
group by distance_from
order by distance_from
