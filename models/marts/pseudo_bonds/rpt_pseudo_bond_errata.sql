-- Each erratum alone, on the rows that it and the correct method can both rate.
with bonds as (
    select * from {{ ref('int_pseudo_periods') }}
    where model_bucket is not null and period_set = 'all'
),

lives as (
    select
        *,
        spot / strike as cover,
        any_value(spot / strike) filter (where maturity_years = 0) over (partition by pseudo_bond_id) as final_cover
    from {{ ref('fct_pseudo_bonds') }}
    where kind = 'fixed'
),

-- LOOKS AHEAD: the study's shocks run from each past day to the price at maturity.
hindsight as (
    select
        today.pseudo_bond_id,
        today.date,
        avg((today.final_cover / earlier.cover < today.leverage)::integer) as default_probability
    from lives as today
    inner join lives as earlier on today.pseudo_bond_id = earlier.pseudo_bond_id and today.date >= earlier.date
    where today.final_cover is not null
    group by today.pseudo_bond_id, today.date
),

variants as (
    select
        unnest(['percent_times_10', 'annual_less_continuous']) as erratum,
        maturity_years,
        model_bucket,
        spread_bps,
        default_probability,
        unnest([spread_bps / 10, 1e4 * (exp(rate + spread_bps / 1e4) - 1 - rate)]) as published_spread_bps
    from bonds
    where underlying_type = 'index'
    union all
    select
        'shocks_to_maturity' as erratum,
        bonds.maturity_years,
        bonds.model_bucket,
        bonds.spread_bps,
        hindsight.default_probability,
        bonds.spread_bps as published_spread_bps
    from bonds
    inner join hindsight on bonds.pseudo_bond_id = hindsight.pseudo_bond_id and bonds.date = hindsight.date
    where bonds.kind = 'fixed'
    union all
    select
        'percent_against_fraction' as erratum,
        maturity_years,
        model_bucket,
        spread_bps,
        100 * bonds.default_probability as default_probability,
        spread_bps as published_spread_bps
    from bonds
    where underlying_type = 'stock'
),

sides as (
    select
        variants.erratum,
        unnest([false, true]) as is_published,
        unnest([
            variants.model_bucket,
            {{ nearest_bucket('curves.model_rates', 'variants.default_probability', 'variants.maturity_years') }}
        ]) as rating_bucket,
        unnest([variants.spread_bps, variants.published_spread_bps]) as spread_bps
    from variants
    asof inner join {{ ref('int_default_rate_curves') }} as curves on variants.maturity_years >= curves.from_years
),

trades as (
    select
        *,
        quantile_cont(spread_bps, {{ var('winsorizing_quantile') }}) over () as cap_bps
    from {{ ref('int_traded_bonds') }}
    where period_set = 'all'
)

select
    erratum,
    rating_bucket,
    count(*) filter (where not is_published) as correct_count,
    avg(spread_bps) filter (where not is_published) as correct_spread_bps,
    count(*) filter (where is_published) as published_count,
    avg(spread_bps) filter (where is_published) as published_spread_bps
from sides
group by erratum, rating_bucket
union all
select
    'winsorizing_drops_rows' as erratum,
    rating_bucket,
    count(*) as correct_count,
    avg(greatest(least(spread_bps, cap_bps), 0)) as correct_spread_bps,
    count(*) filter (where spread_bps between 0 and cap_bps) as published_count,
    avg(spread_bps) filter (where spread_bps between 0 and cap_bps) as published_spread_bps
from trades
group by rating_bucket
union all
select
    'merton_column_is_observed' as erratum,
    rating_bucket,
    observation_count as correct_count,
    mean_model_spread_bps as correct_spread_bps,
    observation_count as published_count,
    mean_observed_spread_bps as published_spread_bps
from {{ ref('rpt_merton_rated_spreads') }}
where instrument_type = 'bond' and scheme = 'model' and is_debt_filtered and period_set = 'all'
order by erratum, rating_bucket
