-- Nordic CDS study, Table 8.2: Table 6.1 with a recovery of 51.31%, correctly and as published. Statistics are of
-- each bucket's monthly series; firms are in their average rating.
-- depends_on: {{ ref('rpt_sensitivities_by_rating_period') }}
-- depends_on: {{ ref('dim_periods') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.scenario,
    summary.period,
    summary.rating_bucket,
    summary.mean_model_spread_bps,
    summary.sd_model_spread_bps,
    summary.mean_observed_spread_bps,
    summary.sd_observed_spread_bps,
    100 * summary.mean_explained_share as explained_pct,
    100 * summary.sd_explained_share as sd_explained_pct,
    summary.mean_error_bps as me_bps,
    summary.sd_error_bps as sd_me_bps,
    100 * summary.mean_relative_error as mpe_pct,
    100 * summary.sd_relative_error as sd_mpe_pct,
    summary.mean_absolute_error_bps as mae_bps,
    summary.sd_absolute_error_bps as sd_mae_bps,
    100 * summary.mean_absolute_relative_error as mape_pct,
    100 * summary.sd_absolute_relative_error as sd_mape_pct,
    summary.t_statistic,
    summary.p_value,
    summary.firm_count,
    summary.sample_size as month_count
from rpt_sensitivities_by_rating_period as summary
left join dim_periods on summary.period_set = dim_periods.period_set and summary.period = dim_periods.period
cross join build_info
where
    summary.instrument_type = 'cds'
    and summary.period_set = coalesce(getvariable('period_set'), 'nordic')
    and summary.scenario in ('nordic_cds_recovery_51', 'nordic_cds_as_published_recovery_51')
order by
    summary.scenario desc,
    dim_periods.start_date asc nulls first,
    summary.period asc,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket asc
