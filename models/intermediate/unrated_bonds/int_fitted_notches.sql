-- One row per rating point with a Z-score: the notch that a line through the other firms gives it.
-- The line uses only month ends up to that date and none of the firm's own, so judging it on the
-- rated firms is a test out of sample.
{% set sums = {
    'n': '1', 'x': 'x', 'y': 'agency_notch', 'xx': 'x * x', 'xy': 'x * agency_notch', 'firms': 'is_first_example::integer'
} %}

with points as (select * from {{ ref('int_rating_points') }}),

scores as (select * from {{ ref('fct_altman_scores') }}),

scored as (
    select
        points.*,
        asinh(scores.z_score) as x,  -- a few firms' scores are in the hundreds
        points.is_month_end and points.agency_notch < 22 and points.sector <> 'financial' as is_example
    from points
    inner join scores on points.firm_id = scores.firm_id and points.date = scores.date
    where scores.model = 'altman_z' and scores.z_score is not null
),

marked as (
    select
        *,
        is_example and sum(is_example::integer) over (partition by firm_id order by date) = 1 as is_first_example
    from scored
),

others as (
    select
        firm_id,
        date,
        {% for name, term in sums.items() %}
            sum(if(is_example, {{ term }}, 0)) over everyone - sum(if(is_example, {{ term }}, 0)) over itself
                as sum_{{ name }},
        {% endfor %}
        x as own_x
    from marked
    window everyone as (order by date), itself as (partition by firm_id order by date)
)

select
    firm_id,
    date,
    sum_y / sum_n + (sum_xy - sum_x * sum_y / sum_n) / (sum_xx - sum_x ** 2 / sum_n) * (own_x - sum_x / sum_n)
        as fitted_notch
from others
where sum_firms >= {{ var('fitted_rating_min_firms') }} and sum_xx - sum_x ** 2 / sum_n > 1e-9 * sum_n
