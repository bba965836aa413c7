models:
  - name: int_firm_predictors
    description: One row per firm and month end or issue date, with its bounded ratios.
  - name: int_rating_fits
    description: One row per firm and date with a rating fitted to the other firms, and its contributions.
  - name: int_fair_inputs
    description: One row per observation or firm-month point, with the inputs of its fair spread.
  - name: int_fair_estimates
    description: One row per month-end point and instrument type, with its fair spread and coefficients.
  - name: int_default_cases
    description: One row per model, firm and month end, with the default that followed within a year.
  - name: int_premium_bonds
    description: One row per bond and month in the sample of the excess bond premium.
  - name: int_premium_series
    description: One row per currency, version and month, with the mean and predicted spreads.
  - name: int_spread_parts
    description: One row per decomposed scenario, instrument, stretch of a month and rating bucket, with its mean spreads.
