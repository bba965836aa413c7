-- The user's fixed pseudo bonds, and the built-in ones whose name the user has not taken.
with own as (
    select * exclude (sheet, status, problems) from {{ ref('raw_pseudo_bonds') }}
    where status = 'used'
)

select * replace (coalesce(start_date, (maturity_date - interval 3 year)::date) as start_date) from own
union all by name
select * from {{ ref('built_in_pseudo_bonds') }}
where pseudo_bond_id not in (select own.pseudo_bond_id from own)
