version: 2

# Columns that several tables share are defined once, here.
anchors:
  - &scenario
    name: scenario
    data_type: varchar
    description: The set of modelling choices; see dim_scenarios.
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
  - &rating_bucket_or_all
    name: rating_bucket
    data_type: varchar
    description: A rating bucket, or all.
  - &observation_count
    name: observation_count
    data_type: bigint
    description: Observations behind the row.
  - &explained_share_of_means
    name: explained_share_of_means
    data_type: double
    description: Mean model spread over mean observed spread.
  - &mean_model_spread_bps
    name: mean_model_spread_bps
    data_type: double
    description: Mean of the model spread.
  - &mean_observed_spread_bps
    name: mean_observed_spread_bps
    data_type: double
    description: Mean of the observed spread.
  - &instrument_id
    name: instrument_id
    data_type: varchar
    description: The bond_id, or for a CDS the firm_id and tenor, as in IBM_5Y.
  - &date
    name: date
    data_type: date
    description: The day of the price or quote.
  - &firm_id
    name: firm_id
    data_type: varchar
    description: The firm's identifier in the input files.
  - &rating_bucket
    name: rating_bucket
    data_type: varchar
    description: AAA, AA, A, BBB, BB, B, CCC (CCC and below) or NR. An implied rating is marked, as in BBB (implied).
  - &maturity_years
    name: maturity_years
    data_type: double
    description: "Time to maturity: days / 365.25 for a bond, else the tenor."

models:
  - name: rpt_model_league
    description: >-
      One row per instrument type, period, agency rating bucket and scenario, on the observations
      that every scenario in the league prices.
    columns:
      - *scenario
      - *instrument_type
      - *period_set
      - *period
      - *rating_bucket_or_all
      - *observation_count
      - name: mean_error_bps
        data_type: double
        description: "The bias: mean of model less observed."
      - name: mean_absolute_error_bps
        data_type: double
        description: Mean absolute error.
      - name: root_mean_square_error_bps
        data_type: double
        description: Root mean square error.
      - name: month_end_count
        data_type: bigint
        description: Observations that are their instrument's last of a month. The two correlations use these.
      - name: rank_correlation
        data_type: double
        description: Spearman's correlation of model and observed spreads.
      - name: change_correlation
        data_type: double
        description: Correlation of each instrument's changes from the month before.
      - name: place
        data_type: bigint
        description: 1 for the least mean absolute error.
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: rpt_explained_intervals
    description: >-
      One row per scenario, instrument type, period and rating bucket, in every period set but year:
      a bootstrap interval for the share explained.
    columns:
      - *scenario
      - *instrument_type
      - *period_set
      - *period
      - *rating_bucket_or_all
      - *observation_count
      - name: firm_count
        data_type: bigint
        description: Distinct firms.
      - name: month_count
        data_type: bigint
        description: Months with an observation.
      - *explained_share_of_means
      - name: lower_share
        data_type: double
        description: The interval's lower end.
      - name: upper_share
        data_type: double
        description: Its upper end.
      - name: confidence_level
        data_type: double
        description: The coverage aimed at.
      - name: skip_reason
        data_type: varchar
        description: Why there is no interval.
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: rpt_specification_curve
    description: >-
      One row per instrument type and combination of six choices, all on the same month-end
      observations.
    data_tests:
      - unique_key:
          arguments:
            columns: [instrument_type, model, equity_vol_method, debt_method, recovery_rate, default_boundary, curve]
    columns:
      - *instrument_type
      - name: model
        data_type: varchar
        description: merton, ehh or black_cox.
      - name: equity_vol_method
        data_type: varchar
        description: 1y, 3y or ewma.
      - name: debt_method
        data_type: varchar
        description: as_known, default_point or total_liabilities.
      - name: recovery_rate
        data_type: double
        description: Recovery.
      - name: default_boundary
        data_type: double
        description: Default point as a share of debt.
      - name: curve
        data_type: varchar
        description: swap or government, for both the model and bonds' spreads.
      - *observation_count
      - *mean_model_spread_bps
      - *mean_observed_spread_bps
      - *explained_share_of_means
      - name: median_explained_share
        data_type: double
        description: Median of model / observed, where observed is positive.

  - name: rpt_specification_effects
    description: >-
      One row per instrument type and choice: how much it moves the share explained across
      rpt_specification_curve.
    columns:
      - *instrument_type
      - name: choice
        data_type: varchar
        description: A column of rpt_specification_curve, or interactions for the rest.
      - name: option_count
        data_type: bigint
        description: Its options that the data supports.
      - name: variance_share
        data_type: double
        description: Its share of the variance of explained_share_of_means.
      - name: lowest_option
        data_type: varchar
        description: The option that explains least on average.
      - name: lowest_mean_share
        data_type: double
        description: That average.
      - name: highest_option
        data_type: varchar
        description: The option that explains most on average.
      - name: highest_mean_share
        data_type: double
        description: That average.

  - name: rpt_convexity_bias
    description: >-
      One row per scenario, instrument type, period and rating bucket, in every period set but year.
    columns:
      - *scenario
      - *instrument_type
      - *period_set
      - *period
      - *rating_bucket_or_all
      - *observation_count
      - *mean_observed_spread_bps
      - *mean_model_spread_bps
      - name: mean_firm_spread_bps
        data_type: double
        description: The model's spread at the mean of each input.
      - name: convexity_bias_bps
        data_type: double
        description: "Mean model spread less that: what a study of a representative firm misses."
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: fct_spread_sensitivities
    description: >-
      One row per row of fct_model_spreads: its slope in each input, with the others held fixed.
    columns:
      - *scenario
      - *instrument_type
      - *instrument_id
      - *date
      - *firm_id
      - *rating_bucket
      - name: model_spread_bps
        data_type: double
        description: The model's credit spread.
      - name: per_leverage_point_bps
        data_type: double
        description: Change in the model spread per percentage point of leverage.
      - name: per_asset_vol_point_bps
        data_type: double
        description: The same per point of asset volatility.
      - name: per_rate_point_bps
        data_type: double
        description: The same per point of the risk-free rate, with the part of the payout that follows the rate.

  - name: rpt_stress_by_rating
    description: >-
      One row per scenario, standard maturity, stress and rating bucket, over the firms at the last
      month end.
    columns:
      - *scenario
      - name: date
        data_type: date
        description: The month end.
      - *maturity_years
      - name: equity_fall
        data_type: double
        description: The share of its value that equity loses.
      - name: vol_rise
        data_type: double
        description: The rise in volatility, as a share of itself.
      - *rating_bucket_or_all
      - name: firm_count
        data_type: bigint
        description: Firms that the scenario prices under every stress.
      - name: excluded_count
        data_type: bigint
        description: The other firms; see excluded_firm_months.
      - *mean_model_spread_bps
      - name: median_model_spread_bps
        data_type: double
        description: Median model spread.
      - name: mean_change_bps
        data_type: double
        description: Mean change from the unstressed spread.
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: fct_cds_default_probabilities
    description: >-
      One row per CDS quote: the risk-neutral default probability that it implies at a flat hazard
      rate.
    columns:
      - *instrument_id
      - *date
      - *firm_id
      - *maturity_years
      - *rating_bucket
      - name: quoted_spread_bps
        data_type: double
        description: The quote, read as a par spread.
      - name: rate
        data_type: double
        description: The swap rate, else the government's, continuously compounded.
      - name: recovery_rate
        data_type: double
        description: The assumed recovery.
      - name: implied_default_probability
        data_type: double
        description: Probability of default by maturity.
      - name: no_probability_reason
        data_type: varchar
        description: Why there is none.
