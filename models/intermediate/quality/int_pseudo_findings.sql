-- Pseudo-bond inputs that make no bond, for want of their underlying's price.
with bonds as (select * from {{ ref('fct_pseudo_bonds') }}),

fixed_bonds as (select * from {{ ref('stg_pseudo_bonds') }}),

quotes as (select * from {{ ref('raw_option_quotes') }})

select
    'no_underlying' as finding,
    'pseudo_bonds' as table_name,
    file,
    pseudo_bond_id as subject,
    1 as row_count,
    underlying_id || ' has no close during the life of this bond' as message
from fixed_bonds
where
    file is not null
    and pseudo_bond_id not in (
        select bonds.pseudo_bond_id from bonds
        where bonds.kind = 'fixed'
    )
union all
select
    'no_underlying' as finding,
    'option_quotes' as table_name,
    quotes.file,
    quotes.underlying_id as subject,
    count(*) as row_count,
    'these quotes have no recent close in index_prices or equity_prices' as message
from quotes
anti join bonds on quotes.underlying_id = bonds.underlying_id and quotes.date = bonds.date and bonds.kind = 'quoted'
where quotes.status = 'used'
group by quotes.file, quotes.underlying_id
