-- Sums over a decomposed scenario's observations that share an instrument, a stretch of a month and a rating.
-- The model's spread is split in the ratio of its yields on the real-world and risk-neutral probabilities.
with spreads as (
    select
        *,
        try(
            ln(1 - (1 - recovery_rate) * real_world_default_probability)
            / ln(1 - (1 - recovery_rate) * default_probability)
        ) as exact_ratio,
        case
            when default_probability = 0 then 0
            when default_probability < 1e-7 then real_world_default_probability / default_probability
            else coalesce(exact_ratio, 1)
        end as loss_ratio
    from {{ ref('fct_model_spreads') }}
    where list_contains({{ var('decomposed_scenarios') }}, scenario) and real_world_default_probability is not null
)

select
    scenario,
    instrument_type,
    instrument_id,
    stretches.stretch_start,
    rating_bucket,
    count(*) as size,
    count(assumptions) as assumed_count,
    avg(observed_spread_bps) as observed_bps,
    avg(model_spread_bps) as model_bps,
    avg(model_spread_bps * if(isfinite(loss_ratio), loss_ratio, 1)) as loss_bps
from spreads
inner join {{ ref('int_date_stretches') }} as stretches on spreads.date = stretches.date
group by scenario, instrument_type, instrument_id, stretches.stretch_start, rating_bucket
