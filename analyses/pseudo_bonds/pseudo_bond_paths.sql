-- Freitag (2024), Figures 4.2 and 4.3: each fixed pseudo bond's price, leverage, spread and default probabilities
-- through time.
-- depends_on: {{ ref('fct_pseudo_bonds') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, pseudo_bond_id, date,
    spot, price_pct, leverage, spread_bps, default_probability, garch_default_probability,
    put_source, has_defaulted, no_price_reason
from build_info, fct_pseudo_bonds
where kind = 'fixed'
order by pseudo_bond_id, date
