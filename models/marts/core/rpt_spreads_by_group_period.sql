with by_group as (select * from {{ ref('int_group_statistics') }}),

by_rating as (select * from {{ ref('int_observation_statistics') }}),

samples as (select * from {{ ref('int_samples') }}),

maturity_groups as (select * from {{ ref('maturity_groups') }}),

summary as (
    select
        by_group.* exclude (sector, maturity_position),
        if(by_group.sector is null, 'maturity', 'sector') as grouped_by,
        coalesce(by_group.sector, maturity_groups.maturity_group) as group_name,
        coalesce(maturity_groups.position, 1) as group_position
    from by_group
    left join maturity_groups on by_group.maturity_position = maturity_groups.position
    union all by name
    select
        * exclude (rating_bucket),
        unnest(['sector', 'maturity']) as grouped_by,
        'all' as group_name,
        99 as group_position
    from by_rating
    where rating_bucket = 'all'
)

select
    summary.* exclude (sample, sample_size),
    samples.instrument_type,
    samples.period_set,
    samples.period,
    summary.sample_size as observation_count
from summary
inner join samples on summary.sample = samples.sample
where samples.period_set <> 'year'
order by
    summary.scenario, samples.instrument_type, summary.grouped_by, samples.period_set, samples.period,
    summary.group_position, summary.group_name
