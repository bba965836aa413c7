with quartiles as (
    {{ quartiles_of(
        ['leverage', 'equity_vol', 'asset_vol', 'payout_ratio', 'market_to_book'], ['mean', 'q1', 'median', 'q3']
    ) }}
),

counts as (
    select
        cells.scenario,
        sample_dates.sample,
        coalesce(cells.sector, cells.leverage_position::varchar, 'all') as group_name,
        case grouping(cells.sector, cells.leverage_position)
            when 1 then 'sector' when 2 then 'leverage_position' else 'all'
        end as grouped_by,
        sum(cells.assumed_count) / sum(cells.observation_count) as assumed_share,
        sum(cells.observation_count)::bigint as observation_count
    from {{ ref('int_month_cells') }} as cells
    {{ join_samples('cells', 'stretch_start', with_years=false) }}
    where cells.scenario in (select quartiles.scenario from quartiles)
    group by cells.scenario, sample_dates.sample, cube(cells.sector, cells.leverage_position)
    having cells.sector is null or cells.leverage_position is null
),

summary as (
    select
        stats.* exclude (grouped_by, group_name),
        counts.observation_count,
        counts.assumed_share,
        unnest(if(stats.grouped_by = 'all', ['sector', 'leverage'], [split_part(stats.grouped_by, '_', 1)]))
            as grouped_by,
        coalesce(bands.leverage_group, stats.group_name) as group_name,
        coalesce(bands.position, if(stats.grouped_by = 'all', 99, 1)) as group_position
    from quartiles as stats
    inner join counts
        on
            stats.scenario = counts.scenario and stats.sample = counts.sample
            and stats.grouped_by = counts.grouped_by and stats.group_name = counts.group_name
    left join {{ ref('leverage_groups') }} as bands
        on stats.grouped_by = 'leverage_position' and stats.group_name = bands.position::varchar
)

{{ by_period('summary', with_years=false) }}
order by scenario, instrument_type, grouped_by, period_set, period, group_position, group_name
