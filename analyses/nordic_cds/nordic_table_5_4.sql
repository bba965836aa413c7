-- Nordic CDS study, Table 5.4: CDS spreads and model inputs by rating and period.
-- Means with 10th and 90th percentiles over firm-months; firms are in their average rating.
-- depends_on: {{ ref('rpt_inputs_by_rating_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, period, rating_bucket,
    mean_observed_spread_bps, p10_observed_spread_bps, p90_observed_spread_bps,
    mean_leverage, p10_leverage, p90_leverage,
    mean_equity_vol, p10_equity_vol, p90_equity_vol,
    mean_asset_vol, p10_asset_vol, p90_asset_vol,
    mean_payout_ratio, p10_payout_ratio, p90_payout_ratio,
    firm_count, firm_month_count
from build_info, rpt_inputs_by_rating_period
left join dim_periods using (period_set, period)
where instrument_type = 'cds' and period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    scenario <> 'nordic_cds', scenario, start_date nulls first, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
