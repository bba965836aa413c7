-- One row per further copy of a message, as where two downloads overlap. Only those that share a hash are sorted.
{% set content = 'is_standard, cusip, reported_on, number, status, date, if(number is null, time, null), price, size,
    side, other_party' %}

with messages as not materialized (
    select
        *,
        hash({{ content }}) as content_hash
    from {{ ref('stg_bond_trades') }}
),

shared as (
    select content_hash from messages
    group by content_hash
    having count(*) > 1
)

select messages.message_id
from messages
semi join shared on messages.content_hash = shared.content_hash
window copies as (partition by {{ content }})
-- Without numbers, two like rows of one file may be two trades.
qualify if(number is null, file <> min(file) over copies, row_number() over (copies order by time, message_id) > 1)
