{{ in_passes(sample_passes()) }}

with vols as (select * from {{ ref('fct_implied_asset_vols') }}),

sample_dates as ({{ this_pass() }}),

summary as (
    select
        sample_dates.sample,
        floor(10 * vols.leverage) / 10 as leverage_from,
        count(*) as observation_count,
        count(*) - count(vols.implied_asset_vol) as unsolved_count,
        median(vols.asset_vol) as median_asset_vol,
        {{ quartiles('implied_asset_vol', 'vols.implied_asset_vol') }}
    from vols
    inner join sample_dates on {{ in_sample('vols') }}
    group by all
)

{{ by_period('summary', with_scenario=false) }}
order by all
