select
    *,
    rank() over (
        partition by instrument_type, period_set, period, rating_bucket order by round(mean_absolute_error_bps, 6)
    ) as place
from {{ ref('int_league_scores') }}
where period_set <> 'year' or period <> 'all'
order by instrument_type, period_set, period, rating_bucket, place, scenario
