-- How much of the gap between an observed and a fair spread has closed some months later.
-- depends_on: {{ ref('rpt_fair_gap_closure') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, horizon_months,
    100 * closed_share as closed_pct, 100 * standard_error as standard_error_pct, case_count, firm_count
from build_info, rpt_fair_gap_closure
order by instrument_type, horizon_months
