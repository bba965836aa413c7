select
    rowid as message_id,
    * replace (
        case
            when status in ('G', 'M') then 'T'
            when status in ('H', 'N') then 'C'
            when status in ('I', 'O') then 'W'
            else status
        end as status
    ),
    -- Standard TRACE keeps the old codes throughout.
    not is_standard and reported_on >= date '2012-02-06' as is_new_regime
-- Under --empty a plain ref is a subquery, which has no rowid.
from {{ ref('raw_bond_trades').render() }}
