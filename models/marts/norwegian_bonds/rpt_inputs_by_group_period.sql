with spreads as (select * from {{ ref('fct_model_spreads') }}),

period_dates as (select * from {{ ref('int_period_dates') }}),

leverage_groups as (select * from {{ ref('leverage_groups') }}),

members as (
    select
        spreads.*,
        unnest(['sector', 'leverage']) as grouped_by,
        unnest([spreads.sector, leverage_groups.leverage_group]) as group_name,
        unnest([1, leverage_groups.position]) as position
    from spreads
    inner join leverage_groups
        on spreads.leverage > leverage_groups.leverage_above and spreads.leverage <= leverage_groups.leverage_up_to
    where list_contains({{ var('norwegian_scenarios') }}, spreads.scenario)
)

select
    members.scenario,
    members.instrument_type,
    members.grouped_by,
    period_dates.period_set,
    period_dates.period,
    coalesce(members.group_name, 'all') as group_name,
    if(members.group_name is null, 99, min(members.position)) as group_position,
    {% for name in ['leverage', 'equity_vol', 'asset_vol', 'payout_ratio', 'market_to_book'] %}
        avg(members.{{ name }}) as mean_{{ name }},
        {{ quartiles(name, 'members.' ~ name) }},
    {% endfor %}
    count(*) as observation_count
from members
inner join period_dates on members.date = period_dates.date
where period_dates.period_set <> 'year'
group by
    members.scenario, members.instrument_type, members.grouped_by, period_dates.period_set, period_dates.period,
    rollup(members.group_name)
order by all
