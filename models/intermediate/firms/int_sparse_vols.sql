-- One row per firm and day with a return, where its prices are weekly or monthly. The windows span as
-- much time as the daily ones, and each volatility is annualised at the spacing of its own returns.
{% set year = var('trading_days_per_year') | int %}
{% set decays = {'ewma': var('ewma_lambda'), 'ewma_fast': var('fast_ewma_lambda')} %}
{% set min_returns = 6 %}

with equity_days as (select * from {{ ref('int_equity_days') }}),

sparse_firms as (
    select firm_id from equity_days
    group by firm_id
    having count(*) filter (where is_sparse) >= {{ min_returns }}
),

returns as (
    select
        equity_days.firm_id,
        date,
        log_return,
        gap_days / 365.25 as years
    from equity_days
    semi join sparse_firms on equity_days.firm_id = sparse_firms.firm_id
    where log_return is not null
)

select
    {% for span in [1, 2, 3] %}
        {% set within = 'filter (where own.date - past.date < ' ~ span * 364 ~ ')' %}
        if(
            2 * sum(past.years) {{ within }} >= {{ span }} and count(*) {{ within }} >= {{ min_returns }},
            sqrt(var_samp(past.log_return) {{ within }} / avg(past.years) {{ within }}),
            null
        ) as equity_vol_{{ span }}y,
    {% endfor %}
    {% for name, decay in decays.items() %}
        {% set weight = 'pow(' ~ decay ~ ', (own.date - past.date) * ' ~ year ~ ' / 365.25)' %}
        if(
            sum(past.years) * {{ year }} >= {{ var('ewma_min_returns') }} and count(*) >= {{ min_returns }},
            sqrt(sum({{ weight }} * past.log_return ** 2) / sum({{ weight }} * past.years)),
            null
        ) as equity_vol_{{ name }},
    {% endfor %}
    own.firm_id,
    own.date
from returns as own
inner join returns as past on own.firm_id = past.firm_id and own.date - past.date between 0 and 3 * 365
group by own.firm_id, own.date
