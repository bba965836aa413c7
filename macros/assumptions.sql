{# Each input that may be missing, estimated or doubtful, and when it is, for a row of int_scenario_assets.
   A price stores them as bits, in this order, and its integer has room for 31. #}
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
        'payout: interest_expense out of line with debt': 'has_unlikely_interest',
        'debt: short_term_debt missing': reads_debt ~ 'has_partial_debt and not lacks_long_term_debt',
        'debt: long_term_debt missing': reads_debt ~ 'lacks_long_term_debt',
        'debt: parts of different dates': reads_debt ~ 'has_mixed_debt_dates',
        'debt: far from its usual size': 'has_debt_jump',
        'debt: above total_liabilities': 'has_debt_above_liabilities',
        'debt: less than the bond itself': reads_debt ~ 'has_debt_below_bond',
        'debt: total_liabilities missing': "debt_method = 'weighted_liabilities' and total_liabilities is null",
        'bank: assumed, for want of a balance sheet': "is_assumed_bank and asset_method = 'delevered'",
        'fixed costs: floored at zero': 'has_fixed_costs and fixed_costs = 0',
        'market cap: share count uncertain': 'has_uncertain_share_count',
        'market cap: far from its usual size': 'has_share_jump',
        'market cap: share price unconfirmed': 'has_unconfirmed_price',
        'volatility: prices not daily': "has_sparse_prices and equity_vol_method <> 'implied'",
        'volatility: not adjusted for size': "has_doubtful_size and equity_vol_method = 'responsive' and bank_weight < 1",
        'volatility: holds an extreme return': 'date - last_extreme_return_on <= ' ~ vol_days,
        'volatility: understated at leverage over 0.9': "asset_method = 'leverage_multiplier' and leverage > 0.9",
        'rate: in the currency of the quote': 'has_foreign_rate',
        'rate: maturity far beyond the curve': "case coalesce(only_basis, replace(bond_spread_curve, '_zero', '')) "
            ~ "when 'swap' then is_off_swap_curve when 'government' then is_off_government_curve end",
        'rating: old': 'has_old_rating',
        'bond: coupon frequency or day count missing': "has_assumed_terms and only_basis is distinct from 'quoted'",
        'bond: files disagree on maturity': 'has_disputed_maturity',
        'quote: far below the curve': 'observed_spread_bps < ' ~ var('lowest_likely_spread_bps'),
        'quote: unlikely size': 'has_unlikely_quote',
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


{# Where one input of a pricing point contradicts another. The bounds are wide, as each may be true at times. #}
{% macro contradictions() -%}
    {%- set riskless = 'coalesce(points.government_rate_pct, points.swap_rate_pct) / 100' -%}
    -- A lender's interest is also on deposits, which are not in its debt.
    (
        firm_days.interest_expense = 0 and firm_days.debt > firm_days.market_cap / 50
        or firms.sector <> 'financial' and firm_days.interest_expense
        > (0.15 + {{ riskless }}) * firm_days.debt + firm_days.market_cap / 1000
    ) is true as has_unlikely_interest,
    firm_days.debt > 1.5 * operating.total_liabilities is true as has_debt_above_liabilities,
    points.instrument_type = 'bond' and (
        firm_days.debt = 0
        or bonds.currency = firms.currency and bonds.coupon_type <> 'zero'
        and bonds.amount_issued > 1.25 * firm_days.debt
    ) is true as has_debt_below_bond,
    points.is_outlier is not true and if(
        points.instrument_type = 'cds',
        points.maturity_years >= 3
        and points.quoted_spread_bps between 1e-9 and if(firm_days.equity_vol_1y > 0.35, 10, 2),
        over_government_bps > 1500 and greatest(firm_days.equity_vol_1y, firm_days.equity_vol_ewma_fast) < 0.45
    ) is true as has_unlikely_quote
{%- endmacro %}
