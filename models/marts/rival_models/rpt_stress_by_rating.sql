-- A firm counts only if every stress prices it, so that rows differ by the stress alone.
with stressed as (
    select
        * replace (coalesce(implied_bucket, rating_bucket) as rating_bucket),
        if(input_problem is null, model_spread_bps({{ claim() }}), null) as model_spread_bps
    from {{ ref('int_scenario_claims') }}
    where equity_fall is not null and not is_sensitivity
),

prices as (
    select
        *,
        any_value(model_spread_bps) filter (where equity_fall = 0 and vol_rise = 0) over firm as unstressed_bps,
        bool_and(model_spread_bps is not null) over firm as is_priced
    from stressed
    window firm as (partition by scenario, firm_id, maturity_years)
)

select
    scenario,
    date,
    maturity_years,
    equity_fall,
    vol_rise,
    coalesce(rating_bucket, 'all') as rating_bucket,
    count(*) filter (where is_priced) as firm_count,
    count(*) filter (where not is_priced) as excluded_count,
    avg((assumption_bits > 0)::integer) filter (where is_priced) as assumed_share,
    avg(model_spread_bps) filter (where is_priced) as mean_model_spread_bps,
    median(model_spread_bps) filter (where is_priced) as median_model_spread_bps,
    avg(model_spread_bps - unstressed_bps) filter (where is_priced) as mean_change_bps
from prices
group by scenario, date, maturity_years, equity_fall, vol_rise, rollup(prices.rating_bucket)
order by scenario, maturity_years, equity_fall, vol_rise, rating_bucket
