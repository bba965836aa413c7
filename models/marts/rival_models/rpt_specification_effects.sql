-- The grid is balanced, so each choice's share of the variance is that of its options' means.
{% set choices = ['model', 'equity_vol_method', 'debt_method', 'recovery_rate', 'default_boundary', 'curve'] %}

with grid as (
    select * from {{ ref('rpt_specification_curve') }}
    where explained_share_of_means is not null
),

totals as (
    select
        instrument_type,
        nullif(var_pop(explained_share_of_means), 0) as total_variance
    from grid
    group by instrument_type
),

options as (
    {% for choice in choices %}
        select
            instrument_type,
            '{{ choice }}' as choice,
            {{ choice }}::varchar as option_name,
            avg(explained_share_of_means) as mean_share
        from grid
        group by instrument_type, {{ choice }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

effects as (
    select
        options.instrument_type,
        options.choice,
        count(*) as option_count,
        var_pop(options.mean_share) / any_value(totals.total_variance) as variance_share,
        arg_min(options.option_name, (options.mean_share, options.option_name)) as lowest_option,
        min(options.mean_share) as lowest_mean_share,
        arg_max(options.option_name, (options.mean_share, options.option_name)) as highest_option,
        max(options.mean_share) as highest_mean_share
    from options
    inner join totals on options.instrument_type = totals.instrument_type
    group by options.instrument_type, options.choice
)

select * from effects
union all
select
    instrument_type,
    'interactions' as choice,
    null as option_count,
    1 - sum(variance_share) as variance_share,
    null as lowest_option,
    null as lowest_mean_share,
    null as highest_option,
    null as highest_mean_share
from effects
group by instrument_type
order by instrument_type asc, variance_share desc
