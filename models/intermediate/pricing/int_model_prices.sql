-- The rows of the named scenarios, priced once for the marts. Sensitivity runs keep no rows.
select
    scenario,
    instrument_type,
    instrument_id,
    date,
    firm_id,
    maturity_years,
    {{ model_columns() }},
    model,
    cds_pricing,
    coupon,
    coupon_frequency,
    equity_fall,
    vol_rise,
    observed_spread_bps,
    spread_basis,
    mispricing_bps,
    exclusion_reason
from {{ ref('int_trimmed_prices') }}
where not is_sensitivity
