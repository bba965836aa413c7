-- One row per scenario or sensitivity run, with inherited values filled in.
{% set inherited = [
    'equity_method', 'excludes_utilities', 'unrated_by', 'cds_pricing', 'excludes_outliers', 'payout_cap',
    'model', 'asset_method', 'equity_vol_method', 'equity_vol_cap', 'debt_method', 'payout_method',
    'recovery_rate', 'default_boundary', 'asset_sharpe_ratio', 'curve', 'min_maturity_years',
    'max_maturity_years', 'excludes_financials', 'plain_bonds_only', 'trim_share', 'uses_future_data'
] %}
{# A row that sets a general value means it: the special cases it would inherit follow suit. #}
{% set special_cases = {
    'recovery_rate_financial': 'recovery_rate',
    'recovery_rate_industrial': 'recovery_rate',
    'recovery_rate_utility': 'recovery_rate',
    'default_boundary_financial': 'default_boundary',
    'bond_spread_curve': 'curve',
    'recovery_method': "if(recovery_rate is null, null, 'sector')",
    'boundary_method': "if(default_boundary is null, null, 'fixed')"
} %}
{% set rating_models = ['NR', 'shadow', 'altman_z', 'altman_z_fitted', 'merton_dd', 'fitted'] %}

with recursive scenarios as (select * from {{ ref('stg_scenarios') }}),

-- Each scenario with itself at depth 0, its base at depth 1, and so on.
ancestry as (
    select
        scenario,
        scenario as ancestor,
        0 as depth
    from scenarios
    union all
    select
        ancestry.scenario,
        if(
            scenarios.based_on <> ancestry.scenario,
            scenarios.based_on,
            error(format(
                '{} line {}: based_on leads in a circle back to {}.',
                scenarios.file, scenarios.line, scenarios.based_on
            ))
        ) as ancestor,
        ancestry.depth + 1 as depth
    from ancestry
    inner join scenarios on ancestry.ancestor = scenarios.scenario
    where scenarios.based_on is not null
),

resolved as (
    select
        {% for column in inherited %}
            arg_min(scenarios.{{ column }}, ancestry.depth) as {{ column }},
        {% endfor %}
        {% for column, general in special_cases.items() %}
            arg_min(coalesce(scenarios.{{ column }}, {{ general }}), ancestry.depth) as {{ column }},
        {% endfor %}
        ancestry.scenario
    from ancestry
    inner join scenarios on ancestry.ancestor = scenarios.scenario
    group by ancestry.scenario
),

chosen as (
    select
        {{ chosen_scenarios() }} as asked,
        list(scenario order by scenario) as valid,
        if(
            list_has_all(valid, asked),
            asked,
            error('The var scenarios may name only: ' || array_to_string(valid, ', ') || '.')
        ) as names
    from scenarios
)

select
    scenarios.based_on,
    scenarios.description,
    scenarios.is_built_in,
    coalesce(scenarios.is_sensitivity, false) as is_sensitivity,
    starts_with(resolved.asset_method, 'fixed_costs') as has_fixed_costs,
    has_fixed_costs or resolved.asset_method = 'accrued_payments' as accrues_payments,
    list_contains({{ var('norwegian_scenarios') }}, resolved.scenario) as is_norwegian,
    (model_traits(resolved.model)).coupon as coupon_source,
    (model_traits(resolved.model)).calibration as calibration,
    (model_traits(resolved.model)).defaults_at_maturity as defaults_at_maturity,
    resolved.* replace (
        if(
            list_contains({{ rating_models }}, '{{ var("unrated_by") }}'),
            coalesce(resolved.unrated_by, '{{ var("unrated_by") }}'),
            error('The var unrated_by must be one of: {{ rating_models | join(", ") }}.')
        ) as unrated_by,
        if(
            resolved.boundary_method <> 'fixed'
            and (calibration is null or resolved.asset_method = 'barrier_plus_equity'),
            error(format(
                '{} line {}: the boundary of {} on {} assets cannot be calibrated.',
                scenarios.file, scenarios.line, resolved.model, resolved.asset_method
            )),
            resolved.boundary_method
        ) as boundary_method,
        nullif(resolved.equity_vol_cap, 'infinity'::double) as equity_vol_cap,
        nullif(resolved.payout_cap, 'infinity'::double) as payout_cap,
        nullif(resolved.max_maturity_years, 'infinity'::double) as max_maturity_years,
        resolved.uses_future_data or resolved.debt_method = 'interpolated' or resolved.trim_share > 0
        or resolved.boundary_method <> 'fixed'
        or list_has_any({{ var('trace_filters') }}::varchar[], {{ trace_filters_that_look_ahead() }})
        or (
            select coalesce(bool_or(accounts.stands_for_earlier_dates), false)
            from {{ ref('stg_fundamentals') }} as accounts
        ) as uses_future_data
    )
from resolved
inner join scenarios on resolved.scenario = scenarios.scenario
cross join chosen
where len(chosen.names) = 0 or list_contains(chosen.names, scenarios.scenario)
