{{ config(materialized='view') }}

with solved as (
    select
        spreads.*,
        vols.implied_asset_vol
    from {{ ref('int_priced_points') }} as spreads
    inner join {{ ref('int_implied_vols') }} as vols on spreads.point_id = vols.point_id
    where spreads.scenario = 'nordic_cds'
)

select
    instrument_type,
    instrument_id,
    date,
    firm_id,
    rating_bucket,
    leverage,
    observed_spread_bps,
    asset_vol,
    implied_asset_vol,
    case
        when implied_asset_vol is not null then null
        when observed_spread_bps <= 0 then 'spread_not_positive'
        when leverage = 0 then 'no_debt'
        when observed_spread_bps > model_spread_bps then 'above_model_range'
        else 'below_model_range'
    end as no_solution_reason
from solved
