-- Fair spreads out of sample: their error beside that of the rating's median, and how often the 80% range holds.
-- depends_on: {{ ref('rpt_fair_spread_accuracy') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, rating_bucket, mean_absolute_log_error, baseline_log_error, error_ratio,
    100 * in_range_share as in_range_pct, case_count, firm_count
from build_info, rpt_fair_spread_accuracy
order by
    instrument_type,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1))
