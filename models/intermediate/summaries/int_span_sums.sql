{{ in_batches(['firm_group'], 'int_firm_groups') }}

-- Sums over a scenario's priced observations that share a firm, a span, a rating bucket and a maturity group.
-- They are taken once, and then added up for every sample that holds the span. league_bucket is NULL outside
-- the league's common observations.
{% set keys = 'scenario, spreads.firm_group, instrument_type, firm_id, span_start, rating_bucket, sector,
    maturity_position, league_bucket' %}

select
    {{ keys }},
    count(*) as observation_count,
    count(*) filter (where assumption_bits > 0) as assumed_count,
    count(explained_share) as ratio_count,
    {% for name, value in spread_measures().items() %}
        {% set shifted = '(' ~ value ~ ' - ' ~ usual_value(name) ~ ')' %}
        sum({{ shifted }}) as {{ name }}_sum,
        sum({{ shifted }} * {{ shifted }}) as {{ name }}_squares,
    {% endfor %}
    {% for name in claim_inputs() %}
        sum({{ name }}) as {{ name }}_sum,
    {% endfor %}
    count(coupon) as coupon_count,
    max(coupon_frequency) as coupon_frequency,
    sum(model_spread_bps * observed_spread_bps) as cross_products,
    min(observed_spread_bps) as lowest,
    max(observed_spread_bps) as highest
from {{ ref('int_priced_points') }} as spreads
left join {{ ref('int_league_observations') }} as common
    on {{ same(['firm_group', 'point_id'], 'spreads', 'common') }}
where instrument_type <> 'firm'
group by {{ keys }}
order by scenario
