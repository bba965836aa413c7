{{ in_batches() }}

-- One row per scenario, sample, firm and month, with the firm's mean values, and the bucket of its
-- average rating over the sample. As in the Nordic study, only five-year CDS count, if the data has any.
with notches as (select * from {{ ref('rating_notches') }}),

firm_months as (
    select
        cells.scenario,
        cells.is_sensitivity,
        sample_dates.sample,
        cells.firm_id,
        cells.month,
        {% for name in ['model_spread_bps', 'observed_spread_bps'] %}
            sum(cells.{{ name }}_sum) / sum(cells.observation_count) as {{ name }},
        {% endfor %}
        {% for name in ['leverage', 'equity_vol', 'asset_vol', 'payout_ratio'] %}
            if(cells.is_sensitivity, null, sum(cells.{{ name }}_sum) / sum(cells.observation_count)) as {{ name }},
        {% endfor %}
        -- The worst notch of the last day. No rating counts as worse than any.
        max(100 * (cells.last_date - cells.month + 31) + coalesce(notches.notch, 99)) % 100 as latest_notch,
        bool_or(cells.rating_bucket like '% (implied)') as has_implied_rating,
        weighted_avg(notches.notch, cells.observation_count) as notch,
        sum(cells.assumed_count)::bigint as assumed_count,
        sum(cells.observation_count)::bigint as observation_count
    from {{ ref('int_month_cells') }} as cells
    {{ join_samples('cells', 'stretch_start') }}
    left join notches on cells.rating = notches.rating
    where
        cells.exclusion_reason is null and not (cells.is_sensitivity and sample_dates.is_year)
        and (cells.has_nordic_tenor or {{ lacks_five_year_cds() }})
    group by cells.scenario, cells.is_sensitivity, sample_dates.sample, cells.firm_id, cells.month
),

-- Halfway between two notches goes to the worse. The inner rounding keeps float noise out of it.
averaged as (
    select
        * exclude (notch, has_implied_rating),
        if(bool_or(has_implied_rating) over firm, ' (implied)', '') as mark,
        round(round(avg(notch) over firm, 6)) as average_notch
    from firm_months
    window firm as (partition by scenario, sample, firm_id)
)

select
    averaged.* exclude (mark, average_notch),
    coalesce(notches.rating_bucket || averaged.mark, 'NR') as average_rating_bucket
from averaged
left join notches on averaged.average_notch = notches.notch
