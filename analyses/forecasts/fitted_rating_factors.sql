-- What each input adds to a firm's latest fitted rating, in notches; a positive number is worse.
-- depends_on: {{ ref('fct_fitted_rating_factors') }}
-- depends_on: {{ ref('build_info') }}
select
    data_source, firm_id, date, input, input_value, coefficient, contribution_notches, mean_notch
from build_info, fct_fitted_rating_factors
qualify date = max(date) over (partition by firm_id)
order by firm_id, input
