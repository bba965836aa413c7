{% set numeric = [
    'leverage', 'payout_ratio', 'maturity_years', 'equity_vol', 'asset_vol', 'market_to_book', 'log_market_cap',
    'log_amount_issued', 'ted_spread_bps', 'index_return', 'amihud', 'roll', 'round_trip_cost', 'bid_ask',
    'zero_trading_share'
] %}

with coefficients as (
    select
        regression,
        instrument_type,
        {% for name in ['constant'] + numeric %}
            any_value(coefficient) filter (where term = '{{ name }}') as per_{{ name }},
        {% endfor %}
        map(list(term), list(coefficient)) as by_term
    from {{ ref('rpt_regression_coefficients') }}
    where list_contains({{ var('adjusting_regressions') }}, regression)
    group by regression, instrument_type
),

fitted as (
    select
        coefficients.regression,
        regressors.*,
        coalesce(per_constant, by_term['sector: ' || regressors.sector])
        {% for name in numeric %}
            + if(per_{{ name }} is null, 0, per_{{ name }} * regressors.{{ name }})
        {% endfor %}
        + coalesce(by_term['rating_bucket: ' || regressors.rating_bucket], 0) as fitted_mispricing_bps
    from coefficients
    inner join {{ ref('stg_regressions') }} as specifications
        on
            coefficients.regression = specifications.regression
            and coefficients.instrument_type = specifications.instrument_type
    inner join {{ ref('int_regressors') }} as regressors
        on specifications.scenario = regressors.scenario and specifications.instrument_type = regressors.instrument_type
    where
        regressors.date between specifications.start_date and specifications.end_date
        and coalesce(specifications.sector = regressors.sector, true)
        and not (specifications.rated_only and regressors.rating_bucket ~ 'NR|.*implied.*')
)

select
    regression,
    scenario,
    instrument_type,
    instrument_id,
    date,
    firm_id,
    observed_spread_bps,
    model_spread_bps,
    model_spread_bps - fitted_mispricing_bps as adjusted_spread_bps
from fitted
order by regression, instrument_type, instrument_id, date
