{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- One row per scenario and priced observation in the years up to its instrument's last.
with recent as (
    select
        points.firm_group,
        points.point_id
    from {{ ref('int_pricing_points') }} as points
    inner join {{ ref('int_latest_observations') }} as last_seen
        on
            {{ same_instrument('points', 'last_seen') }}
            and last_seen.date - points.date <= {{ var('latest_history_days') }}
)

select
    scenario,
    spreads.firm_group,
    instrument_type,
    instrument_id,
    date,
    rating_bucket,
    observed_spread_bps,
    model_spread_bps,
    mispricing_bps
from {{ ref('int_priced_points') }} as spreads
semi join recent on {{ same(['firm_group', 'point_id'], 'spreads', 'recent') }}
