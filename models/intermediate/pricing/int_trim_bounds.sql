-- One row per trimming scenario and instrument type: the range of mispricing that it keeps.
with samples as (
    select
        scenario,
        instrument_type,
        list_sort(list(mispricing_bps)) as sorted,
        floor(any_value(trim_share) * count(*) + 1e-9)::bigint as cut
    from {{ ref('int_scenario_prices') }}
    where trim_share > 0 and instrument_type <> 'firm' and exclusion_reason is null
    group by scenario, instrument_type
)

select
    scenario,
    instrument_type,
    sorted[1 + cut] as lowest_kept,
    sorted[-1 - cut] as highest_kept
from samples
