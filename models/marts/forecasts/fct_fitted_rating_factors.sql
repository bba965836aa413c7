select
    firm_id,
    date,
    unnest(inputs) as input,
    unnest(input_values)::float as input_value,
    unnest(coefficients)::float as coefficient,
    unnest(contributions) as contribution_notches,
    mean_notch
from {{ ref('int_rating_fits') }}
where firm_count >= {{ var('fitted_rating_min_firms') }}
