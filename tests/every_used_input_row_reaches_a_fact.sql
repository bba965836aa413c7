with used as (
    select
        coalesce(sum(rows_used) filter (where table_name in ('bond_prices', 'cds_quotes')), 0) as quotes,
        coalesce(sum(rows_used) filter (where table_name = 'equity_prices'), 0) as equity_prices,
        coalesce(sum(rows_used) filter (where table_name = 'firms'), 0) as firms
    from {{ ref('input_files') }}
)

select * from used
where
    used.quotes <> (select count(*) from {{ ref('fct_observed_spreads') }})
    or (used.firms > 0 and used.equity_prices <> (select count(*) from {{ ref('fct_firm_days') }}))
