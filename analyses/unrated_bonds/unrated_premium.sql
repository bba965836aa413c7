-- What unrated bonds pay over the index of their implied rating at issue, beyond what rated bonds pay over theirs.
-- depends_on: {{ ref('rpt_unrated_premium') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.rating_source,
    summary.sample,
    summary.bond_count,
    summary.mean_gap_bps,
    summary.rated_bond_count,
    summary.rated_mean_gap_bps,
    summary.premium_bps,
    summary.premium_se_bps
from rpt_unrated_premium as summary
cross join build_info
order by
    summary.rating_source,
    summary.sample_position
