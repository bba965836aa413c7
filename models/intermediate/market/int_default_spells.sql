-- One row per default. It lasts until the firm is rated B- or better again, a month or more later.
with defaults as (
    select
        firm_id,
        date,
        lead(date, 1, 'infinity'::date) over (partition by firm_id order by date) as next_default_on
    from {{ ref('raw_defaults') }}
    where status = 'used'
)

select
    defaults.firm_id,
    defaults.date as defaulted_on,
    defaults.next_default_on,
    coalesce(min(ratings.date), 'infinity'::date) as emerged_on
from defaults
left join {{ ref('stg_ratings') }} as ratings
    on defaults.firm_id = ratings.firm_id and ratings.date > defaults.date + 30 and ratings.notch <= 16
group by all
