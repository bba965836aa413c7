with by_observation as (
    select
        * exclude (grouped_by, group_name, correlation, min_observed_spread_bps, max_observed_spread_bps),
        'observation' as weighting,
        group_name as rating_bucket,
        sample_size as observation_count
    from {{ ref('int_observation_statistics') }}
    where grouped_by in ('all', 'rating_bucket')
),

weightings as (
    {{ by_period('by_observation') }}
    union all by name
    select * exclude (is_sensitivity) from {{ ref('int_monthly_statistics') }}
    where not is_sensitivity
)

select
    *,
    {{ caution() }} as caution
from weightings
order by scenario, instrument_type, weighting, period_set, period, rating_bucket
