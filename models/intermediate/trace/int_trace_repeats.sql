-- One row per message that an earlier file has too, as where two downloads overlap.
with messages as not materialized (select * from {{ ref('stg_bond_trades') }}),

shared_days as (
    select
        cusip,
        reported_on
    from messages
    where (select count_if(files.table_name = 'bond_trades') from {{ ref('raw_files') }} as files) > 1
    group by cusip, reported_on, is_standard
    having min(file) <> max(file)
)

select messages.message_id
from messages
semi join shared_days on {{ same(['cusip', 'reported_on'], 'messages', 'shared_days') }}
qualify
    file <> min(file) over (
        partition by
            is_standard, messages.cusip, messages.reported_on, number, status, date, time,
            price, size, side, other_party
    )
