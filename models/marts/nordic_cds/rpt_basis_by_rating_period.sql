{{ in_passes(sample_passes()) }}

with basis as (select * from {{ ref('fct_cds_bond_basis') }}),

sample_dates as ({{ this_pass() }}),

summary as (
    select
        sample_dates.sample,
        coalesce(basis.rating_bucket, 'all') as rating_bucket,
        count(*) as observation_count,
        count(distinct basis.firm_id) as firm_count,
        avg(basis.cds_spread_bps) as mean_cds_spread_bps,
        avg(basis.bond_spread_bps) as mean_bond_spread_bps,
        avg(basis.basis_bps) as mean_basis_bps,
        {{ quartiles('basis_bps', 'basis.basis_bps') }}
    from basis
    inner join sample_dates on sample_dates.instrument_type = 'bond' and basis.date = sample_dates.date
    where basis.extrapolated_years <= {{ var('basis_max_extrapolated_years') }}
    group by sample_dates.sample, rollup(basis.rating_bucket)
)

select * exclude (instrument_type)
from ({{ by_period('summary', with_scenario=false) }})
order by all
