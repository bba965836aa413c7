{% macro observation_key() -%}
    scenario, instrument_type, instrument_id, date, firm_id
{%- endmacro %}


{% macro firm_month_key() -%}
    scenario, firm_id, date, maturity_years
{%- endmacro %}


{# The inputs and results that every priced row carries, whether of an instrument or a firm. #}
{% macro model_columns() -%}
    rating,
    rating_bucket,
    sector,
    equity_date,
    horizon_years,
    market_cap,
    market_to_book,
    debt,
    accrued_dividends,
    accrued_interest,
    accrued_fixed_costs,
    asset_value,
    leverage,
    equity_vol,
    asset_vol,
    payout_ratio,
    rate,
    rate_curve,
    recovery_rate,
    default_boundary,
    has_partial_debt,
    has_uncertain_share_count,
    default_probability,
    real_world_default_probability,
    model_spread_bps
{%- endmacro %}


{# The columns of int_scenarios that are published. #}
{% macro scenario_options() -%}
    * exclude (
        is_sensitivity, is_norwegian, has_fixed_costs, accrues_payments, coupon_source, calibration,
        defaults_at_maturity
    )
{%- endmacro %}


{# From a row of int_fair_estimates. #}
{% macro fair_range() -%}
    fair_spread_bps,
    fair_spread_bps * exp(-log_half_range) as low_bps,
    fair_spread_bps * exp(log_half_range) as high_bps,
    peer_firm_count
{%- endmacro %}
