-- One row per rating source and sample, with the bonds that go into its regression.
select
    sources.rating_source,
    samples.sample,
    samples.position,
    count(spreads.bond_id) as bond_count,
    avg(spreads.issue_spread_bps - spreads.index_spread_bps) as mean_gap_bps,
    stddev_samp(spreads.issue_spread_bps - spreads.index_spread_bps) / sqrt(bond_count) as gap_se_bps,
    list([spreads.issue_spread_bps, spreads.index_spread_bps, spreads.amount_eur / 1e8] order by spreads.bond_id)
    filter (where spreads.bond_id is not null) as bonds
from {{ ref('issue_samples') }} as samples
cross join unnest(['agency', 'shadow', 'merton_dd', 'altman_z_fitted']) as sources (rating_source)
left join {{ ref('fct_issue_spreads') }} as spreads
    on
        sources.rating_source = spreads.rating_source
        and spreads.exclusion_reason is null
        and spreads.notch between samples.best_notch and samples.worst_notch
        and round(spreads.maturity_years, 1) between samples.min_years and samples.max_years
group by sources.rating_source, samples.sample, samples.position
