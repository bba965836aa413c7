-- Each bond and CDS at the latest date, with how unusual its mispricing is for itself and for its rating peers.
-- depends_on: {{ ref('rpt_latest_spreads') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, instrument_type, instrument_id, firm_name, date, is_current, rating_bucket,
    observed_spread_bps, model_spread_bps, mispricing_bps,
    own_z_score, own_percentile, peer_percentile, exclusion_reason
from build_info, rpt_latest_spreads
order by scenario asc, is_current desc, abs(own_z_score) desc, instrument_type asc, instrument_id asc
