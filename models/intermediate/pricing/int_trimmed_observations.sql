{{ by_scenario('trim_share > 0') }}

-- One row per scenario and observation in a tail of the mispricing. Ties at the edge are kept.
with ranked as (
    select
        scenario,
        instrument_type,
        instrument_id,
        date,
        model_spread_bps - observed_spread_bps as mispricing_bps,
        floor(trim_share * count(*) over (partition by instrument_type) + 1e-9) as cut,
        count(*) over (partition by instrument_type order by mispricing_bps asc) as from_lowest,
        count(*) over (partition by instrument_type order by mispricing_bps desc) as from_highest
    from {{ ref('int_scenario_prices') }}
    where instrument_type <> 'firm' and model_spread_bps is not null
)

select
    scenario,
    instrument_type,
    instrument_id,
    date
from ranked
where least(from_lowest, from_highest) <= cut
