with results as (select * from {{ ref('int_issue_regressions') }}),

samples as (select * from {{ ref('issue_samples') }})

select
    results.*,
    samples.position as sample_position
from results
inner join samples on results.sample = samples.sample
order by results.rating_source, samples.position, results.term
