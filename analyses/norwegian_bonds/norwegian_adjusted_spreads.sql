-- Langdalen and Johansen (2016), Graph 14: the model before and after its fitted mispricing is taken off.
-- depends_on: {{ ref('fct_adjusted_spreads') }}
-- depends_on: {{ ref('build_info') }}
with adjusted as (
    select * from fct_adjusted_spreads
    where adjusted_spread_bps is not null
),

months as (
    select
        regression, instrument_type, last_day(date) as month,
        avg(observed_spread_bps) as observed,
        avg(model_spread_bps) as model,
        avg(adjusted_spread_bps) as adjusted
    from adjusted
    group by all
),

correlations as (
    select
        regression, instrument_type,
        nullif(corr(model, observed), 'nan'::double) as model_monthly_correlation,
        nullif(corr(adjusted, observed), 'nan'::double) as adjusted_monthly_correlation
    from months
    group by all
)

select
    data_source, scenario, regression, instrument_type,
    model_monthly_correlation, adjusted_monthly_correlation,
    count(*) as observation_count,
    median(observed_spread_bps) as median_observed_spread_bps,
    median(model_spread_bps) as median_model_spread_bps,
    median(adjusted_spread_bps) as median_adjusted_spread_bps
from build_info, adjusted
inner join correlations using (regression, instrument_type)
group by all
order by regression, instrument_type
