{# A row's model spread in basis points. The arguments let a caller reprice it with one input moved. #}
{% macro model_spread_bps(leverage='leverage', asset_vol='asset_vol', rate='rate') -%}
    {% set barrier = '(' ~ leverage ~ ') * ' ~ default_boundary(asset_vol, rate) %}
    {% set firm = [barrier, asset_vol, rate, 'payout_ratio', 'horizon_years', 'recovery_rate'] | join(', ') %}
    1e4 * case
        when cds_pricing = 'par' and instrument_type <> 'bond'
            then cds_par_spread(
                case
                    when model = 'credit_grades' then model
                    when model in ('black_cox', 'leland_toft') then 'black_cox'
                    else 'merton'
                end,
                {{ firm }},
                {{ var('barrier_deviation') }}
            )
        when model = 'merton' then merton_spread({{ firm }})
        when model = 'black_cox' then black_cox_spread({{ firm }})
        when model = 'credit_grades'
            then credit_grades_spread(
                {{ barrier }},
                {{ asset_vol }}, {{ rate }}, horizon_years, recovery_rate, {{ var('barrier_deviation') }}
            )
        when model = 'leland_toft'
            then leland_toft_spread(
                {{ leverage }}, {{ asset_vol }}, {{ rate }}, payout_ratio, horizon_years, {{ leland_toft_terms() }}
            )
        when model = 'ehh_as_published' then ehh_spread_as_published({{ firm }})
        when model = 'ehh_coupon' and instrument_type = 'bond'
            then ehh_coupon_spread({{ firm }}, coupon, coupon_frequency)
        else ehh_spread({{ firm }})
    end
{%- endmacro %}


{# A CTE body: the pass's priced observations, with all that model_spread_bps() reads. #}
{% macro repriceable_spreads() %}
    select spreads.*, scenarios.model, scenarios.cds_pricing
    from ({{ this_scenario(ref('fct_model_spreads')) }}) as spreads
    cross join ({{ this_scenario(ref('int_scenarios')) }}) as scenarios
{% endmacro %}


{% macro default_probability(drift) -%}
    {% set firm = 'leverage * default_boundary, asset_vol, ' ~ drift ~ ', payout_ratio, horizon_years' %}
    case
        when model in ('black_cox', 'leland_toft') then black_cox_default_probability({{ firm }})
        when model = 'credit_grades'
            then credit_grades_default_probability(
                leverage * default_boundary, asset_vol, horizon_years, {{ var('barrier_deviation') }}
            )
        else merton_default_probability({{ firm }})
    end
{%- endmacro %}


{% macro default_boundary(asset_vol, rate, given='default_boundary') -%}
    if(
        model = 'leland_toft',
        leland_toft_boundary({{ asset_vol }}, {{ rate }}, payout_ratio, {{ leland_toft_terms() }}),
        {{ given }}
    )
{%- endmacro %}


{% macro leland_toft_terms() -%}
    coupon, {{ var('leland_toft_debt_years') }}, {{ var('tax_rate') }}, {{ var('bankruptcy_cost') }}
{%- endmacro %}


{% macro default_point(accounts) -%}
    coalesce(
        {{ accounts }}.short_term_debt + {{ accounts }}.long_term_debt / 2,
        {{ accounts }}.short_term_debt,
        {{ accounts }}.long_term_debt / 2,
        {{ accounts }}.debt / 2
    )
{%- endmacro %}
