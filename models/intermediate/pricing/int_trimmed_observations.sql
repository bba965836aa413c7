-- One row per scenario and observation in a tail of the mispricing. Ties at the edge are kept.
with priced as (
    select
        scenario,
        point_id,
        instrument_type,
        trim_share,
        model_spread_bps({{ claim() }}) - observed_spread_bps as mispricing_bps
    from {{ ref('int_scenario_claims') }}
    where trim_share > 0 and instrument_type <> 'firm' and input_problem is null
)

select
    scenario,
    point_id
from priced
where mispricing_bps is not null
window sample as (partition by scenario, instrument_type)
qualify
    least(count(*) over (sample order by mispricing_bps asc), count(*) over (sample order by mispricing_bps desc))
    <= floor(trim_share * count(*) over sample + 1e-9)
