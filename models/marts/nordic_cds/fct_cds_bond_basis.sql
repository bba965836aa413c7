with observations as (select * from {{ ref('fct_observed_spreads') }}),

bonds as (select * from {{ ref('dim_bonds') }}),

cds_quotes as (
    select * from observations
    where instrument_type = 'cds'
),

cds_days as (
    select distinct
        firm_id,
        currency,
        date
    from cds_quotes
),

-- Only a plain bond's spread is the same risk that a CDS covers.
trades as (
    select
        observations.*,
        {{ best_bond_spread('observations') }} as bond_spread_bps,
        case
            when observations.spread_to_swap_bps is not null
                then if(bonds.coupon_type = 'floating', 'interbank', 'swap')
            when observations.spread_to_government_bps is not null then 'government'
            else 'quoted'
        end as spread_basis
    from observations
    inner join bonds on observations.instrument_id = bonds.bond_id
    where
        observations.instrument_type = 'bond'
        and observations.volume is distinct from 0
        and observations.maturity_years > 0
        and {{ not_plain_reason('bonds') }} is null
),

matched as (
    select
        trades.*,
        cds_days.date as cds_date
    from trades
    asof inner join cds_days
        on trades.firm_id = cds_days.firm_id and trades.currency = cds_days.currency and trades.date >= cds_days.date
    where trades.date - cds_days.date <= {{ var('market_data_max_age_days') }} and trades.bond_spread_bps is not null
),

bracketed as (
    select
        matched.instrument_id as bond_id,
        matched.date,
        matched.firm_id,
        matched.rating_bucket,
        matched.maturity_years,
        matched.cds_date,
        matched.bond_spread_bps,
        matched.spread_basis,
        {% for side, pick, test in [('shorter', 'max', '<='), ('longer', 'min', '>')] %}
            {{ pick }}([cds_quotes.maturity_years, cds_quotes.quoted_spread_bps])
            filter (where cds_quotes.maturity_years {{ test }} matched.maturity_years) as {{ side }},
        {% endfor %}
        min(abs(cds_quotes.maturity_years - matched.maturity_years)) as nearest_tenor_gap_years
    from matched
    inner join cds_quotes
        on
            matched.firm_id = cds_quotes.firm_id
            and matched.currency = cds_quotes.currency
            and matched.cds_date = cds_quotes.date
    group by all
)

select
    * exclude (shorter, longer, nearest_tenor_gap_years),
    if(shorter is null or longer is null, nearest_tenor_gap_years, 0) as extrapolated_years,
    coalesce(
        shorter[2] + (longer[2] - shorter[2]) * (maturity_years - shorter[1]) / (longer[1] - shorter[1]),
        shorter[2],
        longer[2]
    ) as cds_spread_bps,
    cds_spread_bps - bond_spread_bps as basis_bps
from bracketed
order by bond_id, date
