-- One row per issuer (bond_id NULL), or bond with ratings of its own, and date of a rating action.
with ratings as (select * from {{ ref('int_rating_actions') }}),

issuer_ratings as (
    select * from ratings
    where bond_id is null
),

subjects as (
    select distinct
        firm_id,
        bond_id
    from ratings
),

histories as (
    select
        subjects.firm_id,
        subjects.bond_id,
        list(distinct ratings.date) as dates,
        list(distinct ratings.agency) as agencies
    from subjects
    inner join ratings on subjects.firm_id = ratings.firm_id
    where ratings.bond_id is null or subjects.bond_id = ratings.bond_id
    group by all
),

grid as (
    select
        histories.firm_id,
        histories.bond_id,
        action_dates.date,
        all_agencies.agency
    from histories
    cross join unnest(histories.dates) as action_dates (date)
    cross join unnest(histories.agencies) as all_agencies (agency)
)

select
    grid.firm_id,
    grid.bond_id,
    grid.date,
    max(coalesce(own.notch, issuer_ratings.notch)) as notch,
    max(own.notch) as own_notch,
    max(if(own.notch is null, if(issuer_ratings.notch is null, null, issuer_ratings.date), own.date)) as rating_date
from grid
asof left join ratings as own
    on
        grid.firm_id = own.firm_id
        and grid.bond_id = own.bond_id
        and grid.agency = own.agency
        and grid.date >= own.date
asof left join issuer_ratings
    on
        grid.firm_id = issuer_ratings.firm_id
        and grid.agency = issuer_ratings.agency
        and grid.date >= issuer_ratings.date
group by all
