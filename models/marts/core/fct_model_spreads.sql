{{ config(materialized='view') }}

{{ with_probabilities() }}

select
    {{ observation_key() }},
    maturity_years,
    {{ model_columns() }},
    coupon,
    coupon_frequency::integer as coupon_frequency,
    observed_spread_bps,
    spread_basis,
    mispricing_bps,
    explained_share,
    drift_adjustment,
    {{ assumption_texts() }} as assumptions
from priced
where instrument_type <> 'firm'
