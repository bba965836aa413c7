with samples as (select * from {{ ref('int_issue_samples') }})

select
    unrated.rating_source,
    unrated.sample,
    unrated.position as sample_position,
    unrated.bond_count,
    unrated.mean_gap_bps,
    rated.bond_count as rated_bond_count,
    rated.mean_gap_bps as rated_mean_gap_bps,
    unrated.mean_gap_bps - rated.mean_gap_bps as premium_bps,
    sqrt(unrated.gap_se_bps ** 2 + rated.gap_se_bps ** 2) as premium_se_bps
from samples as unrated
inner join samples as rated on unrated.sample = rated.sample
where rated.rating_source = 'agency' and unrated.rating_source <> 'agency' and unrated.bond_count > 0
order by unrated.rating_source, unrated.position
