select
    intervals.*,
    summaries.observation_count,
    summaries.firm_count,
    summaries.assumed_share,
    summaries.explained_share_of_means,
    {{ var('confidence_level') }}::double as confidence_level
from {{ ref('int_share_intervals') }} as intervals
inner join {{ ref('rpt_spreads_by_rating_period') }} as summaries
    on
        intervals.scenario = summaries.scenario
        and intervals.instrument_type = summaries.instrument_type
        and intervals.period_set = summaries.period_set
        and intervals.period = summaries.period
        and intervals.rating_bucket = summaries.rating_bucket
        and summaries.weighting = 'observation'
order by intervals.scenario, intervals.instrument_type, intervals.period_set, intervals.period, intervals.rating_bucket
