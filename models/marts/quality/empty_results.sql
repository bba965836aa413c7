{% set needs = {
    'fct_model_spreads': 'no observation could be priced; see excluded_observations and missing_inputs',
    'fct_firm_credit_risk': 'no firm could be priced; see excluded_firm_months and missing_inputs',
    'rpt_spreads_over_best_rating': 'no priced observation has a rating',
    'rpt_boundary_fit': 'no priced observation is of an investment-grade or financial firm',
    'rpt_default_boundaries': 'no scenario calibrates a boundary',
    'rpt_inputs_by_group_period': 'no scenario in the var norwegian_scenarios priced an observation',
    'rpt_sensitivities_by_rating_period': 'no sensitivity run priced an observation',
    'rpt_regression_coefficients': 'every specification was skipped; see rpt_regressions',
    'fct_adjusted_spreads': 'its regression was skipped; see rpt_regressions',
    'fct_implied_asset_vols': 'the scenario nordic_cds priced no observation',
    'fct_cds_bond_basis': 'no firm has both a plain bond trade and a recent CDS quote in one currency',
    'rpt_basis_by_rating_period': 'no bond trade has a CDS quote near its maturity',
    'fct_fixed_costs': 'no firm has enough quarters of revenue, operating_cash_flow and capex',
    'rpt_operating_leverage_fit': 'no observation is priced by all three scenarios; see excluded_observations',
    'rpt_operating_leverage_sample': 'no observation is priced by all three scenarios; see excluded_observations',
    'rpt_implied_rating_accuracy': 'no non-financial firm has an agency rating',
    'rpt_implied_rating_distribution': 'no implied rating could be computed; see fct_implied_ratings',
    'rpt_bond_issue_sample': 'no bond is in the sample of issues; see fct_bond_issues',
    'rpt_unrated_premium': 'no unrated issue has an implied rating and a matching index; see fct_issue_spreads',
    'fct_pseudo_bonds': 'no index or share has an implied volatility, an option quote or a fixed pseudo bond',
    'rpt_model_league': 'no observation is priced by every scenario in the league',
    'rpt_specification_curve': 'no observation that feldhutter_schaefer prices has the inputs of every choice',
    'rpt_specification_effects': 'rpt_specification_curve is empty',
    'rpt_stress_by_rating': 'no month end has share prices',
    'fct_cds_default_probabilities': 'there are no CDS quotes',
    'fct_fair_curves': 'too few firms have quotes to learn from',
    'rpt_fair_spread_accuracy': 'too few firms have quotes to learn from',
    'rpt_fair_spread_coefficients': 'too few firms have quotes to learn from',
    'rpt_fair_gap_closure': 'no instrument has a fair spread and quotes in the months after it',
    'fct_fitted_rating_factors': 'too few firms have a rating to learn from',
    'rpt_excess_bond_premium': 'no senior bond of a non-financial firm has a Z-spread and a distance to default',
    'rpt_default_prediction': 'there is no defaults input, or no year of data to judge by',
    'rpt_default_frequencies': 'there is no defaults input, or no year of data to judge by',
    'fct_bond_liquidity': 'there are no TRACE messages',
    'rpt_trace_attrition': 'there are no TRACE messages',
    'rpt_spread_decomposition': 'no scenario in the var decomposed_scenarios priced an observation',
    'rpt_bond_spread_cleaning': 'no bond trade has a spread',
    'rpt_merton_rated_spreads': 'the scenario merton_two_equation priced no observation'
} %}

with spreads as (select * from {{ ref('rpt_spreads_by_rating_period') }}),

outcomes as (
    select
        scenario,
        instrument_type,
        reason,
        count(*) as observation_count
    from {{ ref('excluded_observations') }}
    group by all
),

samples as (
    select
        scenario,
        instrument_type
    from {{ ref('dim_scenarios') }}
    cross join unnest(['bond', 'cds']) as types (instrument_type)
),

periods as (select distinct period_set from {{ ref('stg_periods') }})

{% for model, reason in needs.items() %}
    select
        '{{ model }}' as result,
        null as part,
        '{{ reason }}' || if(len({{ chosen_scenarios() }}) > 0, '. The var scenarios may leave out what it needs', '')
            as reason
    where not exists (select 1 from {{ ref(model) }})
    union all
{% endfor %}
select
    'fct_model_spreads' as result,
    samples.scenario || ', ' || samples.instrument_type as part,
    coalesce(
        'all are excluded, most often for '
        || arg_max(outcomes.reason, (outcomes.observation_count, outcomes.reason)),
        'there are no such observations'
    ) as reason
from samples
left join outcomes on samples.scenario = outcomes.scenario and samples.instrument_type = outcomes.instrument_type
anti join spreads on samples.scenario = spreads.scenario and samples.instrument_type = spreads.instrument_type
group by samples.scenario, samples.instrument_type
union all
select
    'rpt_spreads_by_rating_period' as result,
    period_set as part,
    'no priced observation falls in this period set' as reason
from periods
where period_set not in (select spreads.period_set from spreads)
union all
{% for result, model, part in [
    ('rpt_regression_coefficients', 'rpt_regressions', 'regression, instrument_type'),
    ('rpt_boundary_fit', 'rpt_default_boundaries', 'scenario, sample'),
    ('rpt_model_league', 'int_league_entrants', 'scenario, instrument_type')
] %}
    select
        '{{ result }}' as result,
        concat_ws(', ', {{ part }}) as part,
        skip_reason as reason
    from {{ ref(model) }}
    where skip_reason is not null
    union all
{% endfor %}
select
    'rpt_issue_regressions' as result,
    rating_source || ', ' || sample as part,
    skip_reason as reason
from {{ ref('rpt_issue_regressions') }}
qualify
    skip_reason is not null
    and (sample = 'all' or bool_or(skip_reason is null) over (partition by rating_source))
order by result, part nulls first
