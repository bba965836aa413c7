{{ by_scenario('true') }}

-- One row per scenario, sample, firm and month, with the firm's mean values, and the bucket of its
-- average rating over the sample.
{% set measures = [
    'model_spread_bps', 'observed_spread_bps', 'leverage', 'equity_vol', 'asset_vol', 'payout_ratio'
] %}

with cells as ({{ this_scenario(ref('int_month_cells')) }}),

sample_dates as (select * from {{ ref('int_sample_dates') }}),

notches as (select * from {{ ref('rating_notches') }}),

firm_months as (
    select
        cells.is_sensitivity,
        sample_dates.sample,
        cells.firm_id,
        cells.month,
        {% for name in measures %}
            sum(cells.{{ name }}_sum) / sum(cells.observation_count) as {{ name }},
        {% endfor %}
        -- The worst notch of the last day. No rating counts as worse than any.
        max(100 * (cells.last_date - cells.month + 31) + coalesce(notches.notch, 99)) % 100 as latest_notch,
        bool_or(cells.rating_bucket like '% (implied)') as has_implied_rating,
        weighted_avg(notches.notch, cells.observation_count) as notch,
        sum(cells.observation_count)::bigint as observation_count
    from cells
    inner join sample_dates
        on cells.instrument_type = sample_dates.instrument_type and cells.stretch_start = sample_dates.date
    left join notches on cells.rating = notches.rating
    where cells.exclusion_reason is null and not (cells.is_sensitivity and sample_dates.is_year)
    group by cells.is_sensitivity, sample_dates.sample, cells.firm_id, cells.month
),

-- Halfway between two notches goes to the worse. The inner rounding keeps float noise out of it.
average_notches as (
    select
        sample,
        firm_id,
        if(bool_or(has_implied_rating), ' (implied)', '') as mark,
        round(round(avg(notch), 6)) as notch
    from firm_months
    group by sample, firm_id
)

select
    getvariable('scenario')::varchar as scenario,
    firm_months.* exclude (notch, has_implied_rating),
    coalesce(notches.rating_bucket || average_notches.mark, 'NR') as average_rating_bucket
from firm_months
inner join average_notches
    on firm_months.sample = average_notches.sample and firm_months.firm_id = average_notches.firm_id
left join notches on average_notches.notch = notches.notch
