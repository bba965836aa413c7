-- The risk-neutral default probability that CDS quotes imply, by tenor and rating.
-- depends_on: {{ ref('fct_cds_default_probabilities') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.maturity_years,
    summary.rating_bucket,
    summary.recovery_rate,
    avg(summary.quoted_spread_bps) as mean_quoted_spread_bps,
    100 * avg(summary.implied_default_probability) as mean_default_probability_pct,
    100 * median(summary.implied_default_probability) as median_default_probability_pct,
    count(summary.implied_default_probability) as observation_count
from fct_cds_default_probabilities as summary
cross join build_info
group by build_info.data_source, summary.maturity_years, summary.rating_bucket, summary.recovery_rate
order by
    summary.maturity_years,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1))
