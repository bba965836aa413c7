select
    * exclude (is_sensitivity),
    {{ caution() }} as caution
from {{ ref('int_monthly_statistics') }}
where is_sensitivity
order by scenario, instrument_type, period_set, period, rating_bucket
