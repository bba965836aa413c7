-- One row per firm and date to rate it on: each month end with a share price or fresh accounts, and
-- each of its bonds' issue dates. Unlisted firms have rows too, since accounts alone give a rating.
with firm_days as (
    select
        *,
        exp(sum(log_return) over (
            partition by firm_id order by date range between interval 364 day preceding and current row
        )) - 1 as past_return
    from {{ ref('fct_firm_days') }}
),

fundamentals as (select * from {{ ref('stg_fundamentals') }}),

firms as (select * from {{ ref('dim_firms') }}),

notches as (select * from {{ ref('rating_notches') }}),

euro_rates as (
    {{ euro_rates() }}
),

ratings as (
    select * from {{ ref('int_ratings_as_known') }}
    where bond_id is null
),

last_data as (
    select last_day(max(date)) as month_end
    from (
        select date from firm_days
        union all
        select known_on as date from fundamentals
        union all
        select date from {{ ref('fct_observed_spreads') }}
    ) as dates
),

covered_months as (
    select
        firm_id,
        last_day(unnest(generate_series(
            date_trunc('month', known_on), period_end + {{ var('statement_max_age_days') }}, interval 1 month
        ))) as date
    from fundamentals
    union
    select
        firm_id,
        last_day(date) as date
    from firm_days
),

dates as (
    select
        firm_id,
        date,
        bool_or(is_month_end) as is_month_end,
        not bool_and(is_month_end) as is_issue_date
    from (
        select
            *,
            true as is_month_end
        from covered_months
        where date <= (select last_data.month_end from last_data)
        union all
        select
            firm_id,
            issue_date as date,
            false as is_month_end
        from {{ ref('dim_bonds') }}
        where issue_date is not null
    ) as both_kinds
    group by firm_id, date
)

select
    dates.*,
    firms.currency,
    firms.sector,
    euro_rates.rate as euro_rate,
    ratings.notch as agency_notch,
    coalesce(notches.rating, 'NR') as agency_rating,
    {% for name in ['market_cap', 'close', 'equity_vol_1y', 'equity_vol_3y', 'past_return'] %}
        if(dates.date - firm_days.date <= {{ var('market_data_max_age_days') }}, firm_days.{{ name }}, null)
            as {{ name }},
    {% endfor %}
    1 as one_year
from dates
inner join firms on dates.firm_id = firms.firm_id
asof left join firm_days on dates.firm_id = firm_days.firm_id and dates.date >= firm_days.date
asof left join euro_rates on firms.currency = euro_rates.currency and dates.date >= euro_rates.date
asof left join ratings on dates.firm_id = ratings.firm_id and dates.date >= ratings.date
left join notches on ratings.notch = notches.notch
