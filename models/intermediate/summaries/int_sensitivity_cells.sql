{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- Prices each sensitivity run, and keeps only its monthly sums.
with priced as (
    select
        claims.*,
        trimmed.point_id is not null as is_trimmed,
        if(input_problem is null, model_spread_bps({{ claim() }}), null) as model_spread_bps
    from {{ ref('int_scenario_claims') }} as claims
    left join {{ ref('int_trimmed_observations') }} as trimmed
        on claims.scenario = trimmed.scenario and claims.point_id = trimmed.point_id
    where is_sensitivity and instrument_type <> 'firm'
),

observations as (
    select
        * exclude (rating, rating_bucket),
        coalesce(implied_rating, priced.rating) as rating,
        coalesce(implied_bucket, priced.rating_bucket) as rating_bucket,
        case
            when input_problem is not null then input_problem
            when is_trimmed then 'trimmed'
            when model_spread_bps is null then 'outside_model_domain'
        end as exclusion_reason
    from priced
)

{{ month_cells('observations') }}
