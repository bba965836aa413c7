select reason from {{ ref('excluded_observations') }}
union
select reason from {{ ref('excluded_firm_months') }}
except
select reason from {{ ref('exclusion_reasons') }}
