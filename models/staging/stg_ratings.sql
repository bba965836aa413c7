-- One row per agency's action on an issuer or bond. A NULL notch ends that agency's rating.
with ratings as (select * from {{ ref('raw_ratings') }}),

scale as (select * from {{ ref('rating_scale') }})

select
    ratings.firm_id,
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
where ratings.status = 'used'
group by all
