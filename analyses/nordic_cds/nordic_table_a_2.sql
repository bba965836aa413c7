-- Nordic CDS study, Table A.2: the whole period at recoveries of 32.4%, 51.31% and 81.9%, correctly and as
-- published. Statistics are of each bucket's monthly series; firms are in their average rating.
-- depends_on: {{ ref('rpt_spreads_by_rating_period') }}
-- depends_on: {{ ref('rpt_sensitivities_by_rating_period') }}
-- depends_on: {{ ref('dim_scenarios') }}
-- depends_on: {{ ref('dim_sensitivities') }}
-- depends_on: {{ ref('build_info') }}
with summary as (
    select * from rpt_spreads_by_rating_period
    union all
    select * from rpt_sensitivities_by_rating_period
),

runs as (
    select * from dim_scenarios
    where scenario in ('nordic_cds', 'nordic_cds_as_published')
    union all
    select * from dim_sensitivities
    where is_built_in and based_on in ('nordic_cds', 'nordic_cds_as_published')
)

select
    build_info.data_source,
    summary.scenario,
    runs.recovery_rate,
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
from summary
inner join runs on summary.scenario = runs.scenario
cross join build_info
where
    summary.instrument_type = 'cds'
    and summary.period_set = coalesce(getvariable('period_set'), 'nordic')
    and summary.period = 'all'
    and summary.weighting = 'month_average_rating'
order by
    runs.model,
    runs.recovery_rate,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(summary.rating_bucket, ' ', 1)),
    summary.rating_bucket
