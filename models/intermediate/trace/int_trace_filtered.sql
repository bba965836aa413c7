{{ config(materialized='view') }}

-- One row per message, after all the chosen error filters. The last, distress, judges whole days against the
-- five on each side, and looks for the token prices at which dealers clear defaulted bonds off their books.
{% set chosen = chosen_trace_filters() %}

with messages as not materialized (
    select screened.* replace (coalesce(screened.removed_by, spikes.rule) as removed_by)
    from {{ ref('int_trace_screened') }} as screened
    left join {{ ref('int_trace_spikes') }} as spikes on screened.message_id = spikes.message_id
),

days as (
    select
        cusip,
        date,
        round(sum(price * size) / sum(size), 10) as day_price,
        min(price) as low,
        max(price) as high,
        round(day_price, 4) in (0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 1) as is_token,
        list(day_price) over (own rows between 5 preceding and 1 preceding) as earlier,
        list(day_price) over (own rows between 1 following and 5 following) as later
    from messages
    where {{ 'distress' in chosen }} and removed_by is null
    group by cusip, date
    window own as (partition by cusip order by date)
),

compared as (
    select
        *,
        list_median(list_filter(list_concat(earlier, later), lambda other: other > day_price)) as usual_above,
        list_median(list_filter(earlier, lambda other: other < day_price)) as usual_below,
        count(nullif(earlier[-1], day_price)) over (partition by cusip order by date) as run
    from days
),

distressed as (
    select
        cusip,
        date
    from compared
    window runs as (partition by cusip, run)
    qualify
        ((day_price < 0.1 or is_token) and usual_above >= 3 * day_price)
        or ((day_price > 5 or day_price = 1) and day_price >= 3 * usual_below and list_min(later) <= 2 * usual_below)
        or (
            count(*) over runs >= 2
            and (is_token or (day_price < 0.15 and max(greatest(earlier[-1], later[1])) over runs >= 3 * day_price))
        )
        or (low < 20 and high - low > 0.75 * (high + low) / 2)
)

select messages.* replace (coalesce(removed_by, if(distressed.date is null, null, 'distress')) as removed_by)
from messages
left join distressed on messages.cusip = distressed.cusip and messages.date = distressed.date
