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
    data_source, scenario, recovery_rate, rating_bucket,
    mean_model_spread_bps, sd_model_spread_bps, mean_observed_spread_bps, sd_observed_spread_bps,
    100 * mean_explained_share as explained_pct, 100 * sd_explained_share as sd_explained_pct,
    mean_error_bps as me_bps, sd_error_bps as sd_me_bps,
    100 * mean_relative_error as mpe_pct, 100 * sd_relative_error as sd_mpe_pct,
    mean_absolute_error_bps as mae_bps, sd_absolute_error_bps as sd_mae_bps,
    100 * mean_absolute_relative_error as mape_pct, 100 * sd_absolute_relative_error as sd_mape_pct,
    t_statistic, p_value, firm_count, sample_size as month_count
from build_info, summary
inner join runs using (scenario)
where
    instrument_type = 'cds' and period = 'all' and weighting = 'month_average_rating'
    and period_set = coalesce(getvariable('period_set'), 'nordic')
order by
    model, recovery_rate,
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], split_part(rating_bucket, ' ', 1)),
    rating_bucket
