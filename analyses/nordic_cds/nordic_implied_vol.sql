-- Nordic CDS study, Appendix A.3: the asset volatility implied by observed spreads, against leverage.
-- depends_on: {{ ref('rpt_implied_vol_by_leverage') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, instrument_type, period, leverage_from, observation_count, unsolved_count,
    median_asset_vol, median_implied_asset_vol, q1_implied_asset_vol, q3_implied_asset_vol
from build_info, rpt_implied_vol_by_leverage
left join dim_periods using (period_set, period)
where period_set = coalesce(getvariable('period_set'), 'nordic')
order by instrument_type desc, start_date asc nulls first, period asc, leverage_from asc
