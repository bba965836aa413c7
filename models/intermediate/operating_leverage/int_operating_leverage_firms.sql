{% set compared -%}
    scenario in ('operating_leverage_base', 'operating_leverage_senior', 'operating_leverage_pari_passu')
{%- endset %}

-- One row per scenario, instrument type, period, firm and rating group, with the firm's mean
-- spreads. Only observations that all three scenarios price count, so that they can be compared.
with spreads as (
    select * from {{ ref('int_priced_points') }}
    where {{ compared }} and instrument_type <> 'firm'
),

unpriced as (
    select * from {{ ref('int_exclusions') }}
    where {{ compared }}
),

scenarios as (
    select * from {{ ref('int_scenarios') }}
    where {{ compared }}
),

span_means as (
    select
        spreads.scenario,
        spreads.instrument_type,
        spreads.instrument_id,
        spreads.firm_id,
        spreads.rating_bucket,
        if(spreads.rating_bucket in ('AAA', 'AA', 'A'), 'A or better', spreads.rating_bucket) as rating_group,
        max(spreads.date) as last_date,
        count(*) as size,
        avg(spreads.model_spread_bps) as model_spread_bps,
        avg(spreads.observed_spread_bps) as observed_spread_bps
    from spreads
    anti join unpriced on spreads.point_id = unpriced.point_id
    where (select count(*) from scenarios) = 3
    group by
        spreads.scenario, spreads.instrument_type, spreads.instrument_id, spreads.firm_id, spreads.rating_bucket,
        spreads.span_start
)

select
    scenario,
    instrument_type,
    period_dates.period_set,
    period_dates.period,
    firm_id,
    coalesce(rating_group, 'all') as rating_group,
    arg_max(rating_bucket, (last_date, instrument_id)) as latest_rating_bucket,
    sum(size)::bigint as observation_count,
    weighted_avg(model_spread_bps, size) as model_spread_bps,
    weighted_avg(observed_spread_bps, size) as observed_spread_bps
from span_means
inner join {{ ref('int_period_dates') }} as period_dates on span_means.last_date = period_dates.date
group by
    scenario, instrument_type, period_dates.period_set, period_dates.period, firm_id, rollup(span_means.rating_group)
