-- One row per firm and quarter, as first published: revenue, and the cash spent to earn it.
{% set required = ['revenue', 'operating_cash_flow', 'capex'] %}
{% set optional = [
    'receivables_decrease', 'interest_expense', 'income_taxes', 'deferred_taxes', 'taxes_payable_increase'
] %}

with first_published as (
    select distinct on (firm_id, currency, period_end, item) *
    from {{ ref('int_period_flows') }}
    where period_months = 3
    order by firm_id, currency, period_end, item, known_on, statements_used, amount
),

complete as (
    select
        *,
        max(known_on) filter (where list_contains({{ required }}, item))
            over (partition by firm_id, currency, period_end) as quarter_known_on
    from first_published
),

quarters as (
    select
        firm_id,
        currency,
        period_end,
        {% for item in required + optional %}
            max(amount) filter (where item = '{{ item }}') as {{ item }},
        {% endfor %}
        quarter_known_on as known_on
    from complete
    where complete.known_on <= quarter_known_on
    group by firm_id, currency, period_end, quarter_known_on
)

select
    firm_id,
    currency,
    period_end,
    known_on,
    revenue,
    revenue + coalesce(receivables_decrease, 0) + capex - (
        operating_cash_flow + coalesce(interest_expense, 0)
        + coalesce(income_taxes, 0) - coalesce(deferred_taxes, 0) - coalesce(taxes_payable_increase, 0)
    ) as cash_expense,
    {{ optional | join(' + ') }} is null as is_partial
from quarters
where {{ required | join(' + ') }} is not null
