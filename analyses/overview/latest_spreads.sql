-- Each bond and CDS at the latest date, with how unusual its mispricing is for itself and for its rating peers.
-- depends_on: {{ ref('rpt_latest_spreads') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    latest.scenario,
    latest.instrument_type,
    latest.instrument_id,
    latest.firm_name,
    latest.date,
    latest.is_current,
    latest.rating_bucket,
    latest.observed_spread_bps,
    latest.model_spread_bps,
    latest.mispricing_bps,
    latest.own_z_score,
    latest.own_percentile,
    latest.peer_percentile,
    latest.exclusion_reason
from rpt_latest_spreads as latest
cross join build_info
order by
    latest.scenario asc, latest.is_current desc, abs(latest.own_z_score) desc,
    latest.instrument_type asc, latest.instrument_id asc
