-- The Nordic CDS study's 25 real firms, priced correctly and as published, beside its Table 6.1.
-- Each firm is priced once, from its mean inputs in the period and the assumed rates shown. That is
-- not the mean of its monthly prices, which the study reports: spreads are convex in their inputs.
-- Firms are bucketed here by latest rating and there by average rating, so only the 'all' rows
-- hold the same firms on both sides.
-- depends_on: {{ ref('rpt_nordic_firm_spreads') }}
-- depends_on: {{ ref('nordic_cds_results') }}
with repriced as (
    select
        period,
        coalesce(rating_bucket, 'all') as rating_bucket,
        count(*) as firm_count,
        any_value(assumed_swap_rate_pct) as assumed_swap_rate_pct,
        any_value(assumed_payout_ratio) as assumed_payout_ratio,
        avg(observed_spread_bps) as observed_spread_bps,
        avg(model_spread_bps) as model_spread_bps,
        avg(as_published_spread_bps) as as_published_spread_bps
    from rpt_nordic_firm_spreads
    group by period, rollup(rpt_nordic_firm_spreads.rating_bucket)
)

select
    'real firms; price of mean inputs, not mean of prices' as data_source,
    summary.*,
    study.firm_count as study_firm_count,
    study.observed_spread_bps as study_observed_spread_bps,
    study.model_spread_bps as study_model_spread_bps
from repriced as summary
left join reference.nordic_cds_results as study using (period, rating_bucket)
order by
    list_position(['all', 'pre_crisis', 'crisis', 'post_crisis'], summary.period),
    list_position(['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR', 'all'], summary.rating_bucket)
