-- Tuominen (2014), Table 4: the rated and unrated bond samples.
-- depends_on: {{ ref('rpt_bond_issue_sample') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, is_rated,
    issued_before_2008_count, bond_count - issued_before_2008_count as issued_later_count, bond_count,
    mean_amount_eur / 1e6 as mean_amount_eur_millions, median_amount_eur / 1e6 as median_amount_eur_millions,
    max_amount_eur / 1e6 as max_amount_eur_millions, min_amount_eur / 1e6 as min_amount_eur_millions,
    mean_maturity_years, median_maturity_years
from build_info, rpt_bond_issue_sample
order by is_rated desc
