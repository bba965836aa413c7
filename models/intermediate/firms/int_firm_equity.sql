{{ config(materialized='view') }}

-- One row per firm and day. Of several share classes, the longest listed gives the prices and returns,
-- and the market cap is that of all.
{% set max_age = var('market_data_max_age_days') %}

with prices as (select * from {{ ref('int_traded_prices') }}),

classed_firms as (
    select distinct firm_id from {{ ref('stg_equity_prices') }}
    where share_class is not null
),

classes as (
    select
        prices.*,
        coalesce(market_cap, close * shares_outstanding) as class_value,
        lead(date) over (partition by prices.firm_id, share_class order by date) as next_date,
        min(date) over (partition by prices.firm_id, share_class) as listed_on
    from prices
    semi join classed_firms on prices.firm_id = classed_firms.firm_id
),

lead_classes as (
    select
        firm_id,
        arg_min(share_class, (listed_on, date, -coalesce(class_value, 0), share_class)) as share_class
    from classes
    where share_class is not null
    group by firm_id
),

-- A class that misses a day keeps its last value.
class_values as (
    select
        firm_id,
        class_value,
        classes.date
        + unnest(range(if(next_date - classes.date <= {{ max_age }}, next_date - classes.date, 1)))::integer as date
    from classes
    where share_class is not null
),

firm_values as (
    select
        firm_id,
        date,
        if(count(class_value) = count(*), sum(class_value), null) as market_cap
    from class_values
    group by firm_id, date
),

chosen as (
    select distinct on (classes.firm_id, classes.date)
        classes.*,
        coalesce(classes.share_class = lead_classes.share_class, false) as is_lead
    from classes
    inner join lead_classes on classes.firm_id = lead_classes.firm_id
    order by classes.firm_id asc, classes.date asc, is_lead desc, classes.share_class asc
)

select
    chosen.firm_id,
    chosen.date,
    if(chosen.is_lead, chosen.close, null) as close,
    if(chosen.is_lead, chosen.adjusted_close, null) as adjusted_close,
    chosen.total_return,
    null::double as shares_outstanding,
    coalesce(firm_values.market_cap, if(chosen.share_class is null, chosen.market_cap, null)) as market_cap,
    chosen.implied_vol_pct
from chosen
left join firm_values on chosen.firm_id = firm_values.firm_id and chosen.date = firm_values.date
union all
select prices.* exclude (share_class)
from prices
anti join classed_firms on prices.firm_id = classed_firms.firm_id
