select * from {{ ref('int_boundary_calibration') }}
order by scenario, sample, rating_bucket, maturity_years
