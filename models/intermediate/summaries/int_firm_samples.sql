{{ in_batches(sized_by=['int_month_cells']) }}

-- One row per scenario, sample and firm, with the means of its months and the bucket of its average rating.
with firms as (
    select
        firm_months.scenario,
        firm_months.is_sensitivity,
        months.sample,
        firm_months.firm_id,
        {% for name in ['observed_spread_bps', 'model_spread_bps', 'leverage', 'equity_vol'] %}
            avg(firm_months.{{ name }}) as mean_{{ name }},
        {% endfor %}
        sum(firm_months.assumed_count) / sum(firm_months.observation_count) as assumed_share,
        count(*) as month_count,
        arg_max(firm_months.latest_notch, months.month) as latest_notch,
        if(bool_or(firm_months.has_implied_rating), ' (implied)', '') as mark,
        -- Halfway between two notches goes to the worse. The inner rounding keeps float noise out of it.
        round(round(avg(firm_months.notch), 6)) as average_notch
    from {{ ref('int_firm_months') }} as firm_months
    inner join {{ ref('int_month_parts') }} as months on firm_months.part = months.part
    where not (firm_months.is_sensitivity and months.is_year)
    group by firm_months.scenario, firm_months.is_sensitivity, months.sample, firm_months.firm_id
)

select
    firms.* exclude (latest_notch, mark, average_notch),
    coalesce(average.rating_bucket || firms.mark, 'NR') as average_rating_bucket,
    coalesce(latest.rating, 'NR') as latest_rating
from firms
left join {{ ref('rating_notches') }} as average on firms.average_notch = average.notch
left join {{ ref('rating_notches') }} as latest on firms.latest_notch = latest.notch
