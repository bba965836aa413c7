with summary as (
    select
        stats.scenario,
        stats.sample,
        stats.observation_count,
        {% for name in ['leverage', 'equity_vol', 'asset_vol', 'payout_ratio', 'market_to_book'] %}
            stats.average_{{ name }} as mean_{{ name }},
            stats.q1_{{ name }}, stats.median_{{ name }}, stats.q3_{{ name }},
        {% endfor %}
        unnest(if(stats.grouped_by = 'all', ['sector', 'leverage'], [split_part(stats.grouped_by, '_', 1)])) as grouped_by,
        coalesce(bands.leverage_group, stats.group_name) as group_name,
        coalesce(bands.position, if(stats.grouped_by = 'all', 99, 1)) as group_position
    from {{ ref('int_quartiles') }} as stats
    left join {{ ref('leverage_groups') }} as bands
        on stats.grouped_by = 'leverage_position' and stats.group_name = bands.position::varchar
    where stats.average_leverage is not null
)

{{ by_period('summary', with_years=false) }}
order by scenario, instrument_type, grouped_by, period_set, period, group_position, group_name
