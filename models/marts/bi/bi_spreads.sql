{{ config(materialized='view') }}

select
    facts.scenario,
    facts.instrument_type,
    facts.instrument_id,
    facts.date,
    facts.firm_id,
    firms.name as firm_name,
    facts.sector,
    facts.rating_bucket,
    facts.maturity_years,
    facts.observed_spread_bps,
    facts.model_spread_bps,
    facts.mispricing_bps,
    facts.assumptions
from {{ ref('fct_model_spreads') }} as facts
left join {{ ref('dim_firms') }} as firms on facts.firm_id = firms.firm_id
where facts.scenario = {{ lead_scenario() }}
