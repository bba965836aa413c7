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
    {% if not loop.last %}union all{% endif %}
{% endfor %}
