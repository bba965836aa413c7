{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- One row per thing to price, before any scenario: each observation, and each firm's month ends
-- at the standard maturities (instrument_type 'firm').
{% set firm = ['firm_group', 'firm_id'] %}
{% set has_size = 'equity_dates.dollar_size between ' ~ smallest_sized() ~ ' and 1e13' %}
{% set latest_month_end = 'points.date + 1 - day(points.date + 1)::integer' %}

with
-- Each large input is joined on its firm_group too, so that a batch reads only its own firms.
{% for name, model in {
    'observations': 'fct_observed_spreads',
    'firm_days': 'fct_firm_days',
    'interpolated_debt': 'int_interpolated_debt',
    'operating': 'fct_operating_leverage_inputs',
    'implied_ratings': 'fct_implied_ratings'
}.items() %}
    {{ name }} as not materialized (
        select
            own.*,
            firm_groups.firm_group
        from {{ ref(model) }} as own
        inner join {{ ref('int_firm_groups') }} as firm_groups on own.firm_id is not distinct from firm_groups.firm_id
    ),
{% endfor %}

segments as (select * from {{ ref('int_curve_segments') }}),

ratings as (select * from {{ ref('int_ratings_as_known') }}),

implied as (
    select
        firm_group,
        firm_id,
        date,
        map(list(model), list(struct_pack(rating := implied_rating, bucket := implied_bucket))) as ratings
    from implied_ratings as rated
    -- Only the fitted model is made for financial firms.
    anti join {{ ref('dim_firms') }} as firms
        on rated.firm_id = firms.firm_id and firms.sector = 'financial' and rated.model <> 'fitted'
    where is_month_end
    group by firm_group, firm_id, date
),

month_ends as (
    select distinct
        firm_group,
        firm_id,
        currency,
        last_day(date) as date
    from firm_days
),

month_end_maturities as (
    select
        *,
        unnest({{ var('credit_risk_maturities_years') }})::double as maturity_years
    from month_ends
),

issuer_ratings as (
    select * from ratings
    where bond_id is null
),

firm_points as not materialized (
    select
        points.*,
        'firm' as instrument_type,
        points.firm_id as instrument_id,
        {{ curve_rate_pct('swap', 'points.maturity_years') }} as swap_rate_pct,
        {{ curve_rate_pct('government', 'points.maturity_years') }} as government_rate_pct,
        coalesce(notches.rating, 'NR') as rating,
        coalesce(notches.rating_bucket, 'NR') as rating_bucket,
        issuer_ratings.rating_date
    from month_end_maturities as points
    asof left join issuer_ratings
        on points.firm_id = issuer_ratings.firm_id and points.date >= issuer_ratings.date
    left join {{ ref('rating_notches') }} as notches on issuer_ratings.notch = notches.notch
    left join segments as swap on {{ on_curve('swap', 'swap', 'points', 'maturity_years') }}
    left join segments as government
        on {{ on_curve('government', 'government', 'points', 'maturity_years') }}
),

-- The last month end that has share prices, once more for each stress and for none.
stressed_points as (
    select
        firm_points.*,
        if(falls.equity_fall < 1, falls.equity_fall, error('stress_equity_falls are shares below 1, such as 0.25.'))
            as equity_fall,
        if(rises.vol_rise <= 5, rises.vol_rise, error('stress_vol_rises are shares, such as 0.25.')) as vol_rise
    from firm_points
    cross join unnest(list_distinct([0] || {{ var('stress_equity_falls') }})::double[]) as falls (equity_fall)
    cross join unnest(list_distinct([0] || {{ var('stress_vol_rises') }})::double[]) as rises (vol_rise)
    where firm_points.date = (
        select max(last_day(days.date)) from {{ ref('fct_firm_days') }} as days
        where last_day(days.date) - days.date <= {{ var('market_data_max_age_days') }}
    )
),

points as not materialized (
    select * from observations
    union all by name
    select * from firm_points
    union all by name
    select * from stressed_points
),

-- An as-of join sorts its rows, so it is given the keys alone.
dated as (
    select distinct
        firm_group,
        firm_id,
        date
    from points
),

equity_dates as (
    select
        dated.*,
        days.date as equity_date,
        accounts.liabilities_share,
        accounts.dollar_size
    from dated
    asof inner join firm_days as days on {{ same(firm, 'dated', 'days') }} and dated.date >= days.date
    asof left join {{ ref('int_accounts_as_known') }} as accounts
        on dated.firm_id = accounts.firm_id and days.date >= accounts.valid_from
),

with_firms as (
    select
        points.* exclude (
            settlement_date, clean_price, volume, yield_pct, interbank_rate_pct, trade_count,
            spread_to_swap_bps, spread_to_government_bps, quoted_spread_bps, yield_to_worst_pct, rating_date,
            swap_rate_pct, government_rate_pct, currency, has_capped_volume
        ),
        -- Assets grow at the rate of the firm's own currency, whatever the quote's.
        coalesce(home_swap.date, home_government.date) is not null as is_repriced,
        points.currency <> firms.currency and not is_repriced as has_foreign_rate,
        if(is_repriced, firms.currency, points.currency) as currency,
        {% for curve in ['swap', 'government'] %}
            if(is_repriced, {{ curve_rate_pct('home_' ~ curve, 'points.maturity_years') }}, points.{{ curve }}_rate_pct)
                as {{ curve }}_rate_pct,
        {% endfor %}
        coalesce(bonds.coupon_type = 'floating', false) as is_floating,
        -- NULL where a scenario can choose the curve of the observed spread.
        case
            when coalesce(points.spread_to_swap_bps, points.spread_to_government_bps) is null then 'quoted'
            when is_floating then 'interbank'
            when points.spread_to_swap_bps is null then 'government'
            when points.spread_to_government_bps is null then 'swap'
        end as only_basis,
        case only_basis
            when 'quoted' then points.quoted_spread_bps
            when 'government' then points.spread_to_government_bps
            else points.spread_to_swap_bps
        end as over_swap_bps,
        if(only_basis is null, points.spread_to_government_bps, over_swap_bps) as over_government_bps,
        stretches.stretch_start,
        stretches.span_start,
        {{ in_band('maturity_groups', 'position', 'points.maturity_years', 'years_above') }}::tinyint
            as maturity_position,
        recoveries.recovery_rate as rating_recovery_rate,
        firms.sector,
        if(points.rating = 'NR', implied.ratings, null) as implied_ratings,
        firm_days.date as equity_date,
        firm_days.market_cap,
        firm_days.debt,
        {{ default_point('firm_days') }} as default_point,
        firm_days.debt + greatest(operating.total_liabilities - firm_days.debt, 0) * if(
            firms.sector = 'financial',
            {{ var('financial_other_liabilities_weight') }},
            {{ var('other_liabilities_weight') }}
        ) as weighted_liabilities,
        {{ bank_weight('firms', 'equity_dates') }} as bank_weight,
        firms.sector = 'financial' and equity_dates.liabilities_share is null as is_assumed_bank,
        if({{ has_size }}, equity_dates.dollar_size / 2e10, 1) ** -{{ var('size_vol_exponent') }} as size_vol_factor,
        -- Under a million dollars, data_quality doubts the unit.
        (equity_dates.dollar_size < 1e6 or {{ has_size }}) is not true as has_doubtful_size,
        distances.asset_vol as iterated_asset_vol,
        distances.rate as one_year_rate,
        interpolated_debt.debt as interpolated_debt,
        firm_days.interest_expense,
        firm_days.dividends_paid,
        firm_days.share_buybacks,
        firm_days.equity_vol_1y,
        firm_days.equity_vol_2y,
        firm_days.equity_vol_3y,
        firm_days.equity_vol_ewma,
        firm_days.equity_vol_ewma_fast,
        firm_days.equity_vol_implied,
        firm_days.book_equity,
        operating.* exclude (firm_group, firm_id, date, equity_beta, asset_beta),
        -- An instrument takes the maturity of the firm's liabilities, as in the study.
        if(points.instrument_type = 'firm', points.maturity_years, operating.liability_maturity_years)
            as accrual_years,
        bonds.coupon_frequency,
        firm_days.lacks_fx_rate,
        firm_days.has_partial_debt,
        firm_days.has_uncertain_share_count,
        firm_days.has_mixed_debt_dates,
        firm_days.has_unconfirmed_price,
        firm_days.last_extreme_return_on,
        jumps.has_debt_jump,
        jumps.has_share_jump,
        {{ contradictions() }},
        firm_days.has_stale_price,
        firm_days.has_sparse_prices,
        firm_days.has_partial_debt and firm_days.long_term_debt is null as lacks_long_term_debt,
        bonds.has_assumed_terms,
        bonds.maturity_dispute_years > 0.1 as has_disputed_maturity,
        coalesce(points.maturity_years = 5 or points.instrument_type <> 'cds', false) as has_nordic_tenor,
        points.date - points.rating_date > 365.25 * {{ var('old_rating_years') }} as has_old_rating,
        case
            when points.firm_id is null then 'unknown_bond'
            when firms.firm_id is null then 'unknown_firm'
            when points.volume = 0 then 'not_a_trade'
            when points.maturity_years <= 0 then 'matured'
            when points.instrument_type = 'cds' and points.quoted_spread_bps = 0 then 'zero_quote'
            -- A bond from before a default stays in default when its firm emerges.
            when
                points.rating = 'D'
                or coalesce(bonds.issue_date <= spells.defaulted_on, points.date < spells.emerged_on)
                then 'in_default'
        end as unusable_reason,
        {{ not_plain_reason('bonds') }} as not_plain_reason,
        case
            when points.yield_pct is not null then 'no_curve'
            when if(is_floating, bonds.margin_bps, bonds.coupon_pct) is null then 'no_coupon'
            when is_floating and points.interbank_rate_pct is null then 'no_interbank_rate'
            else 'no_yield'
        end as no_spread_reason
    from points
    left join equity_dates on {{ same(firm + ['date'], 'points', 'equity_dates') }}
    left join firm_days on {{ same(firm, 'points', 'firm_days') }} and equity_dates.equity_date = firm_days.date
    left join interpolated_debt
        on {{ same(firm, 'points', 'interpolated_debt') }} and firm_days.date = interpolated_debt.date
    left join operating on {{ same(firm, 'points', 'operating') }} and firm_days.date = operating.date
    left join {{ ref('int_scale_jumps') }} as jumps on points.firm_id = jumps.firm_id and firm_days.date = jumps.date
    left join implied on {{ same(firm, 'points', 'implied') }} and {{ latest_month_end }} = implied.date
    left join {{ ref('fct_distance_to_default') }} as distances
        on points.firm_id = distances.firm_id and {{ latest_month_end }} = distances.date
    left join {{ ref('dim_firms') }} as firms on points.firm_id = firms.firm_id
    {% for curve in ['swap', 'government'] %}
        left join segments as home_{{ curve }}
            on
                home_{{ curve }}.curve = '{{ curve }}' and points.date = home_{{ curve }}.date
                and nullif(firms.currency, points.currency) = home_{{ curve }}.currency
                and points.maturity_years >= home_{{ curve }}.from_years
                and points.maturity_years < home_{{ curve }}.until_years
    {% endfor %}
    left join {{ ref('int_default_spells') }} as spells
        on
            points.firm_id = spells.firm_id
            and points.date >= spells.defaulted_on and points.date < spells.next_default_on
    left join {{ ref('dim_bonds') }} as bonds
        on if(points.instrument_type = 'bond', points.instrument_id, null) = bonds.bond_id
    left join {{ ref('int_date_stretches') }} as stretches on points.date = stretches.date
    left join {{ ref('recovery_by_rating') }} as recoveries on points.rating_bucket = recoveries.rating_bucket
)

select
    -- In this order, neighbouring rows share most values, and compress well.
    (with_firms.firm_group::bigint << 32) + row_number() over (
        partition by with_firms.firm_group
        order by
            with_firms.instrument_type, with_firms.equity_fall is null, with_firms.instrument_id, with_firms.date,
            with_firms.maturity_years
    ) as point_id,
    with_firms.*,
    {{ curve_rate_pct('swap', 'with_firms.accrual_years') }} as accrual_swap_rate_pct,
    {{ curve_rate_pct('government', 'with_firms.accrual_years') }} as accrual_government_rate_pct
from with_firms
left join segments as swap on {{ on_curve('swap', 'swap', 'with_firms', 'accrual_years') }}
left join segments as government on {{ on_curve('government', 'government', 'with_firms', 'accrual_years') }}
