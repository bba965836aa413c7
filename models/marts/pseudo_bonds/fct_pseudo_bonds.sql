with prices as (select * from {{ ref('int_pseudo_prices') }}),

probabilities as (select * from {{ ref('int_pseudo_probabilities') }}),

curves as (select * from {{ ref('int_default_rate_curves') }})

select
    prices.* exclude (row_id, currency),
    if(prices.maturity_years = 0, prices.spot < prices.strike, null) as has_defaulted,
    {% for prefix in ['', 'garch_'] %}
        {% for scheme in ['model', 'actual'] %}
            {{ nearest_bucket(
                'curves.' ~ scheme ~ '_rates', 'probabilities.' ~ prefix ~ 'default_probability', 'prices.maturity_years'
            ) }} as {{ prefix }}{{ scheme }}_bucket,
        {% endfor %}
    {% endfor %}
    probabilities.default_probability,
    probabilities.garch_default_probability
from prices
left join probabilities on prices.row_id = probabilities.row_id
asof inner join curves on prices.maturity_years >= curves.from_years
order by prices.kind, prices.pseudo_bond_id, prices.date
