{{ by_scenario("not is_sensitivity and list_contains(" ~ var('norwegian_scenarios') ~ ", scenario)", sample_passes()) }}

with spreads as ({{ this_scenario(ref('fct_model_spreads')) }}),

sample_dates as ({{ this_pass(with_years=false) }}),

leverage_groups as (select * from {{ ref('leverage_groups') }}),

grouped as (
    select
        sample_dates.sample,
        spreads.sector,
        leverage_groups.position,
        {% for name in ['leverage', 'equity_vol', 'asset_vol', 'payout_ratio', 'market_to_book'] %}
            avg(spreads.{{ name }}) as mean_{{ name }},
            {{ quartiles(name, 'spreads.' ~ name) }},
        {% endfor %}
        count(*) as observation_count
    from spreads
    inner join leverage_groups
        on spreads.leverage > leverage_groups.leverage_above and spreads.leverage <= leverage_groups.leverage_up_to
    inner join sample_dates on {{ in_sample('spreads') }}
    -- The linter's DuckDB dialect lacks grouping sets.
    group by sample_dates.sample, grouping sets (spreads.sector, leverage_groups.position, ())  -- noqa: PRS
),

summary as (
    select
        grouped.* exclude (sector, position),
        unnest(case
            when grouped.sector is not null then ['sector']
            when grouped.position is not null then ['leverage']
            else ['sector', 'leverage']
        end) as grouped_by,
        coalesce(grouped.sector, leverage_groups.leverage_group, 'all') as group_name,
        coalesce(grouped.position, if(grouped.sector is null, 99, 1)) as group_position
    from grouped
    left join leverage_groups on grouped.position = leverage_groups.position
)

{{ by_period('summary', with_years=false) }}
