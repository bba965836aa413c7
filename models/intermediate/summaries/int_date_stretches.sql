-- One row per observation date, with the first such date of its month that lies in the same
-- periods. Observations can be summed within a stretch before they are spread over the periods.
with memberships as (
    select
        date,
        list((period_set, period) order by period_set, period) as periods
    from {{ ref('int_period_dates') }}
    group by date
)

select
    date,
    min(date) over (partition by last_day(date), periods) as stretch_start
from memberships
