with statements as (select * from {{ ref('raw_fundamentals') }}),

firms as (select * from {{ ref('stg_firms') }})

select
    statements.* exclude (file, sheet, line, status, problems) replace (
        coalesce(statements.currency, firms.currency) as currency,
        {% for part, other in [('short_term_debt', 'long_term_debt'), ('long_term_debt', 'short_term_debt')] %}
            coalesce({{ part }}, if(total_debt >= {{ other }}, total_debt - {{ other }}, null)) as {{ part }},
        {% endfor %}
        coalesce(total_liabilities, if(total_assets >= book_equity, total_assets - book_equity, null))
            as total_liabilities,
        -- With the user's consent, a firm's first statement stands for the time before it too.
        coalesce(stands_for_earlier_dates, false)
        and period_end = min(period_end) over (partition by statements.firm_id) as stands_for_earlier_dates
    ),
    case
        when stands_for_earlier_dates and period_end = min(period_end) over (partition by statements.firm_id)
            then date '1900-01-01'
        else coalesce(
            statements.published_on,
            statements.period_end + if(
                statements.period_months = 12,
                {{ var('annual_report_lag_days') }},
                {{ var('interim_report_lag_days') }}
            )
        )
    end as known_on
from statements
inner join firms on statements.firm_id = firms.firm_id
where statements.status = 'used'
