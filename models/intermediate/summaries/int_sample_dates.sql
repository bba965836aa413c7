-- One row per sample and date in it.
select distinct
    sample,
    is_year,
    instrument_type,
    unnest(dates) as date
from {{ ref('int_samples') }}
order by sample, date
