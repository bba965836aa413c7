{% set inputs = [
    ('equity_prices', 'fct_firm_days', 'date', 'true'),
    ('market_cap', 'fct_firm_days', 'date', 'market_cap is not null'),
    ('equity_vol', 'fct_firm_days', 'date', 'equity_vol_3y is not null'),
    ('debt', 'fct_firm_days', 'date', 'debt is not null'),
    ('full_payout', 'fct_firm_days', 'date', 'not has_partial_payout'),
    ('fundamentals', 'stg_fundamentals', 'period_end', 'true'),
    ('ratings', 'stg_ratings', 'date', 'true'),
    ('bond_prices', 'fct_observed_spreads', 'date', "instrument_type = 'bond'"),
    ('cds_quotes', 'fct_observed_spreads', 'date', "instrument_type = 'cds'")
] %}

with firms as (select * from {{ ref('dim_firms') }})

{% for name, model, column, condition in inputs %}
    select
        firms.firm_id,
        '{{ name }}' as input,
        count(found.{{ column }}) as row_count,
        min(found.{{ column }}) as first_date,
        max(found.{{ column }}) as last_date
    from firms
    left join {{ ref(model) }} as found on firms.firm_id = found.firm_id and {{ condition }}
    group by firms.firm_id
    {% if not loop.last %}union all{% endif %}
{% endfor %}
order by firm_id, input
