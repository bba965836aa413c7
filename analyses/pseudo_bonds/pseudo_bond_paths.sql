-- Freitag (2024), Figures 4.2 and 4.3: each fixed pseudo bond's price, leverage, spread and default probabilities
-- through time.
-- depends_on: {{ ref('fct_pseudo_bonds') }}
-- depends_on: {{ ref('build_info') }}
select
    build_info.data_source,
    summary.pseudo_bond_id,
    summary.date,
    summary.spot,
    summary.price_pct,
    summary.leverage,
    summary.spread_bps,
    summary.default_probability,
    summary.garch_default_probability,
    summary.put_source,
    summary.has_defaulted,
    summary.no_price_reason
from fct_pseudo_bonds as summary
cross join build_info
where summary.kind = 'fixed'
order by
    summary.pseudo_bond_id,
    summary.date
