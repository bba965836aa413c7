-- The vars that Python models need, since they cannot call var() themselves.
select
    {{ var('demo_firms') }}::integer as demo_firms,
    {{ var('demo_seed') }}::bigint as demo_seed,
    {{ var('max_rejected_share') }}::double as max_rejected_share
