-- One row per CUSIP and day with trades: what they show of the cost of trading.
with trades as (
    select
        cusip,
        date,
        price,
        size,
        if(other_party = 'C', side, null) as customer_side,
        if(time is null, null, abs(price / lag(price) over day - 1) / (size / 1e6)) as impact
    from {{ ref('int_trace_filtered') }}
    where removed_by is null
    window day as (partition by cusip, date order by time, message_id)
),

-- Two or three trades of one size are taken for one bond passing through a dealer (Feldhütter 2012).
sizes as (
    select
        cusip,
        date,
        size,
        if(count(*) in (2, 3), 1 - min(price) / max(price), null) as round_trip_cost,
        sum(impact) as impacts,
        count(impact) as impact_count,
        {% for name, side in [('bid', 'B'), ('ask', 'S')] %}
            sum(price) filter (where customer_side = '{{ side }}') as {{ name }}_prices,
            count(*) filter (where customer_side = '{{ side }}') as {{ name }}_count,
        {% endfor %}
        sum(price) as prices,
        count(*) as trade_count
    from trades
    group by cusip, date, size
)

select
    cusip,
    date,
    sum(prices * size) / sum(trade_count * size) as price,
    sum(trade_count * size) as volume,
    sum(trade_count)::bigint as trade_count,
    sum(impacts) / sum(impact_count) as amihud,
    avg(round_trip_cost) as round_trip_cost,
    sum(bid_prices * size) / sum(bid_count * size) as bid,
    sum(ask_prices * size) / sum(ask_count * size) as ask
from sizes
group by cusip, date
