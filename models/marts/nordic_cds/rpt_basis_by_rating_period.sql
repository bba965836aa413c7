{{ in_batches(['period_set'], 'int_samples', sized_by=['fct_observed_spreads']) }}

select
    period_dates.period_set,
    period_dates.period,
    coalesce(basis.rating_bucket, 'all') as rating_bucket,
    count(*) as observation_count,
    count(distinct basis.firm_id) as firm_count,
    avg(basis.cds_spread_bps) as mean_cds_spread_bps,
    avg(basis.bond_spread_bps) as mean_bond_spread_bps,
    avg(basis.basis_bps) as mean_basis_bps,
    {{ quartiles('basis_bps', 'basis.basis_bps') }}
from {{ ref('fct_cds_bond_basis') }} as basis
inner join {{ ref('int_period_dates') }} as period_dates on basis.date = period_dates.date
where basis.extrapolated_years <= {{ var('basis_max_extrapolated_years') }}
group by period_dates.period_set, period_dates.period, rollup(basis.rating_bucket)
order by all
