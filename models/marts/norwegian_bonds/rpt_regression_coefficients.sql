select
    regression,
    instrument_type,
    term,
    term_position,
    coefficient,
    robust_se,
    robust_p_value,
    clustered_se,
    clustered_p_value
from {{ ref('int_regression_results') }}
where term is not null
order by regression, instrument_type, term_position
