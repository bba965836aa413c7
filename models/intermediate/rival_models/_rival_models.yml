version: 2

models:
  - name: int_league_entrants
    description: One row per scenario and instrument type with prices, and why it is out of the league if it is.
  - name: int_league_observations
    description: One row per observation that every scenario in the league prices.
  - name: int_league_scores
    description: One row per scenario in the league, instrument type, period and rating bucket, with its errors and correlations.
  - name: int_share_intervals
    description: One row per scenario, instrument type, period and rating bucket, with a bootstrap interval.
  - name: int_specification_inputs
    description: One row per month-end observation and choice of volatility, debt and curve.
  - name: int_specification_results
    description: One row per instrument type and specification, with its mean spreads.
  - name: int_league_month_ends
    description: One row per scenario and month's last common observation of an instrument, with the changes over that month.
  - name: int_league_correlations
    description: One row per scenario in the league, sample and rating bucket, with its correlations.
