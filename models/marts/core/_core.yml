version: 2

# Columns that several tables share are defined once, here.
anchors:
  - &firm_id
    name: firm_id
    data_type: varchar
    description: The firm's identifier in the input files.
  - &currency
    name: currency
    data_type: varchar
    description: Three-letter currency code.
  - &sector
    name: sector
    data_type: varchar
    description: financial, industrial, utility, other or the user's own, in lower case.
  - &period_set
    name: period_set
    data_type: varchar
    description: A family of periods; see dim_periods.
  - &period
    name: period
    data_type: varchar
    description: A period of the set. In summaries, all is the union of the set's periods.
  - &is_built_in
    name: is_built_in
    data_type: boolean
    description: False for rows that come from the data folder.
  - &scenario
    name: scenario
    data_type: varchar
    description: The set of modelling choices; see dim_scenarios.
  - &based_on
    name: based_on
    data_type: varchar
    description: The scenario that empty cells inherit from.
  - &description
    name: description
    data_type: varchar
    description: What the scenario is for.
  - &model
    name: model
    data_type: varchar
    description: merton (fixed recovery), ehh (Eom, Helwege and Huang), ehh_coupon, ehh_as_published, black_cox, credit_grades, leland_toft or merton_jumps.
  - &cds_pricing
    name: cds_pricing
    data_type: varchar
    description: "zero_coupon: a CDS is priced as the model prices a bond. par: as a swap with quarterly premiums."
  - &asset_method
    name: asset_method
    data_type: varchar
    description: "leverage_multiplier (Schaefer and Strebulaev), barrier_plus_equity, naive, delevered, or solved from equity: two_equation, iterated, accrued_payments, fixed_costs_senior or fixed_costs_pari_passu."
  - &equity_method
    name: equity_method
    data_type: varchar
    description: market, or book equity.
  - &equity_vol_method
    name: equity_vol_method
    data_type: varchar
    description: 1y, 2y, 3y, ewma, ewma_fast, implied or responsive.
  - &equity_vol_cap
    name: equity_vol_cap
    data_type: double
    description: Upper limit on equity volatility; NULL for none.
  - &debt_method
    name: debt_method
    data_type: varchar
    description: as_known, default_point (short-term and half of long-term debt), total_liabilities, weighted_liabilities, or interpolated between annual reports, which looks ahead.
  - &payout_method
    name: payout_method
    data_type: varchar
    description: full (interest, dividends and buybacks), without_buybacks, committed or zero.
  - &recovery_method
    name: recovery_method
    data_type: varchar
    description: sector, or rating.
  - &recovery_rate_option
    name: recovery_rate
    data_type: double
    description: Recovery for sectors without a rate of their own, or for unrated firms.
  - &recovery_rate_financial
    name: recovery_rate_financial
    data_type: double
    description: Recovery for financial firms.
  - &recovery_rate_industrial
    name: recovery_rate_industrial
    data_type: double
    description: Recovery for industrial firms.
  - &recovery_rate_utility
    name: recovery_rate_utility
    data_type: double
    description: Recovery for utilities.
  - &boundary_method
    name: boundary_method
    data_type: varchar
    description: fixed; or calibrated or calibrated_on_all_ratings, which fit historical default rates and look ahead.
  - &default_boundary_option
    name: default_boundary
    data_type: double
    description: Default point as a share of debt, for non-financial firms.
  - &default_boundary_financial
    name: default_boundary_financial
    data_type: double
    description: Default point as a share of debt, for financial firms.
  - &asset_sharpe_ratio
    name: asset_sharpe_ratio
    data_type: double
    description: Risk premium per unit of asset volatility, for the real-world default probability.
  - &curve
    name: curve
    data_type: varchar
    description: "The model's risk-free curve: swap or government."
  - &bond_spread_curve
    name: bond_spread_curve
    data_type: varchar
    description: The curve that fixed and zero-coupon bonds' spreads are measured over. government_zero gives Z-spreads.
  - &min_maturity_years
    name: min_maturity_years
    data_type: double
    description: Observations need more than this time to maturity.
  - &max_maturity_years
    name: max_maturity_years
    data_type: double
    description: Observations need at most this time to maturity; NULL for no limit.
  - &excludes_financials
    name: excludes_financials
    data_type: boolean
    description: Financial firms are left out.
  - &excludes_utilities
    name: excludes_utilities
    data_type: boolean
    description: Utilities are left out.
  - &unrated_by
    name: unrated_by
    data_type: varchar
    description: The implied rating that buckets unrated firms, or NR for none.
  - &plain_bonds_only
    name: plain_bonds_only
    data_type: boolean
    description: Only senior, unsecured, unguaranteed bonds without options are priced.
  - &trim_share
    name: trim_share
    data_type: double
    description: Share of observations cut from each tail of mispricing, by instrument type.
  - &uses_future_data
    name: uses_future_data
    data_type: boolean
    description: A value dated t can depend on data published after t.
  - &date
    name: date
    data_type: date
    description: The day of the price or quote.
  - &market_cap
    name: market_cap
    data_type: double
    description: Market value of equity, in the firm's currency.
  - &rating
    name: rating
    data_type: varchar
    description: The worst of the agencies' current ratings, in S&P letters; NR if there is none. In a bucket marked (implied), the implied rating.
  - &rating_bucket
    name: rating_bucket
    data_type: varchar
    description: AAA, AA, A, BBB, BB, B, CCC (CCC and below) or NR. An implied rating is marked, as in BBB (implied).
  - &has_partial_debt
    name: has_partial_debt
    data_type: boolean
    description: One of the two parts of debt is missing and counts as zero.
  - &has_uncertain_share_count
    name: has_uncertain_share_count
    data_type: boolean
    description: The share count behind market_cap rests on a judgement about a split, a spin-off or a depositary receipt.
  - &instrument_type
    name: instrument_type
    data_type: varchar
    description: bond or cds.
  - &instrument_id
    name: instrument_id
    data_type: varchar
    description: The bond_id, or for a CDS the firm_id and tenor, as in IBM_5Y.
  - &maturity_years
    name: maturity_years
    data_type: double
    description: "Time to maturity: days / 365.25 for a bond, else the tenor."
  - &equity_date
    name: equity_date
    data_type: date
    description: The firm-day that the equity and accounting inputs come from.
  - &horizon_years
    name: horizon_years
    data_type: double
    description: "The maturity that the model is read at: maturity_years, or for an instrument under accrued payments, that of the firm's liabilities."
  - &market_to_book
    name: market_to_book
    data_type: double
    description: Market cap / book equity, where that is positive.
  - &debt
    name: debt
    data_type: double
    description: The scenario's measure of debt, in the firm's currency; with accrued payments, total liabilities plus those.
  - &accrued_dividends
    name: accrued_dividends
    data_type: double
    description: Dividends and buybacks accrued to the horizon, in scenarios that accrue payments.
  - &accrued_interest
    name: accrued_interest
    data_type: double
    description: Interest accrued to the horizon, likewise.
  - &accrued_fixed_costs
    name: accrued_fixed_costs
    data_type: double
    description: Fixed costs accrued to the horizon, likewise.
  - &asset_value
    name: asset_value
    data_type: double
    description: Debt plus equity, or the value solved from equity.
  - &leverage
    name: leverage
    data_type: double
    description: debt / asset_value, before the default boundary.
  - &equity_vol
    name: equity_vol
    data_type: double
    description: Annualised equity volatility, after the scenario's cap.
  - &asset_vol
    name: asset_vol
    data_type: double
    description: Annualised asset volatility.
  - &payout_ratio
    name: payout_ratio
    data_type: double
    description: The scenario's yearly payout / asset_value.
  - &rate
    name: rate
    data_type: double
    description: Risk-free rate at the maturity, continuously compounded.
  - &rate_curve
    name: rate_curve
    data_type: varchar
    description: "The curve that rate comes from: swap or government."
  - &recovery_rate
    name: recovery_rate
    data_type: double
    description: Share of face value recovered on default.
  - &default_boundary
    name: default_boundary
    data_type: double
    description: Default point as a share of debt.
  - &default_probability
    name: default_probability
    data_type: double
    description: Risk-neutral probability of default at maturity.
  - &real_world_default_probability
    name: real_world_default_probability
    data_type: double
    description: Probability of default at maturity when assets earn their risk premium.
  - &model_spread_bps
    name: model_spread_bps
    data_type: double
    description: The model's credit spread.
  - &mispricing_bps
    name: mispricing_bps
    data_type: double
    description: Model less observed spread.
  - &reason
    name: reason
    data_type: varchar
    description: Why the row has no model spread; see reference.exclusion_reasons.
  - &month_end
    name: date
    data_type: date
    description: The last calendar day of the month.
  - &weighting
    name: weighting
    data_type: varchar
    description: observation pools rows. month takes the monthly series of the mean firm spread. month_average_rating is month with each firm in its average rating over the period, which uses hindsight, and with five-year CDS alone.
  - &rating_bucket_or_all
    name: rating_bucket
    data_type: varchar
    description: A rating bucket, or all.
  - &observation_count
    name: observation_count
    data_type: bigint
    description: Observations behind the row.
  - &firm_count
    name: firm_count
    data_type: bigint
    description: Distinct firms.
  - &sample_size
    name: sample_size
    data_type: bigint
    description: "Values behind the statistics: observations or months."
  - &mean_model_spread_bps
    name: mean_model_spread_bps
    data_type: double
    description: Mean of the model spread.
  - &sd_model_spread_bps
    name: sd_model_spread_bps
    data_type: double
    description: Sample standard deviation of the model spread.
  - &q1_model_spread_bps
    name: q1_model_spread_bps
    data_type: double
    description: First quartile of the model spread.
  - &median_model_spread_bps
    name: median_model_spread_bps
    data_type: double
    description: Median of the model spread.
  - &q3_model_spread_bps
    name: q3_model_spread_bps
    data_type: double
    description: Third quartile of the model spread.
  - &mean_observed_spread_bps
    name: mean_observed_spread_bps
    data_type: double
    description: Mean of the observed spread.
  - &sd_observed_spread_bps
    name: sd_observed_spread_bps
    data_type: double
    description: Sample standard deviation of the observed spread.
  - &q1_observed_spread_bps
    name: q1_observed_spread_bps
    data_type: double
    description: First quartile of the observed spread.
  - &median_observed_spread_bps
    name: median_observed_spread_bps
    data_type: double
    description: Median of the observed spread.
  - &q3_observed_spread_bps
    name: q3_observed_spread_bps
    data_type: double
    description: Third quartile of the observed spread.
  - &mean_explained_share
    name: mean_explained_share
    data_type: double
    description: Mean of model / observed, where observed is positive.
  - &sd_explained_share
    name: sd_explained_share
    data_type: double
    description: Sample standard deviation of model / observed, where observed is positive.
  - &q1_explained_share
    name: q1_explained_share
    data_type: double
    description: First quartile of model / observed, where observed is positive.
  - &median_explained_share
    name: median_explained_share
    data_type: double
    description: Median of model / observed, where observed is positive.
  - &q3_explained_share
    name: q3_explained_share
    data_type: double
    description: Third quartile of model / observed, where observed is positive.
  - &mean_error_bps
    name: mean_error_bps
    data_type: double
    description: ME, the mean of model - observed.
  - &sd_error_bps
    name: sd_error_bps
    data_type: double
    description: Sample standard deviation of model - observed.
  - &mean_relative_error
    name: mean_relative_error
    data_type: double
    description: MPE, the mean of (model - observed) / observed, where observed is positive.
  - &sd_relative_error
    name: sd_relative_error
    data_type: double
    description: Sample standard deviation of (model - observed) / observed, where observed is positive.
  - &mean_absolute_error_bps
    name: mean_absolute_error_bps
    data_type: double
    description: "MAE, the mean of |model - observed|."
  - &sd_absolute_error_bps
    name: sd_absolute_error_bps
    data_type: double
    description: "Sample standard deviation of |model - observed|."
  - &mean_absolute_relative_error
    name: mean_absolute_relative_error
    data_type: double
    description: "MAPE, the mean of |model - observed| / observed, where observed is positive."
  - &sd_absolute_relative_error
    name: sd_absolute_relative_error
    data_type: double
    description: "Sample standard deviation of |model - observed| / observed, where observed is positive."
  - &r_squared
    name: r_squared
    data_type: double
    description: Squared correlation of model and observed spreads.
  - &t_statistic
    name: t_statistic
    data_type: double
    description: Paired t-test of model against observed. It takes the values as independent, which overstates significance.
  - &p_value
    name: p_value
    data_type: double
    description: Its two-sided p-value.
  - &explained_share_of_means
    name: explained_share_of_means
    data_type: double
    description: Mean model spread / mean observed spread.
  - &excludes_outliers
    name: excludes_outliers
    data_type: boolean
    description: Prints that are judged errors are left out.
  - &drift_adjustment
    name: drift_adjustment
    data_type: double
    description: What asset_method delevered takes off the drift, beyond the payout. It enters the formulas with payout_ratio. Otherwise 0.
  - &assumptions
    name: assumptions
    data_type: varchar
    description: Each input that was missing, estimated or doubtful; NULL if none.
  - &assumed_share
    name: assumed_share
    data_type: double
    description: Share of the observations that rest on an assumption; see fct_model_spreads.assumptions.
  - &largest_firm_id
    name: largest_firm_id
    data_type: varchar
    description: The firm that contributes most to the mean model spread.
  - &largest_firm_share
    name: largest_firm_share
    data_type: double
    description: That firm's part of the mean model spread.
  - &caution
    name: caution
    data_type: varchar
    description: "Why explained_share_of_means may mislead: median differs, one firm dominates or errors cancel."
  - &payout_cap
    name: payout_cap
    data_type: double
    description: Upper limit on the payout, as a share of debt plus equity; NULL for none.

models:
  - name: dim_firms
    description: >-
      One row per firm.
    columns:
      - *firm_id
      - name: name
        data_type: varchar
        description: The firm's name.
      - name: country
        data_type: varchar
        description: The firm's country, as given.
      - *currency
      - *sector
      - name: sector_as_given
        data_type: varchar
        description: The sector as written in the input file.
      - name: sic_code
        data_type: varchar
        description: Standard Industrial Classification code, as text.
      - name: index_id
        data_type: varchar
        description: The firm's stock index.

  - name: dim_bonds
    description: >-
      One row per bond, with defaults filled in.
    columns:
      - name: bond_id
        data_type: varchar
        description: The bond's identifier in the input files.
      - *firm_id
      - *currency
      - name: issue_date
        data_type: date
        description: The day of issue.
      - name: first_coupon_date
        data_type: date
        description: The first coupon date, as given. With issue_date, it sets an odd first period.
      - name: maturity_date
        data_type: date
        description: The day of redemption.
      - name: coupon_type
        data_type: varchar
        description: fixed, floating or zero.
      - name: coupon_pct
        data_type: double
        description: Yearly coupon of a fixed bond.
      - name: coupon_frequency
        data_type: integer
        description: Coupons a year, and the compounding of the yield.
      - name: day_count
        data_type: varchar
        description: 30/360, 30E/360, ACT/ACT, ACT/360 or ACT/365.
      - name: settlement_days
        data_type: integer
        description: Weekdays from trade to settlement.
      - name: reference_tenor_years
        data_type: double
        description: Tenor of a floater's interbank rate.
      - name: margin_bps
        data_type: double
        description: A floater's margin over its interbank rate.
      - name: amount_issued
        data_type: double
        description: Face value issued, in the bond's currency.
      - name: issue_spread_bps
        data_type: double
        description: Spread at issue, as given.
      - name: seniority
        data_type: varchar
        description: senior, or the user's word for another rank.
      - name: is_secured
        data_type: boolean
        description: The bond has collateral.
      - name: is_guaranteed
        data_type: boolean
        description: Another party guarantees the bond.
      - name: is_callable
        data_type: boolean
        description: The issuer may redeem early.
      - name: is_putable
        data_type: boolean
        description: The holder may demand early redemption.
      - name: is_convertible
        data_type: boolean
        description: The bond converts to shares.
      - name: has_assumed_terms
        data_type: boolean
        description: The coupon frequency or day count was not given, so a default stands in.
      - name: issuer_name
        data_type: varchar
        description: The issuer as the list of bonds names it, which may be a subsidiary of the firm.
      - name: last_coupon_date
        data_type: date
        description: The last coupon before maturity, as given.
      - name: ex_coupon_days
        data_type: integer
        description: A trade that settles this many calendar days before a coupon, or fewer, does not get it.
      - name: call_type
        data_type: varchar
        description: make_whole, fixed, or NULL if unknown or not callable.
      - name: first_call_date
        data_type: date
        description: The first day of a call at a fixed price.
      - name: call_price
        data_type: double
        description: That price per 100. NULL counts as par.
      - name: has_late_par_call
        data_type: boolean
        description: The first call is at par or more, in the last six months.
      - name: maturity_dispute_years
        data_type: double
        description: How far another file's maturity date is from the one used. NULL where none differs.

  - name: dim_periods
    description: >-
      One row per period. Periods overlap across sets, so filter on one period_set.
    data_tests:
      - unique_key:
          arguments: {columns: [period_set, period]}
    columns:
      - *period_set
      - *period
      - name: start_date
        data_type: date
        description: First day, inclusive.
      - name: end_date
        data_type: date
        description: Last day, inclusive.
      - *is_built_in

  - name: dim_scenarios
    description: >-
      One row per scenario, with inherited values filled in.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario]}
    columns:
      - *scenario
      - *based_on
      - *description
      - *model
      - *cds_pricing
      - *asset_method
      - *equity_method
      - *equity_vol_method
      - *equity_vol_cap
      - *debt_method
      - *payout_method
      - *recovery_method
      - *recovery_rate_option
      - *recovery_rate_financial
      - *recovery_rate_industrial
      - *recovery_rate_utility
      - *boundary_method
      - *default_boundary_option
      - *default_boundary_financial
      - *asset_sharpe_ratio
      - *curve
      - *bond_spread_curve
      - *min_maturity_years
      - *max_maturity_years
      - *excludes_financials
      - *excludes_utilities
      - *unrated_by
      - *plain_bonds_only
      - *trim_share
      - *uses_future_data
      - *is_built_in
      - *excludes_outliers
      - *payout_cap

  - name: dim_sensitivities
    description: >-
      One row per sensitivity run: a scenario that is kept as summaries only.
    columns:
      - *scenario
      - *based_on
      - *description
      - *model
      - *cds_pricing
      - *asset_method
      - *equity_method
      - *equity_vol_method
      - *equity_vol_cap
      - *debt_method
      - *payout_method
      - *recovery_method
      - *recovery_rate_option
      - *recovery_rate_financial
      - *recovery_rate_industrial
      - *recovery_rate_utility
      - *boundary_method
      - *default_boundary_option
      - *default_boundary_financial
      - *asset_sharpe_ratio
      - *curve
      - *bond_spread_curve
      - *min_maturity_years
      - *max_maturity_years
      - *excludes_financials
      - *excludes_utilities
      - *unrated_by
      - *plain_bonds_only
      - *trim_share
      - *uses_future_data
      - *is_built_in
      - *excludes_outliers
      - *payout_cap

  - name: fct_firm_days
    description: >-
      One row per firm and trading day, using only what was public on that day.
    data_tests:
      - unique_key:
          arguments: {columns: [firm_id, date]}
    columns:
      - *firm_id
      - *date
      - *currency
      - name: close
        data_type: double
        description: Share price as traded.
      - name: split_factor
        data_type: double
        description: New shares per old share on the day of a split, else 1.
      - name: log_return
        data_type: double
        description: Log return since the previous accepted price; NULL after a long gap, and for a stale or unconfirmed price.
      - *market_cap
      - name: short_term_debt
        data_type: double
        description: Latest known short-term debt, in the firm's currency.
      - name: long_term_debt
        data_type: double
        description: Latest known long-term debt, in the firm's currency.
      - name: debt
        data_type: double
        description: Short-term plus long-term debt.
      - name: debt_period_end
        data_type: date
        description: Period end of the newest statement behind debt.
      - name: leverage
        data_type: double
        description: debt / (debt + market_cap).
      - name: book_equity
        data_type: double
        description: Latest known book equity.
      - name: interest_expense
        data_type: double
        description: Interest over the latest known twelve months.
      - name: dividends_paid
        data_type: double
        description: Dividends over the latest known twelve months.
      - name: share_buybacks
        data_type: double
        description: Buybacks over the latest known twelve months.
      - name: payout_ratio
        data_type: double
        description: "(interest + dividends + buybacks) / (debt + market_cap); NULL if all three are missing."
      - name: equity_vol_1y
        data_type: double
        description: Annualised deviation of the last year of daily returns.
      - name: equity_vol_2y
        data_type: double
        description: Annualised deviation of the last two years of daily returns.
      - name: equity_vol_3y
        data_type: double
        description: Annualised deviation of the last three years of daily returns.
      - name: equity_vol_ewma
        data_type: double
        description: Annualised exponentially weighted volatility, uncapped.
      - name: equity_vol_ewma_fast
        data_type: double
        description: The same with a shorter memory.
      - name: equity_vol_implied
        data_type: double
        description: Option-implied volatility, as given.
      - *rating
      - *rating_bucket
      - *has_partial_debt
      - name: has_partial_payout
        data_type: boolean
        description: A part of the payout is missing and counts as zero.
      - name: has_market_cap_jump
        data_type: boolean
        description: Market cap moved by much more, or less, than the day's return.
      - name: has_extreme_return
        data_type: boolean
        description: The day's return is so large that it may be a missed split or a typo.
      - *has_uncertain_share_count
      - name: lacks_fx_rate
        data_type: boolean
        description: The statements are in another currency and no exchange rate is known, so debt is NULL.
      - name: has_sparse_prices
        data_type: boolean
        description: Prices are weekly or monthly, so the volatilities are annualised at that spacing.
      - name: has_unconfirmed_price
        data_type: boolean
        description: The price has just moved eightfold or more. Its return counts only if the move holds.
      - name: has_stale_price
        data_type: boolean
        description: The price has not changed for over two weeks, as after a delisting. Nothing is priced on it.
      - name: has_mixed_debt_dates
        data_type: boolean
        description: Short-term and long-term debt come from balance sheets of different dates.
      - name: undoes_bad_price
        data_type: boolean
        description: The return undoes a wild one before it. From this day on, the volatilities leave that price out.
      - name: last_extreme_return_on
        data_type: date
        description: The latest day with a log return beyond 0.5 that the volatilities count.

  - name: fct_observed_spreads
    description: >-
      One row per bond price or CDS quote, whether or not any scenario prices it.
    data_tests:
      - unique_key:
          arguments: {columns: [instrument_type, instrument_id, date]}
    columns:
      - *instrument_type
      - *instrument_id
      - *date
      - *firm_id
      - *currency
      - *maturity_years
      - *rating
      - *rating_bucket
      - name: settlement_date
        data_type: date
        description: The day a bond trade settles.
      - name: clean_price
        data_type: double
        description: Bond price per 100, without accrued interest.
      - name: volume
        data_type: double
        description: Traded volume, as given.
      - name: coupon_pct
        data_type: double
        description: The bond's yearly coupon on the day.
      - name: yield_pct
        data_type: double
        description: Yield to maturity, compounded at the coupon frequency.
      - name: swap_rate_pct
        data_type: double
        description: The swap curve at the maturity.
      - name: government_rate_pct
        data_type: double
        description: The government curve at the maturity.
      - name: interbank_rate_pct
        data_type: double
        description: A floater's reference rate on the day.
      - name: spread_to_swap_bps
        data_type: double
        description: Yield less the swap rate; for a floater, less its interbank rate.
      - name: spread_to_government_bps
        data_type: double
        description: Yield less the government rate; for a floater, at its reference tenor.
      - name: quoted_spread_bps
        data_type: double
        description: The CDS quote, or the vendor's bond spread.
      - name: trade_count
        data_type: integer
        description: The trades behind the day's volume-weighted price; NULL unless the file lists trades.
      - name: z_spread_bps
        data_type: double
        description: The margin over the government zero curve that gives the price, compounded like the coupon. NULL for floaters and CDS.
      - name: yield_to_worst_pct
        data_type: double
        description: The lower of the yields to maturity and to the first call. NULL for a callable bond whose call is unknown.
      - name: rating_date
        data_type: date
        description: The latest action behind the rating.
      - name: has_capped_volume
        data_type: boolean
        description: Standard TRACE showed a large trade at its cap, so the volume is a floor.
      - name: is_off_swap_curve
        data_type: boolean
        description: The maturity lies beyond the day's swap tenors, by a factor of three and by two years or more.
      - name: is_off_government_curve
        data_type: boolean
        description: The same for the government curve.
      - name: is_outlier
        data_type: boolean
        description: The print is judged an error, from past and same-day data alone.

  - name: fct_model_spreads
    description: >-
      One row per scenario and priced observation. Filter on one scenario before averaging.
    columns:
      - *scenario
      - *instrument_type
      - *instrument_id
      - *date
      - *firm_id
      - *maturity_years
      - *rating
      - *rating_bucket
      - *sector
      - *equity_date
      - *horizon_years
      - *market_cap
      - *market_to_book
      - *debt
      - *accrued_dividends
      - *accrued_interest
      - *accrued_fixed_costs
      - *asset_value
      - *leverage
      - *equity_vol
      - *asset_vol
      - *payout_ratio
      - *rate
      - *rate_curve
      - *recovery_rate
      - *default_boundary
      - *has_partial_debt
      - *has_uncertain_share_count
      - *default_probability
      - *real_world_default_probability
      - *model_spread_bps
      - name: coupon
        data_type: double
        description: >-
          The yearly coupon that the model pays, over the principal: the bond's in ehh_coupon, and
          the firm's in leland_toft. NULL in other models.
      - name: coupon_frequency
        data_type: integer
        description: Coupons a year, in ehh_coupon. NULL in other models.
      - name: observed_spread_bps
        data_type: double
        description: The market's spread; see spread_basis.
      - name: spread_basis
        data_type: varchar
        description: "What the observed spread is: over swap, government, government_zero or interbank, or quoted."
      - *mispricing_bps
      - name: explained_share
        data_type: double
        description: Model / observed spread, where observed is positive.
      - *drift_adjustment
      - *assumptions

  - name: excluded_observations
    description: >-
      One row per scenario and observation that it does not price, with the first reason that
      applies.
    columns:
      - *scenario
      - *instrument_type
      - *instrument_id
      - *date
      - *firm_id
      - *reason

  - name: fct_firm_credit_risk
    description: >-
      One row per scenario, firm, month end and standard maturity. Needs no bond or CDS.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, firm_id, date, maturity_years]}
    columns:
      - *scenario
      - *firm_id
      - *month_end
      - *maturity_years
      - *rating
      - *rating_bucket
      - *sector
      - *equity_date
      - *horizon_years
      - *market_cap
      - *market_to_book
      - *debt
      - *accrued_dividends
      - *accrued_interest
      - *accrued_fixed_costs
      - *asset_value
      - *leverage
      - *equity_vol
      - *asset_vol
      - *payout_ratio
      - *rate
      - *rate_curve
      - *recovery_rate
      - *default_boundary
      - *has_partial_debt
      - *has_uncertain_share_count
      - *default_probability
      - *real_world_default_probability
      - *model_spread_bps
      - *drift_adjustment
      - *assumptions

  - name: rpt_latest_spreads
    description: >-
      One row per scenario and CDS or outstanding bond: its last observation, and how unusual that
      is.
    columns:
      - *scenario
      - *instrument_type
      - *instrument_id
      - *firm_id
      - name: firm_name
        data_type: varchar
        description: The firm's name.
      - *date
      - name: is_current
        data_type: boolean
        description: The date is within 31 days of the last one for this type of instrument. Only such rows are or have peers.
      - *maturity_years
      - *rating_bucket
      - name: observed_spread_bps
        data_type: double
        description: The observed spread. Where the scenario cannot price it, a bond's is over swaps if possible.
      - *model_spread_bps
      - *mispricing_bps
      - name: exclusion_reason
        data_type: varchar
        description: Why the scenario cannot price this observation.
      - name: own_count
        data_type: bigint
        description: The instrument's priced observations in the three years before.
      - name: own_mean_mispricing_bps
        data_type: double
        description: Their mean mispricing.
      - name: own_percentile
        data_type: double
        description: The share of them with lower mispricing, ties counting half. Near 0, the spread is unusually wide. Needs 20.
      - name: own_z_score
        data_type: double
        description: Mispricing less their mean, in their standard deviations. Needs 20.
      - name: peer_count
        data_type: bigint
        description: Other firms' priced instruments here, of the same type and rating bucket and any maturity.
      - name: peer_mean_mispricing_bps
        data_type: double
        description: Their mean mispricing.
      - name: peer_percentile
        data_type: double
        description: The share of them with lower mispricing, ties counting half. Needs 5.
      - name: fair_spread_bps
        data_type: double
        description: From fct_fair_spreads, and the same in every scenario.
      - name: low_bps
        data_type: double
        description: The lower end of its 80% range.
      - name: high_bps
        data_type: double
        description: The upper end.
      - name: judged_spread_bps
        data_type: double
        description: The observed spread that is held against that range. A bond's is over government rates in every scenario.
      - name: verdict
        data_type: varchar
        description: cheap if judged_spread_bps is above that range, rich if below it, else fair.

  - name: excluded_firm_months
    description: >-
      One row per scenario, firm, month end and maturity that fct_firm_credit_risk lacks, for months
      with an equity price.
    columns:
      - *scenario
      - *firm_id
      - *month_end
      - *maturity_years
      - *reason

  - name: rpt_spreads_by_rating_period
    description: >-
      One row per scenario, instrument type, weighting, period and rating bucket, with all rows as
      totals. Do not add rows up.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, instrument_type, weighting, period_set, period, rating_bucket]}
    columns:
      - *scenario
      - *instrument_type
      - *weighting
      - *period_set
      - *period
      - *rating_bucket_or_all
      - *observation_count
      - *firm_count
      - *sample_size
      - *mean_model_spread_bps
      - *sd_model_spread_bps
      - *q1_model_spread_bps
      - *median_model_spread_bps
      - *q3_model_spread_bps
      - *mean_observed_spread_bps
      - *sd_observed_spread_bps
      - *q1_observed_spread_bps
      - *median_observed_spread_bps
      - *q3_observed_spread_bps
      - *mean_explained_share
      - *sd_explained_share
      - *q1_explained_share
      - *median_explained_share
      - *q3_explained_share
      - *mean_error_bps
      - *sd_error_bps
      - *mean_relative_error
      - *sd_relative_error
      - *mean_absolute_error_bps
      - *sd_absolute_error_bps
      - *mean_absolute_relative_error
      - *sd_absolute_relative_error
      - *r_squared
      - *t_statistic
      - *p_value
      - *explained_share_of_means
      - *assumed_share
      - *largest_firm_id
      - *largest_firm_share
      - *caution

  - name: rpt_spreads_by_group_period
    description: >-
      One row per scenario, instrument type, period and sector or maturity group, pooling
      observations, with all rows as totals, in every period set but year. Do not add rows up.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, instrument_type, grouped_by, period_set, period, group_name]}
    columns:
      - *scenario
      - *instrument_type
      - name: grouped_by
        data_type: varchar
        description: sector or maturity.
      - *period_set
      - *period
      - name: group_name
        data_type: varchar
        description: The group, or all.
      - name: group_position
        data_type: integer
        description: Sort order of the group.
      - *observation_count
      - *firm_count
      - name: min_observed_spread_bps
        data_type: double
        description: Least observed spread.
      - name: max_observed_spread_bps
        data_type: double
        description: Greatest observed spread.
      - *mean_model_spread_bps
      - *sd_model_spread_bps
      - *q1_model_spread_bps
      - *median_model_spread_bps
      - *q3_model_spread_bps
      - *mean_observed_spread_bps
      - *sd_observed_spread_bps
      - *q1_observed_spread_bps
      - *median_observed_spread_bps
      - *q3_observed_spread_bps
      - *mean_explained_share
      - *sd_explained_share
      - *q1_explained_share
      - *median_explained_share
      - *q3_explained_share
      - *mean_error_bps
      - *sd_error_bps
      - *mean_relative_error
      - *sd_relative_error
      - *mean_absolute_error_bps
      - *sd_absolute_error_bps
      - *mean_absolute_relative_error
      - *sd_absolute_relative_error
      - *r_squared
      - *t_statistic
      - *p_value
      - *explained_share_of_means
      - *assumed_share
      - *largest_firm_id
      - *largest_firm_share
      - *caution

  - name: rpt_inputs_by_rating_period
    description: >-
      One row per scenario, instrument type, period and average rating over the period, describing
      the priced firm-months.
    columns:
      - *scenario
      - *instrument_type
      - *period_set
      - *period
      - *rating_bucket_or_all
      - name: mean_observed_spread_bps
        data_type: double
        description: Mean observed spread over firm-months.
      - name: p10_observed_spread_bps
        data_type: double
        description: 10th percentile of observed spread over firm-months.
      - name: p90_observed_spread_bps
        data_type: double
        description: 90th percentile of observed spread over firm-months.
      - name: mean_leverage
        data_type: double
        description: Mean leverage over firm-months.
      - name: p10_leverage
        data_type: double
        description: 10th percentile of leverage over firm-months.
      - name: p90_leverage
        data_type: double
        description: 90th percentile of leverage over firm-months.
      - name: mean_equity_vol
        data_type: double
        description: Mean equity volatility over firm-months.
      - name: p10_equity_vol
        data_type: double
        description: 10th percentile of equity volatility over firm-months.
      - name: p90_equity_vol
        data_type: double
        description: 90th percentile of equity volatility over firm-months.
      - name: mean_asset_vol
        data_type: double
        description: Mean asset volatility over firm-months.
      - name: p10_asset_vol
        data_type: double
        description: 10th percentile of asset volatility over firm-months.
      - name: p90_asset_vol
        data_type: double
        description: 90th percentile of asset volatility over firm-months.
      - name: mean_payout_ratio
        data_type: double
        description: Mean payout ratio over firm-months.
      - name: p10_payout_ratio
        data_type: double
        description: 10th percentile of payout ratio over firm-months.
      - name: p90_payout_ratio
        data_type: double
        description: 90th percentile of payout ratio over firm-months.
      - *firm_count
      - name: firm_month_count
        data_type: bigint
        description: Firm-months behind the statistics.
      - *assumed_share

  - name: build_info
    description: >-
      One row that describes the build.
    columns:
      - name: version
        data_type: varchar
        description: Version of credit-spreads.
      - name: schema_version
        data_type: integer
        description: Version of this file's layout.
      - name: is_demo
        data_type: boolean
        description: The data is the synthetic demo market.
      - name: data_source
        data_type: varchar
        description: synthetic demo or user files, as a label for tables and charts.
      - name: input_files
        data_type: varchar
        description: JSON list of the input files with their SHA-256 hashes.
      - name: settings
        data_type: varchar
        description: JSON object of the dbt vars that shape the results.

  - name: rpt_sensitivities_by_rating_period
    description: >-
      The month_average_rating rows of rpt_spreads_by_rating_period, for each sensitivity run, in
      every period set but year.
    columns:
      - *scenario
      - *instrument_type
      - *weighting
      - *period_set
      - *period
      - *rating_bucket_or_all
      - *observation_count
      - *firm_count
      - *sample_size
      - *mean_model_spread_bps
      - *sd_model_spread_bps
      - *q1_model_spread_bps
      - *median_model_spread_bps
      - *q3_model_spread_bps
      - *mean_observed_spread_bps
      - *sd_observed_spread_bps
      - *q1_observed_spread_bps
      - *median_observed_spread_bps
      - *q3_observed_spread_bps
      - *mean_explained_share
      - *sd_explained_share
      - *q1_explained_share
      - *median_explained_share
      - *q3_explained_share
      - *mean_error_bps
      - *sd_error_bps
      - *mean_relative_error
      - *sd_relative_error
      - *mean_absolute_error_bps
      - *sd_absolute_error_bps
      - *mean_absolute_relative_error
      - *sd_absolute_relative_error
      - *r_squared
      - *t_statistic
      - *p_value
      - *explained_share_of_means
      - *assumed_share
      - *largest_firm_id
      - *largest_firm_share
      - *caution

  - name: rpt_sensitivity_exclusions
    description: >-
      One row per sensitivity run, instrument type and reason for not pricing.
    columns:
      - *scenario
      - *instrument_type
      - *reason
      - *observation_count
