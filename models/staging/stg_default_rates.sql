-- The historical default rates of each calibration sample: the user's where given, else Moody's.
with own as (
    select
        if(rating_bucket = 'financial', 'financial', 'investment_grade') as sample,
        if(rating_bucket = 'financial', 'all', rating_bucket) as rating_bucket,
        maturity_years,
        default_rate
    from {{ ref('raw_default_rates') }}
    where status = 'used'
),

published as (
    select
        'investment_grade' as sample,
        rating_bucket,
        maturity_years,
        default_rate
    from {{ ref('cumulative_default_rates') }}
    where scheme = 'actual' and rating_bucket in ('AAA', 'AA', 'A', 'BBB')
    union all
    select
        'financial' as sample,
        'all' as rating_bucket,
        maturity_years,
        default_rate
    from {{ ref('financial_default_rates') }}
),

rates as (
    select * from own
    union all
    select * from published
    where sample not in (select own.sample from own)
)

select
    *,
    row_number() over (order by sample, rating_bucket, maturity_years) as cell,
    -- Each maturity stands for those nearest to it.
    coalesce((maturity_years + lag(maturity_years) over by_maturity) / 2, 0) as from_years,
    coalesce((maturity_years + lead(maturity_years) over by_maturity) / 2, 'infinity') as until_years
from rates
window by_maturity as (partition by sample, rating_bucket order by maturity_years)
