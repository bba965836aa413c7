-- Each current bond and CDS beside its fair spread, the cheapest first.
-- depends_on: {{ ref('bi_rich_and_cheap') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, instrument_id, firm_name, date, rating_bucket,
    observed_spread_bps, fair_spread_bps, low_bps, high_bps, verdict
from build_info, bi_rich_and_cheap
order by observed_spread_bps / fair_spread_bps desc, instrument_type asc, instrument_id asc
