-- One row per CUSIP, day and fate: the trades that stand, and the messages that each rule removes.
select
    is_standard,
    file,
    cusip,
    date,
    removed_by,
    count(*) as message_count,
    count(*) filter (where lacks_original) as unmatched_count,
    count(*) filter (where is_shifted) as shifted_count,
    sum(size) as volume,
    sum(price * size) as turnover,
    bool_or(is_capped) as is_capped
from {{ ref('int_trace_filtered') }}
group by is_standard, file, cusip, date, removed_by
