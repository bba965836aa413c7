{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- Sums over the observations of merton_two_equation that share a span and the rating that their default
-- probability is nearest to, under each scheme of default rates.
{{ with_probabilities() }},

rated as (
    select
        priced.*,
        unnest(['model', 'actual']) as scheme,
        unnest([
            {{ nearest_bucket('curves.model_rates', 'priced.default_probability', 'priced.maturity_years') }},
            {{ nearest_bucket('curves.actual_rates', 'priced.default_probability', 'priced.maturity_years') }}
        ]) as merton_bucket
    from priced
    asof inner join {{ ref('int_default_rate_curves') }} as curves on priced.maturity_years >= curves.from_years
    where priced.scenario = 'merton_two_equation' and priced.instrument_type <> 'firm'
)

select
    firm_group,
    instrument_type,
    scheme,
    span_start,
    merton_bucket,
    debt < {{ var('max_debt_to_equity') }} * market_cap as passes_filter,
    count(*) as size,
    sum(observed_spread_bps) as observed_sum,
    sum(model_spread_bps) as model_sum
from rated
group by all
