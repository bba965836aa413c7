{{ in_batches(['period_set'], 'int_samples', sized_by=['fct_observed_spreads']) }}

with trades as not materialized (select * from {{ ref('int_traded_bonds') }}),

caps as (
    select
        period_set,
        period,
        quantile_cont(spread_bps, {{ var('winsorizing_quantile') }}) as cap_bps
    from trades
    group by period_set, period
),

treated as (
    select
        trades.* exclude (spread_bps),
        unnest(['raw', 'winsorized', 'as_published']) as treatment,
        unnest([
            spread_bps, greatest(least(spread_bps, cap_bps), 0), if(spread_bps between 0 and cap_bps, spread_bps, null)
        ]) as spread_bps
    from trades
    inner join caps on trades.period_set = caps.period_set and trades.period = caps.period
)

select
    period_set,
    period,
    treatment,
    count(*) as observation_count,
    count(*) filter (where not is_secured) as unsecured_count,
    count(*) filter (where not is_secured and coupon_type = 'fixed') as unsecured_fixed_count,
    avg(spread_bps) as mean_spread_bps,
    min(spread_bps) as min_spread_bps,
    max(spread_bps) as max_spread_bps,
    {{ quartiles('spread_bps', 'spread_bps') }}
from treated
where spread_bps is not null
group by period_set, period, treatment
order by period_set, period, treatment
