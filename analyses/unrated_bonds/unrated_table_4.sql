-- Tuominen (2014), Table 4: the rated and unrated bond samples.
-- depends_on: {{ ref('rpt_bond_issue_sample') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.is_rated,
    summary.issued_before_2008_count,
    summary.bond_count - summary.issued_before_2008_count as issued_later_count,
    summary.bond_count,
    summary.mean_amount_eur / 1e6 as mean_amount_eur_millions,
    summary.median_amount_eur / 1e6 as median_amount_eur_millions,
    summary.max_amount_eur / 1e6 as max_amount_eur_millions,
    summary.min_amount_eur / 1e6 as min_amount_eur_millions,
    summary.mean_maturity_years,
    summary.median_maturity_years
from rpt_bond_issue_sample as summary
cross join build_info
order by summary.is_rated desc
