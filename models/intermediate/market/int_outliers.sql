-- One row per print that is an error, judged on the past and the same day alone: a spread that is many times
-- its recent level, or a fraction of it, while the firm's shares and other instruments show no cause.
{% set key = 'instrument_type, instrument_id, date' %}
{% set multiple = var('outlier_multiple') %}

with spreads as (
    select
        {{ key }},
        firm_id,
        rating_bucket,
        maturity_years,
        {{ best_bond_spread('observations') }} as spread_bps
    from {{ ref('int_observations') }} as observations
    where spread_bps is not null and not (instrument_type = 'cds' and spread_bps = 0)
),

-- Among the last five prints, two errors do not move the median.
histories as materialized (
    select
        *,
        if(count(*) over recent > 2, median(spread_bps) over recent, null) as usual_bps,
        coalesce(usual_bps, lag(spread_bps) over own) as reference_bps,
        min(date) over recent as reference_date
    from spreads
    window
        own as (partition by instrument_type, instrument_id order by date),
        recent as (own rows between 5 preceding and 1 preceding)
),

moves as (
    select
        *,
        case
            when spread_bps > reference_bps + 150 then spread_bps / greatest(reference_bps, 25)
            when instrument_type = 'cds' and spread_bps < greatest(usual_bps - 25, usual_bps / 20)
                then usual_bps / spread_bps
            when spread_bps < least(usual_bps - 300, -100) and usual_bps is not null then -spread_bps / 25
            -- A first print has only the firm's standing to be held against.
            when reference_bps is null and rating_bucket not in ('BB', 'B', 'CCC') then spread_bps / 1000
        end as multiple
    from histories
    where multiple > {{ multiple }}
),

firm_days as (
    select firm_days.* from {{ ref('fct_firm_days') }} as firm_days
    semi join moves on firm_days.firm_id = moves.firm_id
    where firm_days.market_cap is not null
),

judged as (
    select
        moves.*,
        today.market_cap,
        if(moves.date - today.date <= {{ var('market_data_max_age_days') }}, today.market_cap, null)
        / coalesce(earlier.market_cap, if(today.leverage < 0.5, today.market_cap, null)) as equity_growth,
        exists(
            select 1 from histories as others
            where
                others.firm_id = moves.firm_id and others.date = moves.date
                and others.instrument_id <> moves.instrument_id
                and if(
                    moves.spread_bps < moves.usual_bps,
                    others.spread_bps < others.reference_bps / 2,
                    others.spread_bps > greatest(2 * coalesce(others.reference_bps, 0), moves.spread_bps / 10)
                )
        ) as is_echoed
    from moves
    asof left join firm_days as today on moves.firm_id = today.firm_id and moves.date >= today.date
    asof left join firm_days as earlier on moves.firm_id = earlier.firm_id and moves.reference_date >= earlier.date
),

errors as (
    select * from judged
    -- Halving the equity excuses eight times the move. Where it is unknown, or the last print is old, so is more.
    where
        multiple > {{ multiple }} * if(is_echoed, 5, 1) * coalesce(exp(3 * abs(ln(equity_growth))), 5)
        * if(date - reference_date > 370, 2, 1)
),

-- A slip of the decimal point may last, and would then become the median. Its first print judges two months.
slips as (
    select * from errors
    where multiple > 5 * {{ multiple }} and equity_growth is not null and usual_bps > 0 and spread_bps > 0
    qualify coalesce(date - lag(date) over (partition by instrument_type, instrument_id order by date) > 62, true)
),

after_slips as (
    select
        later.*,
        later.spread_bps / slips.spread_bps between 0.5 and 2
        and firm_days.market_cap / slips.market_cap between 0.5 and 2 as is_still_wrong,
        later.spread_bps / slips.usual_bps between 0.5 and 2 as is_right_again
    from slips
    inner join histories as later
        on {{ same_instrument('slips', 'later') }} and later.date - slips.date between 1 and 62
    asof left join firm_days on later.firm_id = firm_days.firm_id and later.date >= firm_days.date
)

select {{ key }} from errors
anti join after_slips as later
    on {{ same_instrument('errors', 'later') }} and errors.date = later.date and later.is_right_again
union
select {{ key }} from after_slips
where is_still_wrong
union
select {{ key }} from {{ ref('int_observations') }}
where instrument_type = 'cds' and quoted_spread_bps = 0
