select tape from {{ ref('rpt_trace_attrition') }}
where step = 'trades_out' and message_count <> remaining_count
union all
select 'all' as tape
where
    (select count(*) from {{ ref('raw_bond_trades') }}) <> (
        select coalesce(sum(message_count), 0) from {{ ref('rpt_trace_attrition') }}
        where step = 'messages_in'
    )
