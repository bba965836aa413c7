with spreads as (select * from {{ ref('fct_model_spreads') }}),

period_dates as (select * from {{ ref('int_period_dates') }}),

maturity_groups as (select * from {{ ref('maturity_groups') }}),

members as (
    select
        *,
        'sector' as grouped_by,
        sector as group_name,
        1 as position
    from spreads
    union all
    select
        spreads.*,
        'maturity' as grouped_by,
        maturity_groups.maturity_group as group_name,
        maturity_groups.position
    from spreads
    inner join maturity_groups
        on
            spreads.maturity_years > maturity_groups.years_above
            and spreads.maturity_years <= maturity_groups.years_up_to
),

summary as (
    select
        members.scenario,
        members.instrument_type,
        members.grouped_by,
        period_dates.period_set,
        period_dates.period,
        coalesce(members.group_name, 'all') as group_name,
        if(members.group_name is null, 99, min(members.position)) as group_position,
        count(distinct members.firm_id) as firm_count,
        min(members.observed_spread_bps) as min_observed_spread_bps,
        max(members.observed_spread_bps) as max_observed_spread_bps,
        {{ spread_statistics() }}
    from members
    inner join period_dates on members.date = period_dates.date
    where period_dates.period_set <> 'year'
    group by
        members.scenario, members.instrument_type, members.grouped_by, period_dates.period_set, period_dates.period,
        rollup(members.group_name)
)

select
    * exclude (sample_size),
    sample_size as observation_count
from summary
order by scenario, instrument_type, grouped_by, period_set, period, group_position, group_name
