select
    observations.*,
    outliers.date is not null as is_outlier
from {{ ref('int_observations') }} as observations
left join {{ ref('int_outliers') }} as outliers
    on {{ same_instrument('observations', 'outliers') }} and observations.date = outliers.date
order by observations.instrument_type, observations.instrument_id, observations.date
