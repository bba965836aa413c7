with ratios as (
    select
        points.firm_id,
        points.date,
        (accounts.current_assets - accounts.current_liabilities) / nullif(accounts.total_assets, 0)
            as working_capital_to_assets,
        accounts.retained_earnings / nullif(accounts.total_assets, 0) as retained_earnings_to_assets,
        accounts.ebit / nullif(accounts.total_assets, 0) as ebit_to_assets,
        points.market_cap / nullif(accounts.total_liabilities, 0) as equity_to_liabilities,
        accounts.revenue / nullif(accounts.total_assets, 0) as revenue_to_assets
    from {{ ref('int_rating_points') }} as points
    asof left join {{ ref('int_accounts_as_known') }} as accounts
        on points.firm_id = accounts.firm_id and points.date >= accounts.valid_from
)

select
    coefficients.model,
    ratios.*,
    coefficients.x1 * ratios.working_capital_to_assets + coefficients.x2 * ratios.retained_earnings_to_assets
    + coefficients.x3 * ratios.ebit_to_assets + coefficients.x4 * ratios.equity_to_liabilities
    + coefficients.x5 * ratios.revenue_to_assets as z_score,
    case
        when z_score < {{ var('altman_distress_below') }} then 'distress'
        when z_score <= {{ var('altman_safe_above') }} then 'grey'
        when z_score is not null then 'safe'
    end as zone,
    1 / (1 + exp(z_score)) as default_probability
from ratios
cross join {{ ref('altman_coefficients') }} as coefficients
order by coefficients.model, ratios.firm_id, ratios.date
