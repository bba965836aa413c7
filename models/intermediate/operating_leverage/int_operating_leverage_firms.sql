-- One row per scenario, instrument type, period, firm and rating group, with the firm's mean
-- spreads. Only observations that all three scenarios price count, so that they can be compared.
with common as (
    select * from {{ ref('fct_model_spreads') }}
    where scenario in ('operating_leverage_base', 'operating_leverage_senior', 'operating_leverage_pari_passu')
    qualify count(*) over (partition by instrument_type, instrument_id, date) = 3
),

period_dates as (select * from {{ ref('int_period_dates') }}),

in_periods as (
    select
        common.*,
        period_dates.period_set,
        period_dates.period,
        if(common.rating_bucket in ('AAA', 'AA', 'A'), 'A or better', common.rating_bucket) as rating_group
    from common
    inner join period_dates on common.date = period_dates.date
)

select
    scenario,
    instrument_type,
    period_set,
    period,
    firm_id,
    coalesce(rating_group, 'all') as rating_group,
    arg_max(rating_bucket, (date, instrument_id)) as latest_rating_bucket,
    count(*) as observation_count,
    avg(model_spread_bps) as model_spread_bps,
    avg(observed_spread_bps) as observed_spread_bps
from in_periods
group by scenario, instrument_type, period_set, period, firm_id, rollup(in_periods.rating_group)
