with bonds as (select * from {{ ref('raw_bonds') }}),

firms as (select * from {{ ref('stg_firms') }}),

first_prices as (
    select
        prices.bond_id,
        min(prices.date) as date
    from {{ ref('raw_bond_prices') }} as prices
    semi join bonds on prices.bond_id = bonds.bond_id and bonds.maturity_lacks_century
    where prices.status = 'used'
    group by prices.bond_id
),

-- One file may give a bond's first call as its maturity, and another the final date.
disputes as (
    select
        bond_id,
        max(abs(try_cast((problem).value as date) - maturity_date)) / 365.25 as years
    from bonds
    cross join unnest(bonds.problems) as found (problem)
    where status = 'duplicate' and (problem).column_name = 'maturity_date'
    group by bond_id
),

typed as (
    select
        bonds.* exclude (currency, coupon_type, coupon_frequency, maturity_date),
        -- A bond that is first priced years after "70" matures in 2070.
        if(
            bonds.maturity_date < first_prices.date - interval 5 year,
            (bonds.maturity_date + interval 100 year)::date,
            bonds.maturity_date
        ) as maturity_date,
        coalesce(bonds.currency, firms.currency) as currency,
        nullif(bonds.coupon_frequency, 0) as coupon_frequency,
        case
            when bonds.coupon_type is not null then bonds.coupon_type
            when bonds.margin_bps is not null then 'floating'
            when bonds.coupon_pct = 0 then 'zero'
            else 'fixed'
        end as coupon_type,
        disputes.years as maturity_dispute_years
    from bonds
    left join disputes on bonds.bond_id = disputes.bond_id
    left join firms on bonds.firm_id = firms.firm_id
    left join first_prices on bonds.bond_id = first_prices.bond_id
    where bonds.status = 'used'
),

with_frequency as (
    select
        *,
        case
            when coupon_frequency is not null then coupon_frequency
            when coupon_type = 'floating' and round(1 / reference_tenor_years) in (1, 2, 4, 12)
                then round(1 / reference_tenor_years)::integer
            when coupon_type = 'floating' then 4
            when currency = 'USD' then 2
            else 1
        end as frequency
    from typed
)

select
    bond_id,
    firm_id,
    currency,
    issue_date,
    first_coupon_date,
    maturity_date,
    coupon_type,
    if(coupon_type = 'zero', 0, coupon_pct) as coupon_pct,
    frequency as coupon_frequency,
    coalesce(day_count, '30/360') as day_count,
    coalesce(settlement_days, 2) as settlement_days,
    if(coupon_type = 'floating', coalesce(reference_tenor_years, 1 / frequency), null)
        as reference_tenor_years,
    margin_bps,
    amount_issued,
    issue_spread_bps,
    regexp_replace(
        coalesce(lower(seniority), 'senior'),
        '^(senior|sen|snr|sr|snrfor|su|unsecured)\.?'
        || '([ _-]?(unsecured|unsec|unsub\w*|preferred|notes?|bonds?|debt)\.?)*$',
        'senior'
    ) as seniority,
    coalesce(is_secured, false) as is_secured,
    coalesce(is_guaranteed, false) as is_guaranteed,
    coalesce(with_frequency.is_callable, false) or call_type is not null or first_call_date is not null as is_callable,
    coalesce(is_putable, false) as is_putable,
    coalesce(is_convertible, false) as is_convertible,
    with_frequency.coupon_frequency is null or with_frequency.day_count is null as has_assumed_terms,
    issuer_name,
    last_coupon_date,
    ex_coupon_days,
    call_type,
    first_call_date,
    call_price,
    coalesce(
        first_call_date >= maturity_date - interval '6 months 4 days' and coalesce(call_price, 100) >= 100, false
    ) as has_late_par_call,
    maturity_dispute_years,
    linked_as
from with_frequency
