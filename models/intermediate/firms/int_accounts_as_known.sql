-- One row per firm and date on which its known accounts change: by publication, by going stale
-- or by a new exchange rate. Amounts are in the firm's currency.
{% set max_age = var('statement_max_age_days') | int %}
{% set stocks = [
    'short_term_debt', 'long_term_debt', 'total_liabilities', 'current_liabilities', 'book_equity', 'total_assets',
    'current_assets', 'cash', 'retained_earnings', 'pension_liabilities', 'lease_obligations', 'total_debt'
] %}
{% set flows = [
    'interest_expense', 'dividends_paid', 'share_buybacks', 'revenue', 'ebit', 'ebita', 'ebitda',
    'operating_cash_flow', 'working_capital_increase', 'capex', 'net_income'
] %}
{% set amounts = stocks + flows + ['prior_total_liabilities', 'fixed_costs', 'quarter_net_income'] %}

with fixed_costs as (select * from {{ ref('fct_fixed_costs') }}),

fx_rates as (select * from {{ ref('stg_fx_rates') }}),

stocks as (
    select
        firm_id,
        item,
        currency,
        period_end,
        known_on,
        amount,
        period_months as preference,
        0 as recency
    from {{ ref('stg_fundamentals') }}
    unpivot (amount for item in ({{ stocks | join(', ') }}))
),

candidates as (
    select * from stocks
    union all by name
    select
        * exclude (statements_used, period_months) replace (if(period_months = 3, 'quarter_' || item, item) as item),
        -statements_used as preference
    from {{ ref('int_period_flows') }}
    where item = 'net_income' or (period_months = 12 and list_contains({{ flows }}, item))
    union all by name
    select
        latest.* replace (
            'prior_total_liabilities' as item,
            greatest(latest.known_on, earlier.known_on) as known_on,
            earlier.amount as amount,
            earlier.preference as recency
        )
    from stocks as latest
    inner join stocks as earlier
        on
            latest.firm_id = earlier.firm_id
            and latest.item = earlier.item
            and latest.currency = earlier.currency
            and abs(latest.period_end - earlier.period_end - 365) <= {{ var('period_tolerance_days') }}
    where latest.item = 'total_liabilities'
    union all by name
    select
        firm_id,
        'fixed_costs' as item,
        currency,
        period_end,
        known_on,
        fixed_costs.fixed_costs as amount,
        0 as preference,
        0 as recency
    from fixed_costs
),

-- A candidate counts if nothing known by then has a later period end or a longer period.
-- So a restatement takes over on the day it is published, unless newer accounts are out.
items as (
    select distinct on (candidates.firm_id, candidates.item, candidates.known_on)
        candidates.*,
        firms.currency as firm_currency
    from candidates
    inner join {{ ref('stg_firms') }} as firms on candidates.firm_id = firms.firm_id
    qualify
        (candidates.period_end, candidates.preference)
        = max((candidates.period_end, candidates.preference))
            over (partition by candidates.firm_id, candidates.item order by candidates.known_on)
    order by
        candidates.firm_id, candidates.item, candidates.known_on, -candidates.recency, candidates.amount,
        candidates.currency
),

firm_items as (
    select distinct
        firm_id,
        item
    from items
),

firm_currencies as (
    select distinct
        firm_id,
        currency,
        firm_currency
    from items
),

statement_dates as (
    select distinct
        firm_id,
        unnest([known_on, period_end + {{ max_age + 1 }}]) as valid_from
    from items
),

snapshots as (
    select
        items.*,
        statement_dates.valid_from,
        statement_dates.valid_from - items.period_end <= {{ max_age }} as is_fresh
    from statement_dates
    inner join firm_items on statement_dates.firm_id = firm_items.firm_id
    asof inner join items
        on
            firm_items.firm_id = items.firm_id
            and firm_items.item = items.item
            and statement_dates.valid_from >= items.known_on
),

as_reported as (
    select
        firm_id,
        valid_from,
        currency,
        firm_currency,
        {% for item in amounts %}
            max(amount) filter (where is_fresh and item = '{{ item }}') as {{ item }},
        {% endfor %}
        max(period_end) filter (where is_fresh and item in ('short_term_debt', 'long_term_debt')) as parts_end,
        min(period_end) filter (where is_fresh and item in ('short_term_debt', 'long_term_debt')) as parts_start,
        max(period_end) filter (where is_fresh and item = 'total_debt') as total_end,
        bool_or(is_fresh) as has_fresh_item
    from snapshots
    group by firm_id, valid_from, currency, firm_currency
),

change_dates as (
    select * from statement_dates
    union
    select
        firm_currencies.firm_id,
        fx_rates.date as valid_from
    from firm_currencies
    inner join fx_rates
        on
            firm_currencies.currency = fx_rates.from_currency
            and firm_currencies.firm_currency = fx_rates.to_currency
),

with_rates as (
    select
        as_reported.* exclude (valid_from),
        change_dates.valid_from,
        if(as_reported.currency = as_reported.firm_currency, 1, fx_rates.rate) as rate
    from change_dates
    asof inner join statement_dates
        on change_dates.firm_id = statement_dates.firm_id and change_dates.valid_from >= statement_dates.valid_from
    inner join as_reported on {{ same(['firm_id', 'valid_from'], 'statement_dates', 'as_reported') }}
    asof left join fx_rates
        on
            as_reported.currency = fx_rates.from_currency
            and as_reported.firm_currency = fx_rates.to_currency
            and change_dates.valid_from >= fx_rates.date
),

accounts as (
    select
        firm_id,
        valid_from,
        {% for item in amounts %}
            max({{ item }} * rate) as {{ item }},
        {% endfor %}
        max(parts_end) as parts_end,
        min(parts_start) as parts_start,
        max(total_end) as total_end,
        bool_or(has_fresh_item and rate is null) as lacks_fx_rate,
        max(dollars.per_dollar) as per_dollar
    from with_rates
    left join {{ ref('rough_dollar_rates') }} as dollars on with_rates.firm_currency = dollars.currency
    group by firm_id, valid_from
),

-- A total serves where the parts are older, or one of them is missing.
chosen as (
    select
        *,
        coalesce(
            total_end + (short_term_debt + long_term_debt is null)::integer > parts_end, total_end is not null
        ) as uses_total
    from accounts
)

select
    * exclude (total_debt, parts_start, parts_end, total_end, uses_total, per_dollar) replace (
        if(uses_total, null, short_term_debt) as short_term_debt,
        if(uses_total, null, long_term_debt) as long_term_debt
    ),
    case
        when lacks_fx_rate then null
        when uses_total then total_debt
        else coalesce(short_term_debt + long_term_debt, short_term_debt, long_term_debt)
    end as debt,
    coalesce(
        total_liabilities / nullif(coalesce(total_liabilities + book_equity, total_assets), 0),
        1 - book_equity / nullif(coalesce(total_assets, debt + book_equity), 0)
    ) as liabilities_share,
    coalesce(total_assets, coalesce(total_liabilities, debt) + greatest(book_equity, 0)) / per_dollar as dollar_size,
    if(uses_total, total_end, parts_end) as debt_period_end,
    not uses_total and parts_start < parts_end as has_mixed_debt_dates
from chosen
