with spreads as not materialized (select * from {{ ref('int_recent_spreads') }}),

latest as (
    select
        scenarios.scenario,
        observed.instrument_type,
        observed.instrument_id,
        observed.firm_id,
        observed.date,
        observed.is_current,
        observed.maturity_years,
        coalesce(spreads.rating_bucket, observed.rating_bucket) as rating_bucket,
        coalesce(spreads.observed_spread_bps, {{ best_bond_spread('observed') }}) as observed_spread_bps,
        spreads.model_spread_bps,
        spreads.mispricing_bps,
        excluded.reason as exclusion_reason
    from {{ ref('int_latest_observations') }} as observed
    cross join {{ ref('dim_scenarios') }} as scenarios
    left join spreads
        on
            {{ same_instrument('observed', 'spreads') }}
            and observed.date = spreads.date and scenarios.scenario = spreads.scenario
    left join {{ ref('excluded_observations') }} as excluded
        on
            {{ same_instrument('observed', 'excluded') }}
            and observed.date = excluded.date and scenarios.scenario = excluded.scenario
),

own_past as (
    select
        latest.scenario,
        latest.instrument_type,
        latest.instrument_id,
        count(*) as size,
        avg(past.mispricing_bps) as mean_bps,
        stddev_samp(past.mispricing_bps) as sd_bps,
        avg(1 + sign(latest.mispricing_bps - past.mispricing_bps)) / 2 as percentile
    from latest
    inner join spreads as past
        on
            {{ same_instrument('latest', 'past') }} and latest.scenario = past.scenario
            and latest.date - past.date between 1 and {{ var('latest_history_days') }}
    group by latest.scenario, latest.instrument_type, latest.instrument_id
),

-- Peers are the bucket's instruments less the firm's own, which would be unusual together.
ranked as (
    select
        *,
        count(*) over bucket - count(*) over firm as peer_count,
        (sum(mispricing_bps) over bucket - sum(mispricing_bps) over firm) / nullif(peer_count, 0) as peer_mean_bps,
        (
            rank() over (bucket order by mispricing_bps) - rank() over (firm order by mispricing_bps)
            + count(*) over (bucket order by mispricing_bps) - count(*) over (firm order by mispricing_bps)
        ) / 2 / nullif(peer_count, 0) as peer_percentile
    from latest
    where is_current and exclusion_reason is null
    window
        bucket as (partition by scenario, instrument_type, rating_bucket),
        firm as (partition by scenario, instrument_type, rating_bucket, firm_id)
)

select
    latest.*,
    firms.name as firm_name,
    coalesce(own_past.size, 0) as own_count,
    own_past.mean_bps as own_mean_mispricing_bps,
    if(own_count >= {{ var('latest_min_history') }}, own_past.percentile, null) as own_percentile,
    if(
        own_count >= {{ var('latest_min_history') }} and own_past.sd_bps > 1e-6,
        (latest.mispricing_bps - own_past.mean_bps) / own_past.sd_bps,
        null
    ) as own_z_score,
    ranked.peer_count,
    ranked.peer_mean_bps as peer_mean_mispricing_bps,
    if(ranked.peer_count >= {{ var('latest_min_peers') }}, ranked.peer_percentile, null) as peer_percentile,
    fair.fair_spread_bps,
    fair.low_bps,
    fair.high_bps,
    fair.observed_spread_bps as judged_spread_bps,
    case
        when fair.is_outlier then null
        when fair.observed_spread_bps > fair.high_bps then 'cheap'
        when fair.observed_spread_bps < fair.low_bps then 'rich'
        when fair.observed_spread_bps <= fair.high_bps then 'fair'
    end as verdict
from latest
left join {{ ref('fct_fair_spreads') }} as fair on {{ same_instrument('latest', 'fair') }} and latest.date = fair.date
left join ranked on {{ same_instrument('latest', 'ranked') }} and latest.scenario = ranked.scenario
left join own_past on {{ same_instrument('latest', 'own_past') }} and latest.scenario = own_past.scenario
left join {{ ref('dim_firms') }} as firms on latest.firm_id = firms.firm_id
order by latest.scenario, latest.instrument_type, latest.instrument_id
