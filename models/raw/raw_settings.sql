-- The vars that Python models need, since they cannot call var() themselves.
select
    {{ var('demo_firms') }}::integer as demo_firms,
    {{ var('demo_seed') }}::bigint as demo_seed,
    {{ var('demo_premia') }}::boolean as demo_premia,
    {{ var('confidence_level') }}::double as confidence_level,
    {{ var('bootstrap_draws') }}::integer as bootstrap_draws,
    {{ var('bootstrap_seed') }}::bigint as bootstrap_seed,
    {{ var('specification_recovery_rates') }}::double[] as specification_recovery_rates,
    {{ var('specification_boundaries') }}::double[] as specification_boundaries,
    {{ var('trading_days_per_year') }}::integer as trading_days_per_year,
    {{ var('pseudo_min_returns') }}::integer as pseudo_min_returns,
    {{ var('fair_min_firms') }}::integer as fair_min_firms,
    {{ var('max_rejected_share') }}::double as max_rejected_share
