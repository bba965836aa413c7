with rated as (
    select
        spreads.*,
        unnest(['model', 'actual']) as scheme,
        unnest([
            {{ nearest_bucket('curves.model_rates', 'spreads.default_probability', 'spreads.maturity_years') }},
            {{ nearest_bucket('curves.actual_rates', 'spreads.default_probability', 'spreads.maturity_years') }}
        ]) as merton_bucket
    from {{ ref('fct_model_spreads') }} as spreads
    asof inner join {{ ref('int_default_rate_curves') }} as curves on spreads.maturity_years >= curves.from_years
    where spreads.scenario = 'merton_two_equation'
)

select
    rated.instrument_type,
    rated.scheme,
    filters.is_debt_filtered,
    period_dates.period_set,
    period_dates.period,
    rated.merton_bucket as rating_bucket,
    count(*) as observation_count,
    avg(rated.observed_spread_bps) as mean_observed_spread_bps,
    avg(rated.model_spread_bps) as mean_model_spread_bps
from rated
inner join {{ ref('int_period_dates') }} as period_dates on rated.date = period_dates.date
cross join unnest([false, true]) as filters (is_debt_filtered)
where
    period_dates.period_set <> 'year'
    and (not filters.is_debt_filtered or rated.debt < {{ var('max_debt_to_equity') }} * rated.market_cap)
group by all
order by all
