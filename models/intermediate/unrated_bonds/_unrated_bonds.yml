models:
  - name: int_distance_inputs
    description: One row per firm and rating date, with what the Vassalou-Xing iteration needs or why it cannot run.
  - name: int_fitted_notches
    description: >-
      One row per firm and rating date with a Z-score and enough other rated firms, with the notch that a line through
      those firms gives it.
  - name: int_issue_regressions
    description: >-
      One row per rating source, sample and term of the regression of issue spreads, or one with the reason for a sample
      that is skipped.
  - name: int_issue_samples
    description: One row per rating source and sample, with the bonds that go into its regression as a list.
  - name: int_iterated_assets
    description: >-
      One row per firm and rating date on which the Vassalou-Xing iteration can run, with the asset value, volatility
      and drift that it finds.
  - name: int_rated_cases
    description: >-
      One row per row of fct_implied_ratings and case that it is judged on, which is a bond at issue or a non-financial
      firm at a month end.
  - name: int_rating_points
    description: >-
      One row per firm and date to rate it on, which is a month end with a share price or fresh accounts, or a bond's
      issue date.
