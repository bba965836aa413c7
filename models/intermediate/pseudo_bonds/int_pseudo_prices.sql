-- One row per pseudo bond and date, priced as a riskless bond less a put.
{% set max_age = var('market_data_max_age_days') %}

with underlyings as (select * from {{ ref('int_underlyings') }}),

fixed_bonds as (select * from {{ ref('stg_pseudo_bonds') }}),

segments as (select * from {{ ref('int_curve_segments') }}),

quotes as (
    select * from {{ ref('raw_option_quotes') }}
    where status = 'used'
),

-- A strike is in the shares of the bond's first day, and is divided by later splits.
fixed_days as (
    select
        underlyings.*,
        fixed_bonds.pseudo_bond_id,
        fixed_bonds.maturity_date,
        fixed_bonds.strike * first(underlyings.level / underlyings.spot) over life
        / (underlyings.level / underlyings.spot) as strike,
        lead(underlyings.date) over life as next_date
    from fixed_bonds
    inner join underlyings
        on fixed_bonds.underlying_id = underlyings.underlying_id and fixed_bonds.start_date <= underlyings.date
    window life as (partition by fixed_bonds.pseudo_bond_id order by underlyings.date)
),

fixed as (
    select * exclude (next_date) from fixed_days
    where date <= maturity_date
    union all
    -- Maturity on a holiday: the bond settles on the last price before it.
    select * exclude (next_date) replace (maturity_date as date) from fixed_days
    where maturity_date - fixed_days.date between 1 and {{ max_age }} and next_date > maturity_date
),

month_ends as (
    select * replace (last_day(date) as date) from underlyings
    where implied_vol is not null and last_day(underlyings.date) - underlyings.date <= {{ max_age }}
    qualify underlyings.date = max(underlyings.date) over (partition by underlying_id, last_day(underlyings.date))
),

grid as (
    select
        month_ends.*,
        format('{}_L{:g}_T{:g}', month_ends.underlying_id, leverages.leverage::double, maturities.years::double)
            as pseudo_bond_id,
        leverages.leverage::double * month_ends.spot as strike,
        month_ends.date + round(365.25 * maturities.years)::integer as maturity_date
    from month_ends
    cross join unnest({{ var('pseudo_leverages') }}) as leverages (leverage)
    cross join unnest({{ var('pseudo_maturities_years') }}) as maturities (years)
),

quoted as (
    select
        underlyings.* replace (quotes.date as date),
        concat_ws('_', quotes.underlying_id, 'K' || quotes.strike, quotes.expiry) as pseudo_bond_id,
        quotes.strike,
        quotes.expiry as maturity_date
    from quotes
    asof inner join underlyings on quotes.underlying_id = underlyings.underlying_id and quotes.date >= underlyings.date
    where quotes.date - underlyings.date <= {{ max_age }}
),

bonds as (
    {% for kind in ['fixed', 'grid', 'quoted'] %}
        select
            *,
            '{{ kind }}' as kind,
            (maturity_date - date) / 365.25 as maturity_years
        from {{ kind }}
        {% if not loop.last %}union all by name{% endif %}
    {% endfor %}
),

with_puts as (
    select
        bonds.* exclude (level),
        bonds.strike / bonds.spot as leverage,
        ln(1 + coalesce(
            {{ curve_rate_pct('government', 'bonds.maturity_years') }},
            {{ curve_rate_pct('swap', 'bonds.maturity_years') }}
        ) / 100) as rate,
        case
            when bonds.maturity_years = 0 then 'payoff'
            when quotes.put_price is not null then 'quote'
            when bonds.implied_vol is not null then 'implied_vol'
        end as put_source,
        case put_source
            when 'payoff' then greatest(bonds.strike - bonds.spot, 0)
            when 'quote' then quotes.put_price
            else put_price(
                bonds.spot, bonds.strike, bonds.implied_vol, rate, bonds.dividend_yield, bonds.maturity_years
            )
        end as put,
        if(bonds.maturity_years = 0, 1, exp(-rate * bonds.maturity_years)) * bonds.strike as riskless_price
    from bonds
    left join quotes
        on
            bonds.underlying_id = quotes.underlying_id
            and bonds.date = quotes.date
            and bonds.maturity_date = quotes.expiry
            and round(bonds.strike, 6) = round(quotes.strike, 6)
    left join segments as government on {{ on_curve('government', 'government', 'bonds', 'maturity_years') }}
    left join segments as swap on {{ on_curve('swap', 'swap', 'bonds', 'maturity_years') }}
)

select
    * exclude (put, riskless_price),
    row_number() over () as row_id,
    put as put_price,
    case
        when put_source is null then 'no_quote_or_implied_vol'
        when riskless_price is null then 'no_curve'
        when put >= riskless_price then 'put_above_riskless_bond'
    end as no_price_reason,
    if(no_price_reason is null, 100 * (riskless_price - put) / strike, null) as price_pct,
    if(no_price_reason is null and maturity_years > 0, 0 - 1e4 * ln(1 - put / riskless_price) / maturity_years, null)
        as spread_bps
from with_puts
