-- One row per firm and day with a return: annualised volatilities up to and including that day.
{% set year = var('trading_days_per_year') | int %}
{% set decay = var('ewma_lambda') %}

with equity_days as (select * from {{ ref('int_equity_days') }}),

-- EWMA weights lambda^-n overflow in a long history, so they restart in each block of returns.
-- A block is long enough for whatever came before the previous one to weigh under 1e-100.
returns as (
    select
        firm_id,
        date,
        log_return,
        gap_days,
        row_number() over (partition by firm_id order by date) as return_count,
        ceil(ln(1e-100) / ln({{ decay }}))::bigint as block_size,
        return_count // block_size as block,
        pow({{ decay }}, -(return_count % block_size)) as weight
    from equity_days
    where log_return is not null
),

finished_blocks as (
    select
        firm_id,
        block + 1 as next_block,
        sum(weight * log_return ** 2 * pow({{ decay }}, block_size)) as weighted_squares
    from returns
    group by all
),

vols as (
    select
        returns.firm_id,
        returns.date,
        {% for years in [1, 2, 3] %}
            if(
                2 * returns.return_count >= {{ years * year }},
                stddev_samp(returns.log_return) over (
                    days rows between {{ years * year - 1 }} preceding and current row
                ),
                null
            ) as daily_vol_{{ years }}y,
        {% endfor %}
        if(
            returns.return_count >= {{ var('ewma_min_returns') }},
            sqrt(
                (
                    sum(returns.weight * returns.log_return ** 2) over block_so_far
                    + coalesce(finished_blocks.weighted_squares, 0)
                ) / returns.weight * (1 - {{ decay }}) / (1 - pow({{ decay }}, returns.return_count))
            ),
            null
        ) as daily_vol_ewma,
        avg(returns.gap_days) over (days rows between {{ year - 1 }} preceding and current row)
            as mean_gap_days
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
    firm_id,
    date,
    daily_vol_1y * factor as equity_vol_1y,
    daily_vol_2y * factor as equity_vol_2y,
    daily_vol_3y * factor as equity_vol_3y,
    daily_vol_ewma * factor as equity_vol_ewma
from annualising
