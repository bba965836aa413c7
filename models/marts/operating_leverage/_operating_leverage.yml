version: 2

# Columns that several tables share are defined once, here.
anchors:
  - &firm_id
    name: firm_id
    data_type: varchar
    description: The firm's identifier in the input files.
  - &instrument_type
    name: instrument_type
    data_type: varchar
    description: bond or cds.
  - &period_set
    name: period_set
    data_type: varchar
    description: A family of periods; see dim_periods.
  - &period
    name: period
    data_type: varchar
    description: A period of the set. In summaries, all is the union of the set's periods.
  - &firm_count
    name: firm_count
    data_type: bigint
    description: Distinct firms.

models:
  - name: fct_fixed_costs
    description: >-
      One row per firm and quarter with enough history for the fixed-cost regression.
    data_tests:
      - unique_key:
          arguments: {columns: [firm_id, period_end, currency]}
    columns:
      - *firm_id
      - name: currency
        data_type: varchar
        description: Three-letter currency code.
      - name: period_end
        data_type: date
        description: The end of the latest quarter used.
      - name: known_on
        data_type: date
        description: The day that quarter became public.
      - name: quarter_count
        data_type: bigint
        description: Year-on-year changes in the regression.
      - name: variable_cost_slope
        data_type: double
        description: Change in cash expense per unit of change in revenue.
      - name: revenue
        data_type: double
        description: Revenue of the last four quarters.
      - name: cash_expense
        data_type: double
        description: Cash expense of the last four quarters.
      - name: has_partial_cash_expense
        data_type: boolean
        description: Interest, tax or receivables are missing in some quarter and count as zero.
      - name: fixed_cost_share
        data_type: double
        description: Fixed costs before tax / cash expense.
      - name: fixed_costs
        data_type: double
        description: Yearly fixed costs after tax.

  - name: fct_operating_leverage_inputs
    description: >-
      One row per firm and trading day, using only what was public on that day.
    data_tests:
      - unique_key:
          arguments: {columns: [firm_id, date]}
    columns:
      - *firm_id
      - name: date
        data_type: date
        description: The day of the price or quote.
      - name: total_liabilities
        data_type: double
        description: Latest known total liabilities, in the firm's currency.
      - name: liability_maturity_years
        data_type: double
        description: Their assumed mean maturity.
      - name: interest_rate
        data_type: double
        description: Interest / the mean of total liabilities now and a year before.
      - name: fixed_costs
        data_type: double
        description: Yearly fixed costs after tax, in the firm's currency.
      - name: equity_beta
        data_type: double
        description: Slope of the past year's daily returns on those of the firm's index.
      - name: asset_beta
        data_type: double
        description: The beta unlevered, and shrunk towards 1.
      - name: asset_drift
        data_type: double
        description: The past year's mean CAPM log return at that beta, annualised.

  - name: rpt_operating_leverage_fit
    description: >-
      One row per operating-leverage scenario, instrument type, period and rating group, across
      firms' mean spreads, on the observations that all three scenarios price.
    columns:
      - name: scenario
        data_type: varchar
        description: The set of modelling choices; see dim_scenarios.
      - *instrument_type
      - *period_set
      - *period
      - name: rating_group
        data_type: varchar
        description: A or better, a lower bucket, NR or all.
      - *firm_count
      - name: observation_count
        data_type: bigint
        description: Observations behind the row.
      - name: mean_observed_spread_bps
        data_type: double
        description: Mean of the observed spread.
      - name: mean_model_spread_bps
        data_type: double
        description: Mean of the model spread.
      - name: squared_relative_error
        data_type: double
        description: "(mean model / mean observed - 1) squared."
      - name: rank_correlation
        data_type: double
        description: Spearman's correlation across firms.
      - name: r_squared
        data_type: double
        description: Squared correlation across firms.

  - name: rpt_operating_leverage_sample
    description: >-
      One row per instrument type, period and group of the firms in rpt_operating_leverage_fit.
    columns:
      - *instrument_type
      - *period_set
      - *period
      - name: grouped_by
        data_type: varchar
        description: industry (the sector as given), rating (the last in the period) or all.
      - name: group_name
        data_type: varchar
        description: The group, or all.
      - *firm_count
