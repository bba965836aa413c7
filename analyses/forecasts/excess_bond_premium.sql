-- The excess bond premium of Gilchrist and Zakrajšek (2012), as published and without look-ahead.
-- depends_on: {{ ref('rpt_excess_bond_premium') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, currency, premium.version, date, mean_spread_bps, predicted_spread_bps, excess_bond_premium_bps,
    bond_count, firm_count, uses_future_data, skip_reason
from build_info, rpt_excess_bond_premium as premium
order by currency, premium.version, date
