{{ in_batches(['instrument_type', 'period_set'], 'int_samples', sized_by=['fct_observed_spreads']) }}

select
    vols.instrument_type,
    period_dates.period_set,
    period_dates.period,
    floor(10 * vols.leverage) / 10 as leverage_from,
    count(*) as observation_count,
    count(*) - count(vols.implied_asset_vol) as unsolved_count,
    median(vols.asset_vol) as median_asset_vol,
    {{ quartiles('implied_asset_vol', 'vols.implied_asset_vol') }}
from {{ ref('fct_implied_asset_vols') }} as vols
inner join {{ ref('int_period_dates') }} as period_dates on vols.date = period_dates.date
group by all
order by all
