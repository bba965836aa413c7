-- One row per bond and month in the sample of Gilchrist and Zakrajšek (2012), with their regressors.
with month_ends as (
    select
        instrument_id as bond_id,
        last_day(observed.date) as date,
        arg_max(
            struct_pack(firm_id, currency, rating, maturity_years, yield_pct, z_spread_bps), observed.date
        ) as latest
    from {{ ref('fct_observed_spreads') }} as observed
    where z_spread_bps is not null and not is_outlier and volume is distinct from 0
    group by instrument_id, last_day(observed.date)
),

days as (
    select
        {% for name, years in [('short', 0.25), ('middle', 2), ('long', 10)] %}
            max({{ curve_rate_pct('segments', years) }})
            filter (where from_years <= {{ years }} and until_years > {{ years }})
                as {{ name }}_pct,
        {% endfor %}
        currency,
        date
    from {{ ref('int_curve_segments') }} as segments
    where curve = 'government' and isodow(date) < 6
    group by currency, date
),

curves as (
    select
        currency,
        last_day(changes.date) as date,
        arg_max(long_pct, changes.date) as curve_level,
        arg_max(long_pct - short_pct, changes.date) as curve_slope,
        arg_max(2 * middle_pct - short_pct - long_pct, changes.date) as curve_curvature,
        stddev_samp(change) as curve_volatility
    from (
        select
            *,
            long_pct - lag(long_pct) over (partition by currency order by date) as change
        from days
    ) as changes
    group by currency, last_day(changes.date)
),

bonds as (
    select
        month_ends.date,
        unnest(month_ends.latest),  -- noqa: AL03
        terms.* exclude (firm_id, currency)
    from month_ends
    inner join {{ ref('dim_bonds') }} as terms on month_ends.bond_id = terms.bond_id
    where terms.seniority = 'senior' and not terms.is_secured and coalesce(terms.amount_issued, 1e6) >= 1e6
)

select
    bonds.date,
    bonds.currency,
    bonds.firm_id,
    bonds.z_spread_bps as spread_bps,
    bonds.rating,
    coalesce(left(firms.sic_code, 3), firms.sector) as industry,
    bonds.is_callable,
    {{ bounded('distances.distance_to_default', -2, 20) }} as distance_to_default,
    greatest(bonds.yield_pct, 0.01) / 100 as yield_rate,
    exp(-yield_rate * bonds.maturity_years) as discount,
    bonds.coupon_pct / 100 / yield_rate as coupon_ratio,
    ln(
        (coupon_ratio * (1 - discount) / yield_rate + (1 - coupon_ratio) * bonds.maturity_years * discount)
        / (coupon_ratio * (1 - discount) + discount)
    ) as log_duration,
    ln(bonds.amount_issued / 1e8) as log_amount,
    ln(nullif(bonds.coupon_pct, 0)) as log_coupon,
    ln(greatest(bonds.date - bonds.issue_date, 30) / 365.25) + 0 * (bonds.date - bonds.issue_date) as log_age,
    curves.* exclude (currency, date)
from bonds
inner join {{ ref('dim_firms') }} as firms on bonds.firm_id = firms.firm_id
inner join {{ ref('fct_distance_to_default') }} as distances
    on bonds.firm_id = distances.firm_id and bonds.date = distances.date
left join curves on bonds.currency = curves.currency and bonds.date = curves.date
where
    firms.sector <> 'financial' and distances.distance_to_default is not null
    and bonds.maturity_years between 1 and 30 and bonds.z_spread_bps between 5 and 3500
    and bonds.rating <> 'D' and not {{ is_in_default('bonds') }}
