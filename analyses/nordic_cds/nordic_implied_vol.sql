-- Nordic CDS study, Appendix A.3: the asset volatility implied by observed spreads, against leverage.
-- depends_on: {{ ref('rpt_implied_vol_by_leverage') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.instrument_type,
    summary.period,
    summary.leverage_from,
    summary.observation_count,
    summary.unsolved_count,
    summary.median_asset_vol,
    summary.median_implied_asset_vol,
    summary.q1_implied_asset_vol,
    summary.q3_implied_asset_vol
from rpt_implied_vol_by_leverage as summary
left join dim_periods on summary.period_set = dim_periods.period_set and summary.period = dim_periods.period
cross join build_info
where summary.period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    summary.instrument_type desc,
    dim_periods.start_date asc nulls first,
    summary.period asc,
    summary.leverage_from asc
