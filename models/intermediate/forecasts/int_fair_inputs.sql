{{ config(materialized='view') }}

-- One row per observation or firm-month point, with the inputs of its fair spread and the spread to learn from.
with known as (
    select
        points.*,
        notches.notch,
        {% for name in [
            'is_callable', 'is_putable', 'is_convertible', 'seniority', 'amount_issued', 'maturity_dispute_years'
        ] %}
            bonds.{{ name }},
        {% endfor %}
        predictors.* exclude (firm_id, date, log_market_cap, log_equity_vol),
        points.date - points.equity_date <= {{ var('market_data_max_age_days') }} and not points.has_stale_price
            as has_shares,
        if(has_shares, points.market_cap, null) as equity,
        if(has_shares, nullif(coalesce(points.equity_vol_3y, points.equity_vol_1y, points.equity_vol_ewma), 0), null)
            as usual_vol,
        nullif(points.weighted_liabilities, 0) / (points.weighted_liabilities + equity) as leverage
    from {{ ref('int_pricing_points') }} as points
    left join {{ ref('rating_notches') }} as notches on points.rating = notches.rating
    left join {{ ref('dim_bonds') }} as bonds
        on if(points.instrument_type = 'bond', points.instrument_id, null) = bonds.bond_id
    left join {{ ref('int_firm_predictors') }} as predictors
        on points.firm_id = predictors.firm_id and points.date + 1 - day(points.date + 1)::integer = predictors.date
    where points.equity_fall is null and points.firm_id is not null
)

select
    point_id,
    instrument_type,
    instrument_id,
    firm_id,
    date,
    coalesce(z_spread_bps, over_government_bps) as observed_spread_bps,
    case
        when unusable_reason is not null then unusable_reason
        when maturity_years <= 1 / 6 then 'maturity_too_short'
        when maturity_dispute_years > 2 then 'disputed_maturity'
        when notch is null and usual_vol + equity is null then 'no_rating_or_equity'
    end as no_fair_reason,
    if(no_fair_reason is null and not is_outlier and observed_spread_bps >= 1, ln(observed_spread_bps), null)
        as log_spread,
    ln({{ bounded('-ln(leverage) / (1 - leverage) / usual_vol', 0.5, 30) }}) as log_distance_to_default,
    leverage,
    ln(usual_vol) as log_equity_vol,
    ln(if(has_shares, nullif(equity_vol_ewma, 0), null)) as log_recent_vol,
    ln(equity * size_rate / 1e9) as log_market_cap,
    notch,
    greatest(notch - 10, 0) + 0 * notch as notches_below_investment_grade,
    ln(greatest(known.maturity_years, 0.5)) as log_maturity,
    least(maturity_years, 30) as maturity_years,
    coalesce(is_callable and not_plain_reason is not null, false)::integer as is_callable,
    coalesce(is_putable or is_convertible, false)::integer as has_holders_option,
    coalesce(seniority <> 'senior', false)::integer as is_subordinated,
    coupon_pct,
    ln(nullif(amount_issued, 0) * size_rate / 1e8) as log_amount,
    {% for name in ['return_on_assets', 'dividends_to_assets', 'past_return', 'book_leverage'] %}
        {{ name }},
    {% endfor %}
    (sector = 'financial')::integer as is_financial,
    (sector = 'utility')::integer as is_utility
from known
