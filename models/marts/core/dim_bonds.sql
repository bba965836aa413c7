select * exclude (linked_as) from {{ ref('stg_bonds') }}
order by bond_id
