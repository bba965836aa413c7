{# Each input that may be missing, estimated or doubtful, and when it is, for a row of int_scenario_assets.
   A price stores them as bits, in this order. #}
{% macro assumption_rules() -%}
    {%- set reads_debt = "not accrues_payments and debt_method <> 'total_liabilities' and " -%}
    {%- set is_high = 'payout_before_cap > ' ~ var('high_payout_ratio') ~ ' * (equity + stated_debt)' -%}
    {%- set vol_days = "case equity_vol_method when 'implied' then null when '2y' then 730 "
        ~ "when '3y' then 1095 when 'responsive' then if(bank_weight < 1, 1095, 365) else 365 end" -%}
    {{- return({
        'payout: interest_expense missing':
            "payout_method in ('full', 'without_buybacks') and interest_expense is null and stated_debt > 0",
        'payout: interest_expense estimated':
            "payout_method = 'committed' and interest_expense is null and stated_debt > 0",
        'payout: dividends_paid missing': "payout_method <> 'zero' and dividends_paid is null",
        'payout: share_buybacks missing': "payout_method = 'full' and share_buybacks is null",
        'payout: capped': 'capped_payout < payout_before_cap',
        'payout: very high, perhaps one-off': 'payout_cap is null and ' ~ is_high,
        'debt: short_term_debt missing': reads_debt ~ 'has_partial_debt and not lacks_long_term_debt',
        'debt: long_term_debt missing': reads_debt ~ 'lacks_long_term_debt',
        'debt: parts of different dates': reads_debt ~ 'has_mixed_debt_dates',
        'debt: far from its usual size': 'has_debt_jump',
        'debt: total_liabilities missing': "debt_method = 'weighted_liabilities' and total_liabilities is null",
        'bank: assumed, for want of a balance sheet': "is_assumed_bank and asset_method = 'delevered'",
        'fixed costs: floored at zero': 'has_fixed_costs and fixed_costs = 0',
        'market cap: share count uncertain': 'has_uncertain_share_count',
        'market cap: far from its usual size': 'has_share_jump',
        'market cap: share price unconfirmed': 'has_unconfirmed_price',
        'volatility: prices not daily': "has_sparse_prices and equity_vol_method <> 'implied'",
        'volatility: holds an extreme return': 'date - last_extreme_return_on <= ' ~ vol_days,
        'volatility: understated at leverage over 0.9': "asset_method = 'leverage_multiplier' and leverage > 0.9",
        'rate: in the currency of the quote': 'has_foreign_rate',
        'rate: maturity far beyond the curve': "case coalesce(only_basis, replace(bond_spread_curve, '_zero', '')) "
            ~ "when 'swap' then is_off_swap_curve when 'government' then is_off_government_curve end",
        'rating: old': 'has_old_rating',
        'bond: coupon frequency or day count missing': "has_assumed_terms and only_basis is distinct from 'quoted'",
        'bond: files disagree on maturity': 'has_disputed_maturity',
        'quote: far below the curve': 'observed_spread_bps < ' ~ var('lowest_likely_spread_bps'),
        'quote: outlier': 'is_outlier'
    }) -}}
{%- endmacro %}


{% macro assumption_bits() -%}
    (0
    {%- for condition in assumption_rules().values() %}
        + case when {{ condition }} then {{ 2 ** loop.index0 }} else 0 end
    {%- endfor %})
{%- endmacro %}


{% macro assumption_texts() -%}
    nullif(concat_ws('; '
    {%- for text in assumption_rules() -%}
        , case when assumption_bits & {{ 2 ** loop.index0 }} > 0 then '{{ text }}' end
    {%- endfor %}), '')
{%- endmacro %}
