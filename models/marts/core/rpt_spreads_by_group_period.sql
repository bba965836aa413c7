with spreads as (select * from {{ ref('fct_model_spreads') }}),

period_dates as (select * from {{ ref('int_period_dates') }}),

maturity_groups as (select * from {{ ref('maturity_groups') }}),

summary as (
    select
        spreads.scenario,
        spreads.instrument_type,
        period_dates.period_set,
        period_dates.period,
        spreads.sector,
        maturity_groups.maturity_group,
        min(maturity_groups.position) as position,
        count(distinct spreads.firm_id) as firm_count,
        {{ spread_statistics() }}
    from spreads
    inner join period_dates on spreads.date = period_dates.date
    inner join maturity_groups
        on
            spreads.maturity_years > maturity_groups.years_above
            and spreads.maturity_years <= maturity_groups.years_up_to
    group by
        spreads.scenario, spreads.instrument_type, period_dates.period_set, period_dates.period,
        grouping sets ((spreads.sector), (maturity_groups.maturity_group), ())
),

-- The total belongs to both groupings.
labelled as (
    select
        *,
        'sector' as grouped_by,
        coalesce(sector, 'all') as group_name,
        if(sector is null, 99, 1) as group_position
    from summary
    where maturity_group is null
    union all
    select
        *,
        'maturity' as grouped_by,
        coalesce(maturity_group, 'all') as group_name,
        if(maturity_group is null, 99, position) as group_position
    from summary
    where sector is null
)

select
    * exclude (sector, maturity_group, position, sample_size),
    sample_size as observation_count
from labelled
order by scenario, instrument_type, grouped_by, period_set, period, group_position, group_name
