{{ config(materialized='view') }}

select
    scenario,
    instrument_type,
    instrument_id,
    firm_id,
    firm_name,
    date,
    rating_bucket,
    maturity_years,
    coalesce(judged_spread_bps, observed_spread_bps) as observed_spread_bps,
    model_spread_bps,
    fair_spread_bps,
    low_bps,
    high_bps,
    verdict
from {{ ref('rpt_latest_spreads') }}
where scenario = {{ lead_scenario() }} and is_current
