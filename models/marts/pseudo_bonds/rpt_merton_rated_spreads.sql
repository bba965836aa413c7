select
    sums.instrument_type,
    sums.scheme,
    filters.is_debt_filtered,
    period_dates.period_set,
    period_dates.period,
    sums.merton_bucket as rating_bucket,
    sum(sums.size)::bigint as observation_count,
    sum(sums.observed_sum) / sum(sums.size) as mean_observed_spread_bps,
    sum(sums.model_sum) / sum(sums.size) as mean_model_spread_bps
from {{ ref('int_merton_rated_sums') }} as sums
inner join {{ ref('int_period_dates') }} as period_dates on sums.span_start = period_dates.date
cross join unnest([false, true]) as filters (is_debt_filtered)
where period_dates.period_set <> 'year' and (sums.passes_filter or not filters.is_debt_filtered)
group by all
order by all
