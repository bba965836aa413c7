with summary as (
    select
        stats.* exclude (grouped_by, group_name, sample_size, correlation),
        {{ caution() }} as caution,
        stats.sample_size as observation_count,
        unnest(if(stats.grouped_by = 'all', ['sector', 'maturity'], [split_part(stats.grouped_by, '_', 1)]))
            as grouped_by,
        coalesce(bands.maturity_group, stats.group_name) as group_name,
        coalesce(bands.position, if(stats.grouped_by = 'all', 99, 1)) as group_position
    from {{ ref('int_observation_statistics') }} as stats
    left join {{ ref('maturity_groups') }} as bands
        on stats.grouped_by = 'maturity_position' and stats.group_name = bands.position::varchar
    where stats.grouped_by <> 'rating_bucket'
)

{{ by_period('summary', with_years=false) }}
order by scenario, instrument_type, grouped_by, period_set, period, group_position, group_name
