# Columns that several tables share are defined once, here.
anchors:
  - &firm_id {name: firm_id, data_type: varchar, description: The firm's identifier in the input files.}
  - &instrument_type {name: instrument_type, data_type: varchar, description: bond or cds.}
  - &month_end {name: date, data_type: date, description: The last calendar day of the month.}
  - &maturity_years {name: maturity_years, data_type: double, description: Time to maturity.}
  - &rating_bucket {name: rating_bucket, data_type: varchar, description: The agencies' rating bucket. In a summary it may be all.}
  - &fair {name: fair_spread_bps, data_type: double, description: The spread that other firms' quotes imply for this risk.}
  - &low {name: low_bps, data_type: double, description: The lower end of its 80% range.}
  - &high {name: high_bps, data_type: double, description: The upper end.}
  - &peers {name: peer_firm_count, data_type: bigint, description: The other firms that it is learnt from.}
  - &firm_count {name: firm_count, data_type: bigint, description: Distinct firms.}
  - &case_count {name: case_count, data_type: bigint, description: Instrument-months or firm-months behind the row.}
  - &default_count {name: default_count, data_type: bigint, description: Distinct defaults that follow within a year.}
  - &frequency {name: default_frequency, data_type: double, description: Share of the firm-months that a default follows within a year.}
  - &low_frequency {name: low_frequency, data_type: double, description: "The lower end of its 95% interval, which counts twelve months as one case."}
  - &high_frequency {name: high_frequency, data_type: double, description: The upper end.}
  - &skip_reason {name: skip_reason, data_type: varchar, description: Why the figures are missing or cannot be relied on.}

models:
  - name: fct_fitted_rating_factors
    description: >-
      One row per firm, date and input of the fitted rating. mean_notch plus the contributions is its score in fct_implied_ratings.
    columns:
      - *firm_id
      - name: date
        data_type: date
        description: A month end, or the issue date of one of its bonds.
      - name: input
        data_type: varchar
        description: The ratio; docs/forecasts.md defines each.
      - name: input_value
        data_type: float
        description: The firm's own value.
      - name: coefficient
        data_type: float
        description: Notches per unit of it, learnt from the other firms.
      - name: contribution_notches
        data_type: double
        description: The coefficient times the value's distance from the other firms' mean. Positive is worse.
      - name: mean_notch
        data_type: double
        description: The other firms' mean notch, where 1 is AAA.

  - name: fct_fair_spreads
    description: >-
      One row per instrument and month, on its last usable observation. It uses no quote of the firm's own, and nothing later than the date.
    columns:
      - *instrument_type
      - name: instrument_id
        data_type: varchar
        description: The bond_id, or for a CDS the firm_id and tenor.
      - name: date
        data_type: date
        description: The day of the observation.
      - *firm_id
      - *maturity_years
      - *rating_bucket
      - *fair
      - *low
      - *high
      - *peers
      - name: observed_spread_bps
        data_type: double
        description: The CDS quote, or the bond's Z-spread, or else its spread over government bonds.
      - name: is_outlier
        data_type: boolean
        description: The observed spread is judged an error.
      - name: no_fair_reason
        data_type: varchar
        description: Why there is no fair spread, such as too_few_other_firms, no_peer_of_this_maturity or disputed_maturity.

  - name: fct_fair_curves
    description: >-
      One row per firm, month end and standard maturity, with the fair spread of a plain bond or CDS. The firm needs neither.
    columns:
      - *instrument_type
      - *firm_id
      - *month_end
      - *maturity_years
      - *rating_bucket
      - *fair
      - *low
      - *high
      - *peers
      - name: has_slope
        data_type: boolean
        description: False where the other firms are all quoted at one maturity, so that the curve is flat for want of evidence.

  - name: rpt_fair_spread_coefficients
    description: >-
      One row per instrument type, month and input of the fair spreads. Each firm has a fit of its own, without its quotes; this is their median.
    columns:
      - *instrument_type
      - *month_end
      - name: input
        data_type: varchar
        description: The input; docs/forecasts.md defines each.
      - name: coefficient
        data_type: double
        description: The change in the log spread per unit of it.

  - name: rpt_fair_spread_accuracy
    description: >-
      One row per instrument type and rating bucket: fair spreads beside the median of other firms in the same bucket and month.
    columns:
      - *instrument_type
      - *rating_bucket
      - *case_count
      - *firm_count
      - name: mean_absolute_log_error
        data_type: double
        description: Mean of |ln(fair / observed)|.
      - name: baseline_log_error
        data_type: double
        description: The same for the bucket median.
      - name: error_ratio
        data_type: double
        description: The first over the second.
      - name: in_range_share
        data_type: double
        description: Share of observed spreads within the 80% range.

  - name: rpt_fair_gap_closure
    description: >-
      One row per instrument type and horizon: how much of a gap to the fair spread the observed spread then closes, starting a month later.
    columns:
      - *instrument_type
      - name: horizon_months
        data_type: integer
        description: The length of the move.
      - *case_count
      - *firm_count
      - name: closed_share
        data_type: double
        description: Less the slope of the move in the log spread on the log gap. A random walk gives 0.
      - name: standard_error
        data_type: double
        description: Clustered by firm.

  - name: fct_failure_scores
    description: >-
      One row per firm and month end with daily prices: the score of Campbell, Hilscher and Szilagyi (2008).
    columns:
      - *firm_id
      - *month_end
      - name: score
        data_type: double
        description: The log odds of failing in the twelfth month from now. NULL without a market cap, liabilities or debt, and returns.
      - name: monthly_probability
        data_type: double
        description: The probability of failing in that one month, given survival until then.
      - name: default_probability
        data_type: double
        description: Our one-year figure, which takes that probability for each of twelve months.
      - name: missing_inputs
        data_type: varchar
        description: Inputs that a neutral value stands in for, or that leave no score.
      - name: is_in_default
        data_type: boolean
        description: The firm has already defaulted, so the score forecasts nothing.

  - name: rpt_default_prediction
    description: >-
      One row per model and decile of its risk, and one for all deciles: how well it foresaw the defaults input a year ahead. Each model is judged on the cases that it scores.
    columns:
      - name: model
        data_type: varchar
        description: "A scenario, a rating model, campbell_hilscher_szilagyi, or a baseline: agency_rating or leverage_alone."
      - name: decile
        data_type: integer
        description: 10 is the riskiest. NULL for all.
      - *case_count
      - *default_count
      - *frequency
      - *low_frequency
      - *high_frequency
      - name: mean_default_probability
        data_type: double
        description: The model's mean one-year probability, if it gives one.
      - *skip_reason
      - name: accuracy_ratio
        data_type: double
        description: "The model's, over all deciles: 0 is chance and 1 is perfect."
      - name: low_accuracy_ratio
        data_type: double
        description: The lower end of its 95% interval, clustered by firm.
      - name: high_accuracy_ratio
        data_type: double
        description: The upper end.
      - name: uses_future_data
        data_type: boolean
        description: The model is a scenario that looks ahead, so this is no true forecast.

  - name: rpt_default_frequencies
    description: >-
      One row per band of the distance to default, with how often a default followed within a year. It uses the whole sample, and one default may count in several bands.
    columns:
      - name: distance_from
        data_type: integer
        description: The band is one wide. The first and the last are open.
      - *case_count
      - *default_count
      - *frequency
      - *low_frequency
      - *high_frequency
      - name: mean_default_probability
        data_type: double
        description: What the normal distribution makes of those distances.
      - *skip_reason

  - name: rpt_excess_bond_premium
    description: >-
      One row per currency, version and month: the spread index and excess bond premium of Gilchrist and Zakrajšek (2012).
    columns:
      - name: currency
        data_type: varchar
        description: The bonds' currency.
      - name: version
        data_type: varchar
        description: as_published fits on the whole sample, and real_time on the months up to this one.
      - *month_end
      - name: bond_count
        data_type: bigint
        description: Bonds in the month.
      - *firm_count
      - name: mean_spread_bps
        data_type: double
        description: Their mean Z-spread.
      - name: predicted_spread_bps
        data_type: double
        description: The mean spread that default risk and the bonds' terms predict.
      - name: excess_bond_premium_bps
        data_type: double
        description: The first less the second.
      - name: uses_future_data
        data_type: boolean
        description: True for as_published.
      - *skip_reason

  - name: rpt_spread_decomposition
    description: >-
      One row per scenario in the var decomposed_scenarios, instrument type, period and rating bucket. The four parts add up to the observed spread.
    columns:
      - name: scenario
        data_type: varchar
        description: The set of modelling choices; see dim_scenarios.
      - *instrument_type
      - name: period_set
        data_type: varchar
        description: A family of periods; see dim_periods.
      - name: period
        data_type: varchar
        description: A period of the set, or all.
      - *rating_bucket
      - name: observation_count
        data_type: bigint
        description: Observations behind the row.
      - name: assumed_share
        data_type: double
        description: Share of them that rest on an assumption.
      - name: observed_spread_bps
        data_type: double
        description: The mean observed spread.
      - name: expected_loss_bps
        data_type: double
        description: The model spread at the real-world default probability.
      - name: risk_premium_bps
        data_type: double
        description: The rest of the model spread.
      - name: liquidity_bps
        data_type: double
        description: The bonds' trading costs times their fitted price. 0 without TRACE trades.
      - name: unexplained_bps
        data_type: double
        description: What is left. It may be negative.
      - name: liquidity_coverage
        data_type: double
        description: Share of the observations whose trading cost is known and priced.
      - name: uses_future_data
        data_type: boolean
        description: The price of trading costs is fitted on the whole sample.
