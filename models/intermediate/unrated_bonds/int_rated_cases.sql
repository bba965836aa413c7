{{ config(materialized='view') }}

-- The non-financial cases that models are described and judged on: bonds at issue, as in the
-- study, and firms at month ends, which need no bonds.
with implied as (select * from {{ ref('fct_implied_ratings') }}),

issues as (select * from {{ ref('fct_bond_issues') }}),

firms as (select * from {{ ref('dim_firms') }})

select
    implied.* replace (issues.agency_notch as agency_notch),
    'bond_issues' as unit
from implied
inner join issues on implied.firm_id = issues.firm_id and implied.date = issues.date
where issues.exclusion_reason is null
union all
select
    implied.*,
    'firm_months' as unit
from implied
inner join firms on implied.firm_id = firms.firm_id
where implied.is_month_end and firms.sector <> 'financial'
