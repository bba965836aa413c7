-- A bond that passes to a firm of another group has a row in each, and must count once in the fit.
with instruments as (
    select
        scenario,
        instrument_type,
        instrument_id,
        stretch_start,
        rating_bucket,
        {% for name in ['observed_bps', 'model_bps', 'loss_bps'] %}
            weighted_avg(by_group.{{ name }}, by_group.size) as {{ name }},
        {% endfor %}
        sum(by_group.assumed_count)::bigint as assumed_count,
        sum(by_group.size)::bigint as size
    from {{ ref('int_spread_parts') }} as by_group
    group by scenario, instrument_type, instrument_id, stretch_start, rating_bucket
),

parts as (
    select
        parts.*,
        {{ bounded('coalesce(liquidity.bid_ask, liquidity.round_trip_cost)', 0, 0.05) }} as cost,
        cost - avg(cost) over peers as excess_cost
    from instruments as parts
    left join {{ ref('fct_bond_liquidity') }} as liquidity
        on
            if(parts.instrument_type = 'bond', parts.instrument_id, null) = liquidity.bond_id
            and last_day(parts.stretch_start) = liquidity.month
    window peers as (partition by parts.scenario, parts.rating_bucket, last_day(parts.stretch_start))
),

-- What a unit of trading cost adds to the spread, among bonds of one rating and month.
prices_of_cost as (
    select
        scenario,
        greatest(sum(excess_cost * (observed_bps - model_bps)) / sum(excess_cost ** 2), 0) as slope
    from parts
    group by scenario
    having sum(excess_cost ** 2) > 1e-12 and count(cost) >= 30
),

summary as (
    select
        parts.scenario,
        sample_dates.sample,
        coalesce(parts.rating_bucket, 'all') as rating_bucket,
        sum(size)::bigint as observation_count,
        sum(assumed_count) / sum(size) as assumed_share,
        weighted_avg(observed_bps, size) as observed_spread_bps,
        weighted_avg(loss_bps, size) as expected_loss_bps,
        weighted_avg(model_bps - loss_bps, size) as risk_premium_bps,
        coalesce(sum(slope * cost * size) / sum(size), 0) as liquidity_bps,
        observed_spread_bps - expected_loss_bps - risk_premium_bps - liquidity_bps as unexplained_bps,
        coalesce(sum(if(slope * cost is null, 0, size)) / sum(size), 0) as liquidity_coverage,
        liquidity_coverage > 0 as uses_future_data
    from parts
    left join prices_of_cost on parts.scenario = prices_of_cost.scenario
    {{ join_samples('parts', 'stretch_start') }}
    group by parts.scenario, sample_dates.sample, rollup(parts.rating_bucket)
)

{{ by_period('summary') }}
order by scenario, instrument_type, period_set, period, rating_bucket
