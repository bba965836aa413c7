-- One row per firm and day with a return: annualised volatilities up to and including that day.
{% set year = var('trading_days_per_year') | int %}
{% set decays = {'ewma': var('ewma_lambda'), 'ewma_fast': var('fast_ewma_lambda')} %}
{% set extreme = var('extreme_return_threshold') %}

with equity_days as (select * from {{ ref('int_equity_days') }}),

-- EWMA weights lambda^-n overflow in a long history, so they restart in each block of returns.
-- A block is long enough for whatever came before the previous one to weigh next to nothing.
returns as (
    select
        firm_id,
        date,
        gap_days,
        {{ settled_returns('days') }},
        row_number() over days as return_count,
        floor(ln(1e-290) / ln(least({{ decays.values() | join(', ') }})))::bigint as block_size,
        {% for name, decay in decays.items() %}
            pow({{ decay }}, -(return_count % block_size)) as {{ name }}_weight,
        {% endfor %}
        return_count // block_size as block
    from equity_days
    where log_return is not null
    window days as (partition by firm_id order by date)
),

finished_blocks as (
    select
        firm_id,
        {% for name, decay in decays.items() %}
            sum({{ name }}_weight * pow({{ decay }}, block_size) * settled_return ** 2) as {{ name }}_squares,
        {% endfor %}
        block + 1 as next_block
    from returns
    group by firm_id, block
),

vols as (
    select
        returns.firm_id,
        returns.date,
        {% for years in [1, 2, 3] %}
            {% set frame = '(days rows between ' ~ (years * year - 1) ~ ' preceding and current row)' %}
            {% set size = 'least(returns.return_count, ' ~ years * year ~ ')' %}
            if(
                2 * returns.return_count >= {{ years * year }},
                sqrt(greatest(
                    sum(returns.settled_return ** 2) over {{ frame }} + returns.unsettled_return ** 2
                    - (sum(returns.settled_return) over {{ frame }} + returns.unsettled_return) ** 2 / {{ size }},
                    0
                ) / nullif({{ size }} - 1, 0)),
                null
            ) as daily_vol_{{ years }}y,
        {% endfor %}
        {% for name, decay in decays.items() %}
            if(
                returns.return_count >= {{ var('ewma_min_returns') }},
                sqrt(
                    (
                        sum(returns.{{ name }}_weight * returns.settled_return ** 2) over block_so_far
                        + returns.{{ name }}_weight * returns.unsettled_return ** 2
                        + coalesce(finished_blocks.{{ name }}_squares, 0)
                    ) / returns.{{ name }}_weight * (1 - {{ decay }}) / (1 - pow({{ decay }}, returns.return_count))
                ),
                null
            ) as daily_vol_{{ name }},
        {% endfor %}
        avg(returns.gap_days) over (days rows between {{ year - 1 }} preceding and current row)
            as mean_gap_days,
        if(
            abs(returns.own_return) > {{ extreme }},
            returns.date,
            max(if(abs(returns.settled_return) > {{ extreme }}, returns.date, null))
                over (days rows unbounded preceding)
        ) as last_extreme_return_on
    from returns
    left join finished_blocks
        on returns.firm_id = finished_blocks.firm_id and returns.block = finished_blocks.next_block
    window
        days as (partition by returns.firm_id order by returns.date),
        block_so_far as (
            partition by returns.firm_id, returns.block order by returns.date rows unbounded preceding
        )
),

-- Weekly returns annualised as daily ones would double the volatility.
annualising as (
    select
        *,
        if(mean_gap_days <= {{ var('return_max_mean_gap_days') }}, sqrt({{ year }}), null) as factor
    from vols
)

select
    annualising.firm_id,
    annualising.date,
    {% for name in ['1y', '2y', '3y'] + decays | list %}
        if(
            annualising.factor is null,
            sparse.equity_vol_{{ name }},
            annualising.daily_vol_{{ name }} * annualising.factor
        ) as equity_vol_{{ name }},
    {% endfor %}
    annualising.factor is null as has_sparse_prices,
    annualising.last_extreme_return_on
from annualising
left join {{ ref('int_sparse_vols') }} as sparse
    on annualising.firm_id = sparse.firm_id and annualising.date = sparse.date
