with sample as (select * from {{ ref('int_operating_leverage_firms') }}),

firms as (select * from {{ ref('dim_firms') }}),

members as (
    select
        sample.*,
        unnest(['industry', 'rating', 'all']) as grouped_by,
        unnest([coalesce(firms.sector_as_given, firms.sector), sample.latest_rating_bucket, 'all']) as group_name
    from sample
    inner join firms on sample.firm_id = firms.firm_id
    where sample.scenario = 'operating_leverage_base' and sample.rating_group = 'all'
)

select
    instrument_type,
    period_set,
    period,
    grouped_by,
    group_name,
    count(*) as firm_count
from members
group by all
order by all
