with used as (
    select
        coalesce(sum(rows_used) filter (where table_name in ('bond_prices', 'cds_quotes')), 0)
        + (select count(has_capped_volume) from {{ ref('int_daily_prices') }}) as quotes,
        (select count(*) from {{ ref('dim_firms') }}) as firms,
        -- The classes of a firm's shares make one day.
        coalesce(sum(rows_used) filter (where table_name = 'equity_prices'), 0) - (
            select count(*) - count(distinct prices.firm_id || prices.date)
            from {{ ref('stg_equity_prices') }} as prices
            where prices.firm_id in (
                select classes.firm_id from {{ ref('stg_equity_prices') }} as classes
                where classes.share_class is not null
            )
        ) as equity_prices
    from {{ ref('input_files') }}
)

select * from used
where
    used.quotes <> (select count(*) from {{ ref('fct_observed_spreads') }})
    or (used.firms > 0 and used.equity_prices <> (select count(*) from {{ ref('fct_firm_days') }}))
