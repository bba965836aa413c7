-- One row per further copy of a message, as where two downloads overlap. Only the bond-days that may have one
-- are sorted: those in several files, and those whose messages cancel out in pairs.
with messages as not materialized (select * from {{ ref('stg_bond_trades') }}),

shared_days as (
    select
        cusip,
        reported_on,
        date
    from messages
    group by cusip, reported_on, date, is_standard
    having min(file) <> max(file) or (count(number) > 0 and bit_xor(hash(number, status, time, price)) = 0)
)

select messages.message_id
from messages
semi join shared_days on {{ same(['cusip', 'reported_on', 'date'], 'messages', 'shared_days') }}
window
    copies as (
        partition by
            is_standard, messages.cusip, messages.reported_on, number, status, messages.date,
            if(number is null, time, null), price, size, side, other_party
    )
-- Without numbers, two like rows of one file may be two trades.
qualify if(number is null, file <> min(file) over copies, row_number() over (copies order by time, message_id) > 1)
