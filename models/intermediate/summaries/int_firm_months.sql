{{ in_batches(sized_by=['int_month_cells']) }}

-- One row per scenario, firm and part of a month, with the firm's mean values. As in the Nordic study, only
-- five-year CDS count, if the data has any.
select
    cells.scenario,
    cells.is_sensitivity,
    cells.firm_id,
    parts.part,
    {% for name in ['model_spread_bps', 'observed_spread_bps'] %}
        sum(cells.{{ name }}_sum) / sum(cells.observation_count) as {{ name }},
    {% endfor %}
    {% for name in ['leverage', 'equity_vol', 'asset_vol', 'payout_ratio'] %}
        if(cells.is_sensitivity, null, sum(cells.{{ name }}_sum) / sum(cells.observation_count)) as {{ name }},
    {% endfor %}
    -- The worst notch of the last day. No rating counts as worse than any.
    max(100 * (cells.last_date - cells.month + 31) + coalesce(notches.notch, 99)) % 100 as latest_notch,
    bool_or(ends_with(cells.rating_bucket, ' (implied)')) as has_implied_rating,
    weighted_avg(notches.notch, cells.observation_count) as notch,
    sum(cells.assumed_count)::bigint as assumed_count,
    sum(cells.observation_count)::bigint as observation_count
from {{ ref('int_month_cells') }} as cells
{{ join_parts('cells') }}
left join {{ ref('rating_notches') }} as notches on cells.rating = notches.rating
where cells.exclusion_reason is null and (cells.has_nordic_tenor or {{ lacks_five_year_cds() }})
group by cells.scenario, cells.is_sensitivity, cells.firm_id, parts.part
