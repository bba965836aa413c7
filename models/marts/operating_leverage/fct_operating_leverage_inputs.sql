{% set max_age = var('market_data_max_age_days') %}

with known as (
    select
        firm_days.firm_id,
        firm_days.date,
        nullif(accounts.total_liabilities, 0) as liabilities,
        accounts.current_liabilities / liabilities as current_share,
        accounts.prior_total_liabilities,
        accounts.fixed_costs,
        firm_days.interest_expense,
        if(firm_days.date - betas.date <= {{ max_age }}, betas.equity_beta, null) as equity_beta,
        firm_days.debt / firm_days.market_cap as debt_to_equity,
        firms.index_id,
        firms.currency
    from {{ ref('fct_firm_days') }} as firm_days
    inner join {{ ref('dim_firms') }} as firms on firm_days.firm_id = firms.firm_id
    asof left join {{ ref('int_accounts_as_known') }} as accounts
        on firm_days.firm_id = accounts.firm_id and firm_days.date >= accounts.valid_from
    asof left join {{ ref('int_equity_betas') }} as betas
        on firm_days.firm_id = betas.firm_id and firm_days.date >= betas.date
)

select
    known.firm_id,
    known.date,
    known.liabilities as total_liabilities,
    -- The two figures may come from different statements, so the share can pass 1.
    {{ var('other_liability_years') }} + if(known.current_share > 1, 1, known.current_share)
    * ({{ var('current_liability_years') }} - {{ var('other_liability_years') }}) as liability_maturity_years,
    2 * known.interest_expense / (known.liabilities + coalesce(known.prior_total_liabilities, known.liabilities))
        as interest_rate,
    known.fixed_costs,
    known.equity_beta,
    2 / 3 * known.equity_beta / (1 + (1 - {{ var('tax_rate') }}) * known.debt_to_equity) + 1 / 3 as asset_beta,
    if(known.date - moments.date <= {{ max_age }}, {{ var('trading_days_per_year') }}, null) * (
        moments.riskless_drift
        {% for power in range(1, 9) %}
            - (-asset_beta) ** {{ power }} * moments.moment_{{ power }} / {{ power }}
        {% endfor %}
    ) as asset_drift
from known
asof left join {{ ref('int_market_moments') }} as moments
    on known.index_id = moments.index_id and known.currency = moments.currency and known.date >= moments.date
order by known.firm_id, known.date
