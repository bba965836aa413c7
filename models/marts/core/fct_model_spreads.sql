{{ by_scenario() }}

select
    scenario,
    instrument_type,
    instrument_id,
    date,
    firm_id,
    maturity_years,
    {{ model_columns() }},
    coupon,
    coupon_frequency,
    observed_spread_bps,
    spread_basis,
    mispricing_bps,
    {{ share_of_observed('model_spread_bps') }} as explained_share
from {{ ref('int_trimmed_prices') }}
where instrument_type <> 'firm' and exclusion_reason is null
