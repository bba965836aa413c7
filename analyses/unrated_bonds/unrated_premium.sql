-- What unrated bonds pay over the index of their implied rating at issue, beyond what rated bonds pay over theirs.
-- depends_on: {{ ref('rpt_unrated_premium') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, rating_source, sample,
    bond_count, mean_gap_bps, rated_bond_count, rated_mean_gap_bps,
    premium_bps, premium_se_bps
from build_info, rpt_unrated_premium
order by rating_source, sample_position
