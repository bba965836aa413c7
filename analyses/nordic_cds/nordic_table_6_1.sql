-- Nordic CDS study, Table 6.1: model and five-year CDS spreads by rating and period, with error measures and t-tests.
-- Statistics are of each bucket's monthly series; firms are in their average rating.
-- depends_on: {{ ref('rpt_spreads_by_rating_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, scenario, period, rating_bucket,
    mean_model_spread_bps, sd_model_spread_bps, mean_observed_spread_bps, sd_observed_spread_bps,
    100 * mean_explained_share as explained_pct, 100 * sd_explained_share as sd_explained_pct,
    mean_error_bps as me_bps, sd_error_bps as sd_me_bps,
    100 * mean_relative_error as mpe_pct, 100 * sd_relative_error as sd_mpe_pct,
    mean_absolute_error_bps as mae_bps, sd_absolute_error_bps as sd_mae_bps,
    100 * mean_absolute_relative_error as mape_pct, 100 * sd_absolute_relative_error as sd_mape_pct,
    t_statistic, p_value, firm_count, sample_size as month_count
from build_info, rpt_spreads_by_rating_period
left join dim_periods using (period_set, period)
where
    instrument_type = 'cds' and weighting = 'month_average_rating'
    and period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    scenario <> 'nordic_cds', scenario, start_date nulls first, period,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
