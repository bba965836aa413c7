-- One row per observation that every scenario in the league prices.
with observed as (select * from {{ ref('fct_observed_spreads') }}),

stretches as (select * from {{ ref('int_date_stretches') }}),

entrants as (
    select * from {{ ref('int_league_entrants') }}
    where skip_reason is null
),

unpriced as (
    select excluded.*
    from {{ ref('excluded_observations') }} as excluded
    semi join entrants on excluded.scenario = entrants.scenario and excluded.instrument_type = entrants.instrument_type
)

select
    observed.instrument_type,
    observed.instrument_id,
    observed.date,
    observed.rating_bucket,
    stretches.stretch_start,
    observed.date = max(observed.date) over (
        partition by observed.instrument_type, observed.instrument_id, last_day(observed.date)
    ) as is_last_of_month
from observed
inner join stretches on observed.date = stretches.date
anti join unpriced on {{ same_instrument('observed', 'unpriced') }} and observed.date = unpriced.date
