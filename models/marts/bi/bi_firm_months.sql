{{ config(materialized='view') }}

select
    facts.scenario,
    facts.firm_id,
    firms.name as firm_name,
    facts.date,
    facts.sector,
    facts.rating_bucket,
    facts.leverage,
    facts.asset_vol,
    facts.rate,
    facts.payout_ratio,
    facts.drift_adjustment,
    facts.recovery_rate,
    facts.default_boundary,
    facts.horizon_years,
    facts.default_probability,
    facts.model_spread_bps
from {{ ref('fct_firm_credit_risk') }} as facts
left join {{ ref('dim_firms') }} as firms on facts.firm_id = firms.firm_id
where facts.scenario = {{ lead_scenario() }} and facts.maturity_years = 5
