version: 2

# Columns that several tables share are defined once, here.
anchors:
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
  - &firm_id
    name: firm_id
    data_type: varchar
    description: The firm's identifier in the input files.
  - &date
    name: date
    data_type: date
    description: The day of the price or quote.
  - &rating_bucket
    name: rating_bucket
    data_type: varchar
    description: AAA, AA, A, BBB, BB, B, CCC (CCC and below) or NR. An implied rating is marked, as in BBB (implied).
  - &observation_count
    name: observation_count
    data_type: bigint
    description: Observations behind the row.

models:
  - name: rpt_firms_by_period
    description: >-
      One row per scenario, instrument type, period and firm: means of the firm's monthly means.
    columns:
      - name: scenario
        data_type: varchar
        description: The set of modelling choices; see dim_scenarios.
      - *instrument_type
      - *period_set
      - *period
      - *firm_id
      - name: latest_rating
        data_type: varchar
        description: The rating on the firm's last observation in the period.
      - name: average_rating_bucket
        data_type: varchar
        description: The bucket of its mean rating over the period.
      - name: mean_observed_spread_bps
        data_type: double
        description: Mean of the observed spread.
      - name: mean_model_spread_bps
        data_type: double
        description: Mean of the model spread.
      - name: mean_leverage
        data_type: double
        description: Mean leverage.
      - name: mean_equity_vol
        data_type: double
        description: Mean equity volatility.
      - name: month_count
        data_type: bigint
        description: Months with an observation.
      - name: assumed_share
        data_type: double
        description: Share of the observations that rest on an assumption.

  - name: fct_implied_asset_vols
    description: >-
      One row per observation that nordic_cds prices.
    columns:
      - *instrument_type
      - name: instrument_id
        data_type: varchar
        description: The bond_id, or for a CDS the firm_id and tenor, as in IBM_5Y.
      - *date
      - *firm_id
      - *rating_bucket
      - name: leverage
        data_type: double
        description: debt / asset_value, before the default boundary.
      - name: observed_spread_bps
        data_type: double
        description: The market's spread.
      - name: asset_vol
        data_type: double
        description: Annualised asset volatility.
      - name: implied_asset_vol
        data_type: double
        description: The asset volatility at which the model gives the observed spread; the higher one if two do.
      - name: no_solution_reason
        data_type: varchar
        description: spread_not_positive, no_debt, above_model_range or below_model_range.

  - name: rpt_implied_vol_by_leverage
    description: >-
      One row per instrument type, period and tenth of leverage.
    columns:
      - *instrument_type
      - *period_set
      - *period
      - name: leverage_from
        data_type: double
        description: The band's lower edge.
      - *observation_count
      - name: unsolved_count
        data_type: bigint
        description: Those that no volatility fits.
      - name: median_asset_vol
        data_type: double
        description: Median asset volatility estimated from equity.
      - name: q1_implied_asset_vol
        data_type: double
        description: First quartile of implied asset volatility.
      - name: median_implied_asset_vol
        data_type: double
        description: Median of implied asset volatility.
      - name: q3_implied_asset_vol
        data_type: double
        description: Third quartile of implied asset volatility.

  - name: fct_cds_bond_basis
    description: >-
      One row per trade in a plain bond whose issuer has a recent CDS quote in its currency.
    data_tests:
      - unique_key:
          arguments: {columns: [bond_id, date]}
    columns:
      - name: bond_id
        data_type: varchar
        description: The bond's identifier in the input files.
      - *date
      - *firm_id
      - *rating_bucket
      - name: maturity_years
        data_type: double
        description: "Time to maturity: days / 365.25 for a bond, else the tenor."
      - name: cds_date
        data_type: date
        description: The day of the CDS quotes.
      - name: bond_spread_bps
        data_type: double
        description: The bond's spread; see spread_basis.
      - name: spread_basis
        data_type: varchar
        description: "What that is: over swap, government or interbank, or quoted."
      - name: extrapolated_years
        data_type: double
        description: How far the bond's maturity lies beyond the quoted tenors.
      - name: cds_spread_bps
        data_type: double
        description: "The CDS spread at the bond's maturity: linear between tenors, flat beyond."
      - name: basis_bps
        data_type: double
        description: CDS less bond spread.

  - name: rpt_basis_by_rating_period
    description: >-
      One row per period and rating bucket, over bonds whose maturity is near a quoted tenor.
    columns:
      - *period_set
      - *period
      - name: rating_bucket
        data_type: varchar
        description: A rating bucket, or all.
      - *observation_count
      - name: firm_count
        data_type: bigint
        description: Distinct firms.
      - name: mean_cds_spread_bps
        data_type: double
        description: Mean CDS spread.
      - name: mean_bond_spread_bps
        data_type: double
        description: Mean bond spread.
      - name: mean_basis_bps
        data_type: double
        description: Mean of CDS less bond spread.
      - name: q1_basis_bps
        data_type: double
        description: First quartile of the basis.
      - name: median_basis_bps
        data_type: double
        description: Median of the basis.
      - name: q3_basis_bps
        data_type: double
        description: Third quartile of the basis.

  - name: rpt_nordic_firm_spreads
    description: >-
      Real figures: one row per firm and period of the Nordic CDS study, priced at five years from
      its mean inputs under assumed rates. The price of mean inputs is not the mean of prices.
    data_tests:
      - unique_key:
          arguments: {columns: [firm, period]}
    columns:
      - name: firm
        data_type: varchar
        description: The firm's name in the study.
      - name: period
        data_type: varchar
        description: pre_crisis, crisis, post_crisis or all.
      - name: country
        data_type: varchar
        description: Two-letter country code.
      - name: rating_bucket
        data_type: varchar
        description: Bucket of the firm's latest rating in the study's Table 5.1.
      - name: leverage
        data_type: double
        description: Mean leverage, from Table 5.2.
      - name: equity_vol
        data_type: double
        description: Mean equity volatility, from Table 5.3.
      - name: asset_vol
        data_type: double
        description: Asset volatility from the two means.
      - name: assumed_swap_rate_pct
        data_type: double
        description: Assumed five-year swap rate; the study prints none.
      - name: assumed_payout_ratio
        data_type: double
        description: The whole sample's mean payout ratio in the period, from Table 5.4.
      - name: recovery_rate
        data_type: double
        description: The study's recovery rate.
      - name: observed_spread_bps
        data_type: double
        description: Mean five-year CDS spread, from Table 5.1.
      - name: model_spread_bps
        data_type: double
        description: The Eom, Helwege and Huang spread.
      - name: as_published_spread_bps
        data_type: double
        description: The spread by the formula that the study's code implements.
