{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- Sums over a decomposed scenario's observations that share an instrument, a stretch of a month and a rating.
-- The model's spread is split in the ratio of its yields on the real-world and risk-neutral probabilities.
{{ with_probabilities() }},

spreads as (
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
    from priced
    where
        list_contains({{ var('decomposed_scenarios') }}, scenario)
        and instrument_type <> 'firm' and real_world_default_probability is not null
)

select
    scenario,
    firm_group,
    instrument_type,
    instrument_id,
    stretch_start,
    rating_bucket,
    count(*) as size,
    count(*) filter (where assumption_bits > 0) as assumed_count,
    avg(observed_spread_bps) as observed_bps,
    avg(model_spread_bps) as model_bps,
    avg(model_spread_bps * if(isfinite(loss_ratio), loss_ratio, 1)) as loss_bps
from spreads
group by scenario, firm_group, instrument_type, instrument_id, stretch_start, rating_bucket
