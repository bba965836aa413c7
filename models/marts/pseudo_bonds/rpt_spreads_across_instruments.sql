with pseudo as (select * from {{ ref('rpt_pseudo_bond_spreads') }}),

merton as (select * from {{ ref('rpt_merton_rated_spreads') }}),

trades as (select * from {{ ref('int_traded_bonds') }})

select
    concat_ws('_', underlying_type, 'pseudo', kind) as instrument,
    scheme,
    period_set,
    period,
    rating_bucket,
    observation_count,
    mean_spread_bps
from pseudo
where member = 'all' and estimator = 'empirical'
union all
select
    'corporate_bonds' as instrument,
    schemes.scheme,
    trades.period_set,
    trades.period,
    trades.rating_bucket,
    count(*) as observation_count,
    avg(trades.spread_bps) as mean_spread_bps
from trades
cross join unnest(['model', 'actual']) as schemes (scheme)
group by all
union all
select
    concat(unnest(['merton_observed', 'merton_model']), if(is_debt_filtered, '_filtered', '')) as instrument,
    scheme,
    period_set,
    period,
    rating_bucket,
    observation_count,
    unnest([mean_observed_spread_bps, mean_model_spread_bps]) as mean_spread_bps
from merton
where instrument_type = 'bond'
order by all
