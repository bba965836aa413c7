-- The risk-neutral default probability that CDS quotes imply, by tenor and rating.
-- depends_on: {{ ref('fct_cds_default_probabilities') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, maturity_years, rating_bucket, recovery_rate,
    avg(quoted_spread_bps) as mean_quoted_spread_bps,
    100 * avg(implied_default_probability) as mean_default_probability_pct,
    100 * median(implied_default_probability) as median_default_probability_pct,
    count(implied_default_probability) as observation_count
from build_info, fct_cds_default_probabilities
group by data_source, maturity_years, rating_bucket, recovery_rate
order by
    maturity_years,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1))
