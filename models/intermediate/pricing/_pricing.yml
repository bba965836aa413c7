version: 2

models:
  - name: int_firm_groups
    description: One row per firm, with the batch in which large data is worked through.
  - name: int_scenario_inputs
    description: One row per scenario and point, with the inputs that the scenario picks, or why it has none.
  - name: int_scenario_assets
    description: One row per scenario and point, with the firm's asset value and volatility.
  - name: int_scenario_claims
    description: One row per scenario and point, with all that a model needs.
  - name: int_calibration_rows
    description: One row per scenario and observation that a boundary is calibrated on.
  - name: int_boundary_calibration
    description: One row per scenario, sample, rating bucket and maturity, with the sample's fitted boundary.
  - name: int_trimmed_observations
    description: One row per scenario and observation in a trimmed tail of the mispricing.
