-- One row per sample and month. A part is the stretches of a month that a sample holds. Most samples hold the
-- whole month, so a firm's month is worked out once per part, and not once per sample.
with months as (
    select
        sample_dates.sample,
        sample_dates.is_year,
        sample_dates.instrument_type,
        last_day(sample_dates.date) as month,
        list_sort(list(distinct stretches.stretch_start)) as stretch_starts
    from {{ ref('int_sample_dates') }} as sample_dates
    inner join {{ ref('int_date_stretches') }} as stretches on sample_dates.date = stretches.date
    group by all
)

select
    *,
    dense_rank() over (order by instrument_type, stretch_starts)::integer as part,
    -- Negative, so that one column can hold either number.
    -row_number() over (order by sample, month)::integer as sample_month
from months
