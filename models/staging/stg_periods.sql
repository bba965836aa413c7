{{ config(materialized='table') }}

-- The built-in periods and the user's.
with built_in as (select * from {{ ref('built_in_periods') }}),

own as (select * from {{ ref('raw_periods') }})

select
    *,
    true as is_built_in
from built_in
union all by name
select
    own.period_set,
    own.period,
    own.start_date,
    own.end_date,
    if(
        built_in.period is null and not (own.period_set = 'year' and own.period ~ '\d{4}'),
        false,
        error(format(
            '{} line {}: {} is a built-in period of {}; choose another name.',
            own.file, own.line, own.period, own.period_set
        ))
    ) as is_built_in
from own
left join built_in on own.period_set = built_in.period_set and own.period = built_in.period
where own.status = 'used'
