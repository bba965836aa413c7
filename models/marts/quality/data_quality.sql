{% set dated = {
    'equity_prices': 'date', 'fundamentals': 'period_end', 'bond_prices': 'date', 'cds_quotes': 'date',
    'ratings': 'date', 'rates': 'date', 'index_prices': 'date', 'option_quotes': 'date',
    'spread_indices': 'date', 'fx_rates': 'date'
} %}

with notes as (
    select
        table_name,
        file,
        sheet,
        unnest(problems) as problem
    from {{ ref('stg_input_rows') }}
    where status = 'file'
),

findings as (
    select * from {{ ref('int_unit_findings') }}
    union all by name
    select * from {{ ref('int_series_findings') }}
    union all by name
    select * from {{ ref('int_pseudo_findings') }}
    union all by name
    select
        case problem.scope when 'note' then 'reading_note' when 'unread' then 'skipped_file' else 'question' end
            as finding,
        table_name,
        file,
        sheet as subject,
        problem.reason || coalesce(' Answer for this file in sources.yml, as in: ' || problem.value, '') as message
    from notes
    where problem.scope in ('note', 'question', 'unread')
    union all by name
    select
        finding,
        file,
        sheet as subject,
        message
    from {{ ref('raw_files') }}
    where finding is not null
    union all by name
    select
        'overlap' as finding,
        table_name,
        file,
        column_name as subject,
        count(*) as row_count,
        'disagrees with another file, and ' || regexp_extract(reason, 'gives way to [^;]*') as message
    from {{ ref('rejected_rows') }}
    where scope = 'cell' and starts_with(reason, column_name || ' gives way to ')
    group by all
    union all by name
    select
        'unmatched_messages' as finding,
        'bond_trades' as table_name,
        file,
        sum(if(removed_by = 'notice_without_original', message_count, unmatched_count))::bigint as row_count,
        'cancellations, corrections or reversals whose trade is in no file; see rpt_trace_attrition' as message
    from {{ ref('int_trace_days') }}
    group by file
    having row_count > 0
    -- The one result that depends on the clock. A day's grace allows for time zones.
    {% for table, column in dated.items() %}
        union all by name
        select
            'future_date' as finding,
            '{{ table }}' as table_name,
            file,
            count(*) as row_count,
            '{{ column }} lies in the future, up to ' || max({{ column }}) as message
        from {{ ref('raw_' ~ table) }}
        where status = 'used' and {{ column }} > current_date + 1
        group by file
    {% endfor %}
)

select
    finding,
    table_name,
    file,
    subject,
    row_count,
    message
from findings
order by finding, table_name, file, subject, message
