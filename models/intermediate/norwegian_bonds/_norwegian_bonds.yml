version: 2

models:
  - name: int_regressors
    description: One row per priced observation of a scenario that a regression uses.
  - name: int_regression_results
    description: One row per regression, instrument type and term, or one with the reason it was skipped.
