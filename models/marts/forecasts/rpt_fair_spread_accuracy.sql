with quotes as (
    select
        *,
        last_day(date) as month
    from {{ ref('fct_fair_spreads') }}
    where observed_spread_bps >= 1 and not is_outlier
),

-- The naive rival: the median of other firms in the same bucket and month.
compared as (
    select
        *,
        median(observed_spread_bps) over (
            partition by instrument_type, month, rating_bucket order by firm_id
            rows between unbounded preceding and unbounded following exclude group
        ) as bucket_median_bps
    from quotes
)

select
    instrument_type,
    coalesce(rating_bucket, 'all') as rating_bucket,
    count(*) as case_count,
    count(distinct firm_id) as firm_count,
    avg(abs(ln(fair_spread_bps / observed_spread_bps))) as mean_absolute_log_error,
    avg(abs(ln(bucket_median_bps / observed_spread_bps))) as baseline_log_error,
    mean_absolute_log_error / nullif(baseline_log_error, 0) as error_ratio,
    avg((observed_spread_bps between low_bps and high_bps)::integer) as in_range_share
from compared
where fair_spread_bps is not null and bucket_median_bps is not null
group by instrument_type, rollup(compared.rating_bucket)
order by all
