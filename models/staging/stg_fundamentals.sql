with statements as (select * from {{ ref('raw_fundamentals') }}),

firms as (select * from {{ ref('stg_firms') }})

select
    statements.* exclude (file, sheet, line, status, problems, currency),
    coalesce(statements.currency, firms.currency) as currency,
    coalesce(
        statements.published_on,
        statements.period_end + if(
            statements.period_months = 12,
            {{ var('annual_report_lag_days') }},
            {{ var('interim_report_lag_days') }}
        )
    ) as known_on
from statements
inner join firms on statements.firm_id = firms.firm_id
where statements.status = 'used'
