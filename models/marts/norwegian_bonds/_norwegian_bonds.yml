version: 2

# Columns that several tables share are defined once, here.
anchors:
  - &scenario
    name: scenario
    data_type: varchar
    description: The set of modelling choices; see dim_scenarios.
  - &is_sensitivity
    name: is_sensitivity
    data_type: boolean
    description: The row is of a sensitivity run, not a named scenario.
  - &instrument_type
    name: instrument_type
    data_type: varchar
    description: bond or cds.
  - &grouped_by
    name: grouped_by
    data_type: varchar
    description: all, sector, leverage or firm. Sensitivity runs are not split by firm.
  - &group_name
    name: group_name
    data_type: varchar
    description: The group, or all.
  - &mean_model_spread_bps
    name: mean_model_spread_bps
    data_type: double
    description: Mean of the model spread.
  - &mean_observed_spread_bps
    name: mean_observed_spread_bps
    data_type: double
    description: Mean of the observed spread.
  - &mean_leverage
    name: mean_leverage
    data_type: double
    description: Mean leverage.
  - &mean_equity_vol
    name: mean_equity_vol
    data_type: double
    description: Mean equity volatility.
  - &observation_count
    name: observation_count
    data_type: bigint
    description: Observations behind the row.
  - &period_set
    name: period_set
    data_type: varchar
    description: A family of periods; see dim_periods.
  - &period
    name: period
    data_type: varchar
    description: A period of the set. In summaries, all is the union of the set's periods.
  - &month_count
    name: month_count
    data_type: bigint
    description: Months with an observation.
  - &sample
    name: sample
    data_type: varchar
    description: investment_grade (non-financial firms rated BBB- or better) or financial.
  - &default_boundary
    name: default_boundary
    data_type: double
    description: The boundary that best fits historical default rates.
  - &skip_reason
    name: skip_reason
    data_type: varchar
    description: Why there is no estimate.
  - &regression
    name: regression
    data_type: varchar
    description: The specification's name.

models:
  - name: rpt_monthly_spreads
    description: >-
      One row per scenario or sensitivity run, instrument type, group and month: means over the
      month's observations.
    columns:
      - *scenario
      - *is_sensitivity
      - *instrument_type
      - *grouped_by
      - *group_name
      - name: month
        data_type: date
        description: The last day of the month.
      - *mean_model_spread_bps
      - *mean_observed_spread_bps
      - *mean_leverage
      - *mean_equity_vol
      - *observation_count
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: rpt_model_fit
    description: >-
      One row per scenario or sensitivity run, instrument type, group and period, in every period
      set but year.
    columns:
      - *scenario
      - *is_sensitivity
      - *instrument_type
      - *grouped_by
      - *group_name
      - *period_set
      - *period
      - *observation_count
      - *month_count
      - *mean_model_spread_bps
      - *mean_observed_spread_bps
      - name: correlation
        data_type: double
        description: Correlation of model and observed spreads across observations.
      - name: monthly_correlation
        data_type: double
        description: Correlation of their monthly means.
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: rpt_inputs_by_group_period
    description: >-
      One row per scenario in the var norwegian_scenarios, instrument type, period and sector or
      leverage group, in every period set but year.
    columns:
      - *scenario
      - *instrument_type
      - name: grouped_by
        data_type: varchar
        description: sector or leverage.
      - *period_set
      - *period
      - *group_name
      - name: group_position
        data_type: integer
        description: Sort order of the group.
      - *mean_leverage
      - name: q1_leverage
        data_type: double
        description: First quartile of leverage.
      - name: median_leverage
        data_type: double
        description: Median of leverage.
      - name: q3_leverage
        data_type: double
        description: Third quartile of leverage.
      - *mean_equity_vol
      - name: q1_equity_vol
        data_type: double
        description: First quartile of equity volatility.
      - name: median_equity_vol
        data_type: double
        description: Median of equity volatility.
      - name: q3_equity_vol
        data_type: double
        description: Third quartile of equity volatility.
      - name: mean_asset_vol
        data_type: double
        description: Mean asset volatility.
      - name: q1_asset_vol
        data_type: double
        description: First quartile of asset volatility.
      - name: median_asset_vol
        data_type: double
        description: Median of asset volatility.
      - name: q3_asset_vol
        data_type: double
        description: Third quartile of asset volatility.
      - name: mean_payout_ratio
        data_type: double
        description: Mean payout ratio.
      - name: q1_payout_ratio
        data_type: double
        description: First quartile of payout ratio.
      - name: median_payout_ratio
        data_type: double
        description: Median of payout ratio.
      - name: q3_payout_ratio
        data_type: double
        description: Third quartile of payout ratio.
      - name: mean_market_to_book
        data_type: double
        description: Mean market-to-book ratio.
      - name: q1_market_to_book
        data_type: double
        description: First quartile of market-to-book ratio.
      - name: median_market_to_book
        data_type: double
        description: Median of market-to-book ratio.
      - name: q3_market_to_book
        data_type: double
        description: Third quartile of market-to-book ratio.
      - *observation_count
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: rpt_spreads_over_best_rating
    description: >-
      One row per scenario, instrument type, period and rated bucket, set against the best bucket in
      that period.
    columns:
      - *scenario
      - *instrument_type
      - *period_set
      - *period
      - name: rating_bucket
        data_type: varchar
        description: AAA, AA, A, BBB, BB, B, CCC (CCC and below) or NR. An implied rating is marked, as in BBB (implied).
      - name: reference_bucket
        data_type: varchar
        description: The best-rated bucket with observations.
      - *observation_count
      - *mean_observed_spread_bps
      - *mean_model_spread_bps
      - name: explained_share_of_means
        data_type: double
        description: Mean model spread / mean observed spread.
      - name: observed_over_reference_bps
        data_type: double
        description: Mean observed spread less the reference bucket's.
      - name: explained_share_over_reference
        data_type: double
        description: Mean model spread / that, as in the study.
      - name: explained_share_of_gap
        data_type: double
        description: The same with the reference bucket's model spread taken off too.
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: rpt_default_boundaries
    description: >-
      One row per calibrated scenario and sample. The estimate is in sample, so it looks ahead.
    columns:
      - *scenario
      - *sample
      - *default_boundary
      - *observation_count
      - name: mean_absolute_error
        data_type: double
        description: Mean gap between model and historical default rates at that boundary.
      - *skip_reason

  - name: rpt_boundary_fit
    description: >-
      One row per calibrated scenario, sample, rating and maturity.
    columns:
      - *scenario
      - *sample
      - name: rating_bucket
        data_type: varchar
        description: A rating bucket, or all.
      - name: maturity_years
        data_type: double
        description: "Time to maturity: days / 365.25 for a bond, else the tenor."
      - *observation_count
      - name: historical_default_rate
        data_type: double
        description: The cumulative default rate to match.
      - name: model_default_rate
        data_type: double
        description: Mean real-world default probability at the calibrated boundary.
      - *default_boundary

  - name: rpt_regressions
    description: >-
      One row per specification and instrument type of the regressions of mispricing, in basis
      points.
    data_tests:
      - unique_key:
          arguments: {columns: [regression, instrument_type]}
    columns:
      - *regression
      - *instrument_type
      - *scenario
      - name: study_table
        data_type: integer
        description: The table of Langdalen and Johansen (2016) it belongs to; NULL for the user's own.
      - name: description
        data_type: varchar
        description: What the specification is for.
      - name: regressors
        data_type: varchar
        description: Its regressors; see reference.regressors.
      - name: sector
        data_type: varchar
        description: The one sector it is run on, if any.
      - *observation_count
      - name: dropped_count
        data_type: bigint
        description: Observations left out for a missing regressor.
      - name: firm_count
        data_type: bigint
        description: Distinct firms.
      - *month_count
      - name: adjusted_r_squared
        data_type: double
        description: Adjusted R squared, about the mean.
      - name: residual_se_bps
        data_type: double
        description: Standard error of the regression.
      - name: sector_chi_squared
        data_type: double
        description: Wald statistic, on robust errors, for equal sector dummies.
      - name: sector_p_value
        data_type: double
        description: Its p-value.
      - name: sector_clustered_p_value
        data_type: double
        description: The same test on clustered errors; NULL where they cannot support it.
      - *skip_reason
      - name: dropped_regressors
        data_type: varchar
        description: The regressors that were left out because they are missing or constant in the sample.

  - name: rpt_regression_coefficients
    description: >-
      One row per specification, instrument type and term.
    columns:
      - *regression
      - *instrument_type
      - name: term
        data_type: varchar
        description: "The regressor, a dummy such as sector: utility, or constant."
      - name: term_position
        data_type: bigint
        description: Sort order.
      - name: coefficient
        data_type: double
        description: Basis points of mispricing per unit of the term.
      - name: robust_se
        data_type: double
        description: Heteroskedasticity-robust (HC1) standard error, as in the study.
      - name: robust_p_value
        data_type: double
        description: Its two-sided p-value.
      - name: clustered_se
        data_type: double
        description: Standard error clustered by firm and by month; NULL where its variance is not positive.
      - name: clustered_p_value
        data_type: double
        description: Its two-sided p-value, with degrees of freedom from the fewer clusters.

  - name: fct_adjusted_spreads
    description: >-
      One row per adjusting regression and observation in its sample. The fit is in sample, so it
      looks ahead.
    columns:
      - *regression
      - *scenario
      - *instrument_type
      - name: instrument_id
        data_type: varchar
        description: The bond_id, or for a CDS the firm_id and tenor, as in IBM_5Y.
      - name: date
        data_type: date
        description: The day of the price or quote.
      - name: firm_id
        data_type: varchar
        description: The firm's identifier in the input files.
      - name: observed_spread_bps
        data_type: double
        description: The market's spread.
      - name: model_spread_bps
        data_type: double
        description: The model's credit spread.
      - name: adjusted_spread_bps
        data_type: double
        description: Model spread less the fitted mispricing; NULL if a regressor is missing.
