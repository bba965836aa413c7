with tapes as (
    select
        file,
        sum(message_count) filter (where coalesce(removed_by, '') not in ('unreadable', 'unknown_status', 'repeated'))
            as used_count,
        sum(message_count) filter (where removed_by = 'repeated') as repeated_count
    from {{ ref('int_trace_days') }}
    group by file
)

select
    files.table_name,
    files.file,
    files.sha256,
    string_agg(distinct input_rows.problems[1].reason, ', ' order by input_rows.problems[1].reason)
    filter (where input_rows.status = 'file') as layout,
    count(*) filter (where input_rows.status = 'used') + coalesce(any_value(tapes.used_count), 0)::bigint as rows_used,
    count(*) filter (where input_rows.status = 'duplicate') + coalesce(any_value(tapes.repeated_count), 0)::bigint
        as rows_duplicate,
    count(*) filter (where input_rows.status in ('rejected', 'skipped')) as rows_rejected,
    rows_used + rows_duplicate + rows_rejected as rows_read,
    coalesce(sum(len(input_rows.problems)) filter (where input_rows.status in ('used', 'duplicate')), 0)::bigint
        as cells_rejected
from {{ ref('raw_files') }} as files
left join {{ ref('stg_input_rows') }} as input_rows
    on files.table_name = input_rows.table_name and files.file = input_rows.file
left join tapes on files.file = tapes.file
where files.table_name is not null and files.sha256 is not null
group by files.table_name, files.file, files.sha256
order by files.table_name, files.file
