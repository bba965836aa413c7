version: 2

models:
  - name: int_period_dates
    description: One row per observation date and period that holds it.
  - name: int_date_stretches
    description: One row per observation date, with the first date of its span and of its stretch.
  - name: int_samples
    description: One row per instrument type and period with observations. Periods with the same dates share a sample.
  - name: int_sample_dates
    description: One row per sample and date in it.
  - name: int_month_parts
    description: One row per sample and month, with the part of the month that it holds.
  - name: int_span_sums
    description: One row per scenario, instrument type, firm, span, rating bucket and maturity group, with sums.
  - name: int_scenario_cells
    description: The rows of int_month_cells that belong to scenarios.
  - name: int_sensitivity_cells
    description: The rows of int_month_cells that belong to sensitivity runs. They are all that such a run stores.
  - name: int_month_cells
    description: One row per scenario or sensitivity run, instrument type, firm, stretch, rating, leverage group and exclusion reason, with sums.
  - name: int_grouped_cells
    description: One row per priced cell and way of grouping it.
  - name: int_quartiles
    description: One row per scenario, sample, group and measure, with its mean and quartiles.
  - name: int_observation_statistics
    description: One row per scenario, sample and group, with the statistics of its observations.
  - name: int_firm_months
    description: One row per scenario or sensitivity run, firm and part of a month, with the firm's means.
  - name: int_firm_samples
    description: One row per scenario or sensitivity run, sample and firm, with its means and average rating.
  - name: int_monthly_statistics
    description: One row per scenario or sensitivity run, instrument type, monthly weighting, period and rating bucket.
  - name: int_latest_observations
    description: One row per CDS and outstanding bond, with its last observation.
  - name: int_recent_spreads
    description: One row per scenario and priced observation in the years up to its instrument's last.
