with cells as (select * from {{ ref('int_boundary_calibration') }}),

samples as (
    select
        scenario,
        unnest(if(boundary_method = 'calibrated_on_all_ratings', ['all_ratings'], ['investment_grade', 'financial']))
            as sample
    from {{ ref('int_scenarios') }}
    where boundary_method <> 'fixed' or is_norwegian
)

select
    samples.scenario,
    samples.sample,
    any_value(cells.default_boundary) as default_boundary,
    coalesce(sum(cells.observation_count), 0)::bigint as observation_count,
    sum(cells.observation_count * abs(cells.model_default_rate - cells.historical_default_rate))
    / sum(cells.observation_count) as mean_absolute_error,
    case
        when count(cells.sample) = 0 then 'no priced observation with debt is in this sample'
        when count(cells.default_boundary) = 0 then 'no boundary between 0.1 and 3 fits better than those two'
    end as skip_reason
from samples
left join cells on samples.scenario = cells.scenario and samples.sample = cells.sample
group by samples.scenario, samples.sample
order by samples.scenario, samples.sample
