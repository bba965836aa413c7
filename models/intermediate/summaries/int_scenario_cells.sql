{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- Monthly sums of each scenario's priced observations.
with observations as (
    select
        *,
        null::varchar as exclusion_reason
    from {{ ref('int_priced_points') }}
    where instrument_type <> 'firm'
)

{{ month_cells('observations') }}
