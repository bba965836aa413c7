-- The agencies' actions, and one more that ends a rating whose source has fallen silent. Silence alone
-- is no sign, as a rating can stand for decades. It is one in a source that used to speak often.
{% set silence = var('rating_silence_days') %}

with ratings as (select * from {{ ref('stg_ratings') }}),

-- A source that repeats an unchanged rating at even intervals, and then stops.
repeats as (
    select
        *,
        date - lag(date) over own as gap_days,
        lag(date) over own - lag(date, 2) over own as gap_before,
        lag(date, 2) over own - lag(date, 3) over own as first_gap,
        notch = lag(notch) over own or lag(notch) over own = lag(notch, 2) over own as is_repeated,
        date + greatest({{ silence }}, 2 * gap_days)::integer + 1 as lapses_on,
        lead(date, 1, 'infinity'::date) over own as next_date
    from ratings
    window own as (partition by firm_id, bond_id, agency order by date)
),

-- An agency that acted on a dozen days in two years, and then on no one.
silences as (
    select
        agency,
        date + {{ silence }} + 1 as lapses_on
    from (select distinct
        agency,
        date
    from ratings) as days
    window own as (partition by agency order by date)
    qualify
        count(*) over (own range between interval 730 day preceding and current row) >= 12
        and lead(date, 1, 'infinity'::date) over own > lapses_on
)

select * from ratings
union all by name
(
    select
        firm_id,
        bond_id,
        agency,
        lapses_on as date
    from repeats
    where
        is_repeated and next_date > lapses_on
        and abs(gap_days - gap_before) <= 5 and abs(gap_before - first_gap) <= 5
    union
    select
        ratings.firm_id,
        ratings.bond_id,
        ratings.agency,
        silences.lapses_on as date
    from ratings
    inner join silences on ratings.agency = silences.agency and ratings.date < silences.lapses_on
)
