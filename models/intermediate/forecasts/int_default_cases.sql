-- One row per model, firm and month end whose next year is known: the model's risk, and the default that followed.
with spells as (select * from {{ ref('int_default_spells') }}),

points as (
    select points.*
    from {{ ref('int_firm_predictors') }} as points
    where
        points.is_month_end and points.log_equity_vol is not null and exists (select known.firm_id from spells as known)
        and not {{ is_in_default('points') }}
        and points.date + 365 <= greatest(
            (select max(days.date) from {{ ref('fct_firm_days') }} as days),
            (select max(dated.defaulted_on) from spells as dated)
        )
),

risks as (
    select
        model,
        firm_id,
        date,
        if(model in ('merton_dd', 'altman_z'), -score, score) as risk,
        default_probability
    from {{ ref('fct_implied_ratings') }}
    where model in ('merton_dd', 'altman_z', 'fitted', 'shadow')
    union all by name
    select
        'campbell_hilscher_szilagyi' as model,
        firm_id,
        date,
        score as risk,
        default_probability
    from {{ ref('fct_failure_scores') }}
    union all by name
    select
        scenario as model,
        firm_id,
        date,
        real_world_default_probability as risk,
        real_world_default_probability as default_probability
    from {{ ref('fct_firm_credit_risk') }}
    where maturity_years = 1 and exists (select known.firm_id from spells as known)
    union all by name
    select
        unnest(['agency_rating', 'leverage_alone']) as model,
        firm_id,
        date,
        unnest([agency_notch, market_leverage]) as risk
    from points
)

select
    risks.*,
    if(spells.defaulted_on <= risks.date + 365, risks.firm_id || ' ' || spells.defaulted_on, null) as default_event
from risks
semi join points on risks.firm_id = points.firm_id and risks.date = points.date
asof left join spells on risks.firm_id = spells.firm_id and risks.date < spells.defaulted_on
where risks.risk is not null
