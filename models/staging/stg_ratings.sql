-- One row per agency's action on an issuer or bond. A NULL notch ends that agency's rating.
with ratings as (select * from {{ ref('raw_ratings') }}),

bonds as (select * from {{ ref('stg_bonds') }}),

scale as (select * from {{ ref('rating_scale') }})

select
    -- A bond's rating may be filed under a parent or guarantor, and is the bond's all the same.
    coalesce(bonds.firm_id, ratings.firm_id) as firm_id,
    ratings.bond_id,
    ratings.date,
    -- Under two spellings, an agency's old rating would outlive its new one.
    case
        when ratings.agency ilike 'moody%' then 'moodys'
        when ratings.agency ilike 'fitch%' then 'fitch'
        when regexp_matches(ratings.agency, '^(s ?& ?p|sn?p$|standard.*poor)', 'i') then 's&p'
        else coalesce(lower(ratings.agency), 'unnamed')
    end as agency,
    max(scale.notch) as notch
from ratings
inner join scale on ratings.rating = scale.symbol
left join bonds on ratings.bond_id = bonds.bond_id
where ratings.status = 'used'
group by all
