-- One row per observation date. A span is the dates that lie in the same periods, and a stretch those of
-- one month in it. Observations can be summed within either before they are spread over the periods.
with memberships as (
    select
        date,
        list((period_set, period) order by period_set, period) as periods
    from {{ ref('int_period_dates') }}
    group by date
)

select
    date,
    min(date) over (partition by periods) as span_start,
    min(date) over (partition by last_day(date), periods) as stretch_start
from memberships
