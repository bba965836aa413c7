select
    instrument_id,
    date,
    firm_id,
    maturity_years,
    rating_bucket,
    quoted_spread_bps,
    ln(1 + coalesce(swap_rate_pct, government_rate_pct) / 100) as rate,
    {{ var('cds_recovery_rate') }}::double as recovery_rate,
    cds_implied_default_probability(quoted_spread_bps / 1e4, rate, maturity_years, recovery_rate)
        as implied_default_probability,
    case
        when rate is null then 'no_curve'
        when implied_default_probability is null then 'outside_model_domain'
    end as no_probability_reason
from {{ ref('fct_observed_spreads') }}
where instrument_type = 'cds'
order by instrument_id, date
