{# The arguments of model_spread_bps() and model_prices(), from a row's columns. #}
{% macro claim() -%}
    model, instrument_type = 'bond', cds_pricing = 'par' and instrument_type <> 'bond',
    {{ claim_inputs() | join(', ') }}, coupon_frequency,
    {%- set names = [
        'barrier_deviation', 'leland_toft_debt_years', 'tax_rate', 'bankruptcy_cost', 'jump_rate', 'jump_mean', 'jump_vol'
    ] %}
    '{% for name in names %}{{ var(name) }} {% endfor %}'
{%- endmacro %}


{% macro claim_inputs() -%}
    {{- return([
        'leverage', 'asset_vol', 'rate', 'leakage', 'horizon_years', 'recovery_rate', 'default_boundary', 'coupon'
    ]) -}}
{%- endmacro %}


{# What a row of `scenarios` picks from a row of `points`. These are worked out again on reading, not stored.
   A published view must use case: DuckDB 1.4 cannot read a stored if(). #}
{% macro scenario_choices() -%}
    case when scenarios.accrues_payments then points.accrual_years else points.maturity_years end as horizon_years,
    case when scenarios.equity_method = 'book' then points.book_equity else points.market_cap end
    * (1 - coalesce(points.equity_fall, 0)) as equity,
    case scenarios.equity_vol_method
        {% for method in ['3y', 'ewma', '1y', '2y', 'ewma_fast', 'implied'] %}
            when '{{ method }}' then points.equity_vol_{{ method }}
        {% endfor %}
        when 'responsive' then {{ responsive_vol() }}
    end as uncapped_vol,
    case when uncapped_vol > scenarios.equity_vol_cap then scenarios.equity_vol_cap else uncapped_vol end
    * (1 + coalesce(points.vol_rise, 0)) as equity_vol,
    points.swap_rate_pct is not null and (points.government_rate_pct is null or scenarios.curve = 'swap')
        as is_on_swaps,
    ln(1 + case
        when scenarios.accrues_payments and is_on_swaps then points.accrual_swap_rate_pct
        when scenarios.accrues_payments then points.accrual_government_rate_pct
        when is_on_swaps then points.swap_rate_pct
        else points.government_rate_pct
    end / 100) as rate,
    case scenarios.bond_spread_curve
        when 'swap' then points.over_swap_bps
        when 'government' then points.over_government_bps
        else coalesce(points.z_spread_bps, points.over_government_bps)
    end as observed_spread_bps,
    case
        when scenarios.accrues_payments or scenarios.debt_method = 'total_liabilities' then points.total_liabilities
        when scenarios.debt_method = 'default_point' then points.default_point
        when scenarios.debt_method = 'weighted_liabilities' then points.weighted_liabilities
        when scenarios.debt_method = 'interpolated' then coalesce(points.interpolated_debt, points.debt)
        else points.debt
    end as stated_debt,
    points.debt as borrowings,
    case when points.sector = 'financial' then scenarios.default_boundary_financial else scenarios.default_boundary end
        as stated_boundary,
    case scenarios.payout_method
        when 'zero' then 0
        when 'full' then coalesce(points.dividends_paid, 0) + coalesce(points.share_buybacks, 0)
        else coalesce(points.dividends_paid, 0)
    end as shareholder_payout
{%- endmacro %}


{# A bank can fail within weeks, so its latest volatility counts in full. Another firm's counts in part,
   and only where it is above that of three years, and the whole is higher for a smaller firm. #}
{% macro responsive_vol() -%}
    {%- set usual = 'coalesce(points.equity_vol_3y, points.equity_vol_1y, points.equity_vol_ewma)' -%}
    case when points.bank_weight > 0 then points.bank_weight * points.equity_vol_ewma_fast else 0 end
    + (1 - points.bank_weight) * points.size_vol_factor * case
        when points.equity_vol_ewma > {{ usual }}
            then sqrt(
                {{ var('recent_variance_weight') }} * points.equity_vol_ewma * points.equity_vol_ewma
                + (1 - {{ var('recent_variance_weight') }}) * {{ usual }} * {{ usual }}
            )
        else {{ usual }}
    end
{%- endmacro %}


{# Funds and property companies are filed as financial too, but are not levered like banks.
   The change is gradual, so that no spread jumps as a firm crosses a line. #}
{% macro bank_weight(firms, accounts) -%}
    if(
        {{ firms }}.sector = 'financial',
        greatest(0, least(1, 1 + 10 * ({{ accounts }}.liabilities_share - {{ var('bank_min_book_leverage') }}))),
        0
    )
{%- endmacro %}


{# In dollars. Below it, accounts are more likely in thousands or millions than the firm so small. #}
{% macro smallest_sized() -%}
    1e8
{%- endmacro %}


{# What follows from a row's equity, debt and solved assets. Where a method solves for nothing, the assets
   are debt plus equity, and their volatility is by Schaefer and Strebulaev's (2008) rule. #}
{% macro firm_ratios() -%}
    case
        when accrues_payments then stated_debt + accrued_dividends + accrued_interest + accrued_fixed_costs
        else stated_debt
    end as debt,
    case
        when vol_multiplier is not null or asset_method = 'naive' then stated_debt + equity
        when asset_method = 'barrier_plus_equity' then equity + stated_boundary * stated_debt
        else solved_asset_value
    end as asset_value,
    case
        when asset_method = 'barrier_plus_equity' then equity_vol / (1 + stated_boundary * stated_debt / equity)
        else coalesce(solved_asset_vol, equity / (stated_debt + equity) * equity_vol * vol_multiplier)
    end as asset_vol,
    debt / asset_value as leverage,
    shareholder_payout + case payout_method
        when 'zero' then 0
        -- All debt costs the riskless rate. A bank earns back what it pays beyond that.
        when 'committed' then rate * stated_debt + (1 - bank_weight) * greatest(0, coalesce(
            interest_expense - rate * borrowings, {{ var('assumed_debt_margin') }} * borrowings
        ))
        else coalesce(interest_expense, 0)
    end as payout_before_cap,
    -- Under a cap below the rate, a fall in equity would lower the spread.
    payout_method = 'committed' and rate > payout_cap as is_capped_at_rate,
    least(payout_before_cap, case when is_capped_at_rate then rate else payout_cap end * (equity + stated_debt))
        as capped_payout,
    -- Payments that accrue into the barrier do not also leak from the assets.
    case when accrues_payments then 0 else capped_payout end as payout,
    case
        when accrues_payments or payout_method <> 'committed' then 0
        when capped_payout < payout_before_cap then is_capped_at_rate::integer * (equity + stated_debt)
        when interest_expense > rate * borrowings then stated_debt - (1 - bank_weight) * borrowings
        else stated_debt
    end / asset_value as leakage_per_rate,
    payout / asset_value as payout_ratio,
    case when asset_method = 'delevered' then asset_vol * ((1 - bank_weight) * equity_vol - asset_vol) / 2 else 0 end
        as drift_adjustment,
    payout_ratio + drift_adjustment as leakage,
    rate + asset_sharpe_ratio * asset_vol as real_world_drift
{%- endmacro %}


{# True where the spread is Merton's, whose slopes have a closed form. #}
{% macro is_plain_merton() -%}
    (model = 'merton' and (cds_pricing <> 'par' or instrument_type = 'bond'))
{%- endmacro %}


{% macro default_point(accounts) -%}
    coalesce(
        {{ accounts }}.short_term_debt + {{ accounts }}.long_term_debt / 2,
        {{ accounts }}.short_term_debt,
        {{ accounts }}.long_term_debt / 2,
        {{ accounts }}.debt / 2
    )
{%- endmacro %}


{# A seed's `column`, from the band that holds `value`. The bands are written into the query, since a range join
   would split each batch of rows, and every piece costs a call of the pricing functions. #}
{% macro in_band(seed, column, value, lower_end='leverage_above') -%}
    {%- set relation = ref(seed) -%}
    {%- set query = 'select columns(*)::varchar from (select ' ~ lower_end ~ ', ' ~ column ~ ' from ' ~ relation
        ~ ') as bands order by bands.' ~ lower_end ~ ' desc' -%}
    {%- set can_read = execute and invocation_args_dict.get('introspect', true) and load_relation(relation) -%}
    case
        {%- for low, own in (run_query(query) if can_read else []) %}
            when {{ value }} > '{{ low }}'::double then '{{ own }}'::double
        {%- else %}
            when true then error('The seed {{ seed }} has no rows. Run dbt build.')::double
        {%- endfor %}
    end
{%- endmacro %}
