{% set cell = 'kind, underlying_type, estimator, scheme, period_set, period' %}

with rated as (
    select
        *,
        unnest(['empirical', 'empirical', 'garch', 'garch']) as estimator,
        unnest(['model', 'actual', 'model', 'actual']) as scheme,
        unnest([model_bucket, actual_bucket, garch_model_bucket, garch_actual_bucket]) as bucket
    from {{ ref('int_pseudo_periods') }}
),

-- Each fixed bond counts equally, and each underlying of the rolling ones.
members as (
    select
        {{ cell }},
        coalesce(bucket, 'NR') as rating_bucket,
        if(kind = 'fixed', pseudo_bond_id, underlying_id) as member,
        count(*) as observation_count,
        avg(spread_bps) as spread_bps
    from rated
    group by all
)

select
    {{ cell }},
    rating_bucket,
    coalesce(member, 'all') as member,
    count(*) as member_count,
    sum(observation_count)::bigint as observation_count,
    avg(spread_bps) as mean_spread_bps
from members
group by {{ cell }}, rating_bucket, rollup(members.member)
order by all
