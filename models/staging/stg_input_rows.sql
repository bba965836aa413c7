-- What became of every row of every input file.
{% for table in [
    'firms', 'equity_prices', 'fundamentals', 'bonds', 'bond_prices', 'cds_quotes', 'ratings', 'rates',
    'index_prices', 'option_quotes', 'spread_indices', 'fx_rates', 'periods', 'scenarios', 'regressions',
    'default_rates', 'pseudo_bonds', 'links', 'defaults'
] %}
    select
        '{{ table }}' as table_name,
        file,
        sheet,
        line,
        status,
        problems
    from {{ ref('raw_' ~ table) }}
    union all
{% endfor %}
-- Of TRACE's messages only the faulty are listed. A file's rows lie together, below its header.
select
    'bond_trades' as table_name,
    messages.file,
    null as sheet,
    messages.message_id - starts.first_id + 2 as line,
    'rejected' as status,
    [struct_pack(
        column_name := split_part(problem, '|', 1),
        value := split_part(problem, '|', 3),
        reason := split_part(problem, '|', 2),
        scope := 'row'
    )] as problems
from {{ ref('stg_bond_trades') }} as messages
inner join (  -- noqa: ST05
    select
        file,
        min(message_id) as first_id
    from {{ ref('stg_bond_trades') }}
    group by file
) as starts on messages.file = starts.file
where problem is not null
