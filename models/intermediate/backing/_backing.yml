version: 2

models:
  - name: int_scenarios
    description: One row per scenario or sensitivity run, with inherited options filled in.
  - name: int_pricing_points
    description: One row per observation, and per firm, month end and maturity, with all that was known on its date.
  - name: int_scenario_prices
    description: One row per scenario and point that its model is given, with the results. Query fct_model_spreads instead.
  - name: int_exclusions
    description: One row per scenario and point that it does not price, with the reason.
  - name: int_priced_points
    description: One row per scenario and priced point, with the model's inputs and results.
  - name: int_implied_vols
    description: One row per observation that nordic_cds prices, with its implied asset volatility.
