-- One row per scenario in the league and observation that all of them price.
with spreads as (select * from {{ ref('fct_model_spreads') }}),

observed as (select * from {{ ref('fct_observed_spreads') }}),

entrants as (
    select
        *,
        count(*) over (partition by instrument_type) as entrant_count
    from {{ ref('int_league_entrants') }}
    where skip_reason is null
),

entered as (
    select
        spreads.*,
        entrants.entrant_count
    from spreads
    inner join entrants on spreads.scenario = entrants.scenario and spreads.instrument_type = entrants.instrument_type
),

common as (
    select
        instrument_type,
        instrument_id,
        date,
        last_day(date) as month,
        date = max(date) over (partition by instrument_type, instrument_id, month) as is_last_of_month
    from entered
    group by instrument_type, instrument_id, date
    having count(*) = any_value(entrant_count)
)

select
    entered.scenario,
    common.*,
    observed.rating_bucket,
    entered.model_spread_bps,
    entered.observed_spread_bps,
    entered.mispricing_bps
from entered
inner join common on {{ same_instrument('entered', 'common') }} and entered.date = common.date
inner join observed on {{ same_instrument('entered', 'observed') }} and entered.date = observed.date
