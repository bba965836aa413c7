models:
  - name: bi_spreads
    description: >-
      One row per priced observation, under the scenario recommended, or if that is not built another single one.
    columns:
      - name: scenario
        data_type: varchar
        description: The set of modelling choices; see dim_scenarios.
      - name: instrument_type
        data_type: varchar
        description: bond or cds.
      - name: instrument_id
        data_type: varchar
        description: The bond_id, or for a CDS the firm_id and tenor, as in IBM_5Y.
      - name: date
        data_type: date
        description: The day of the price or quote.
      - name: firm_id
        data_type: varchar
        description: The firm's identifier in the input files.
      - name: firm_name
        data_type: varchar
        description: The firm's name.
      - name: sector
        data_type: varchar
        description: financial, industrial, utility, other or the user's own, in lower case.
      - name: rating_bucket
        data_type: varchar
        description: AAA, AA, A, BBB, BB, B, CCC (CCC and below) or NR. An implied rating is marked, as in BBB (implied).
      - name: maturity_years
        data_type: double
        description: "Time to maturity: days / 365.25 for a bond, else the tenor."
      - name: observed_spread_bps
        data_type: double
        description: The market's spread; see spread_basis.
      - name: model_spread_bps
        data_type: double
        description: The model's credit spread.
      - name: mispricing_bps
        data_type: double
        description: Model less observed spread.
      - name: assumptions
        data_type: varchar
        description: Each input that was missing, estimated or doubtful; NULL if none.

  - name: bi_firm_months
    description: >-
      One row per firm and month end, at five years, under the scenario of bi_spreads.
    columns:
      - name: scenario
        data_type: varchar
        description: The set of modelling choices; see dim_scenarios.
      - name: firm_id
        data_type: varchar
        description: The firm's identifier in the input files.
      - name: firm_name
        data_type: varchar
        description: The firm's name.
      - name: date
        data_type: date
        description: The last calendar day of the month.
      - name: sector
        data_type: varchar
        description: financial, industrial, utility, other or the user's own, in lower case.
      - name: rating_bucket
        data_type: varchar
        description: AAA, AA, A, BBB, BB, B, CCC (CCC and below) or NR. An implied rating is marked, as in BBB (implied).
      - name: leverage
        data_type: double
        description: debt / asset_value, before the default boundary.
      - name: asset_vol
        data_type: double
        description: Annualised asset volatility.
      - name: rate
        data_type: double
        description: Risk-free rate at the maturity, continuously compounded.
      - name: payout_ratio
        data_type: double
        description: The scenario's yearly payout / asset_value.
      - name: drift_adjustment
        data_type: double
        description: What asset_method delevered takes off the drift, beyond the payout. It enters the formulas with payout_ratio. Otherwise 0.
      - name: recovery_rate
        data_type: double
        description: Share of face value recovered on default.
      - name: default_boundary
        data_type: double
        description: Default point as a share of debt.
      - name: horizon_years
        data_type: double
        description: "The maturity that the model is read at: maturity_years, or for an instrument under accrued payments, that of the firm's liabilities."
      - name: default_probability
        data_type: double
        description: Risk-neutral probability of default at maturity.
      - name: model_spread_bps
        data_type: double
        description: The model's credit spread.

  - name: bi_rich_and_cheap
    description: >-
      One row per bond or CDS with a current quote, beside its fair spread, under the scenario of bi_spreads.
    columns:
      - name: scenario
        data_type: varchar
        description: The set of modelling choices; see dim_scenarios.
      - name: instrument_type
        data_type: varchar
        description: bond or cds.
      - name: instrument_id
        data_type: varchar
        description: The bond_id, or for a CDS the firm_id and tenor, as in IBM_5Y.
      - name: firm_id
        data_type: varchar
        description: The firm's identifier in the input files.
      - name: firm_name
        data_type: varchar
        description: The firm's name.
      - name: date
        data_type: date
        description: The day of the price or quote.
      - name: rating_bucket
        data_type: varchar
        description: AAA, AA, A, BBB, BB, B, CCC (CCC and below) or NR. An implied rating is marked, as in BBB (implied).
      - name: maturity_years
        data_type: double
        description: "Time to maturity: days / 365.25 for a bond, else the tenor."
      - name: observed_spread_bps
        data_type: double
        description: The observed spread that the verdict is on. A bond's is over government rates if possible.
      - name: model_spread_bps
        data_type: double
        description: The model's credit spread.
      - name: fair_spread_bps
        data_type: double
        description: From fct_fair_spreads, and the same in every scenario.
      - name: low_bps
        data_type: double
        description: The lower end of its 80% range.
      - name: high_bps
        data_type: double
        description: The upper end.
      - name: verdict
        data_type: varchar
        description: cheap above that range, rich below it, else fair.
