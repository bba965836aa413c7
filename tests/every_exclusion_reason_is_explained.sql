select reason from {{ ref('int_exclusions') }}
except
select reason from {{ ref('exclusion_reasons') }}
