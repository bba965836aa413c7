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
),

days as (
    select
        instrument_type,
        scheme,
        date,
        merton_bucket,
        debt < {{ var('max_debt_to_equity') }} * market_cap as passes_filter,
        count(*) as size,
        sum(observed_spread_bps) as observed_sum,
        sum(model_spread_bps) as model_sum
    from rated
    group by all
)

select
    days.instrument_type,
    days.scheme,
    filters.is_debt_filtered,
    period_dates.period_set,
    period_dates.period,
    days.merton_bucket as rating_bucket,
    sum(days.size)::bigint as observation_count,
    sum(days.observed_sum) / sum(days.size) as mean_observed_spread_bps,
    sum(days.model_sum) / sum(days.size) as mean_model_spread_bps
from days
inner join {{ ref('int_period_dates') }} as period_dates on days.date = period_dates.date
cross join unnest([false, true]) as filters (is_debt_filtered)
where period_dates.period_set <> 'year' and (days.passes_filter or not filters.is_debt_filtered)
group by all
order by all
