version: 2

# Columns that several tables share are defined once, here.
anchors:
  - &model
    name: model
    data_type: varchar
    description: shadow, altman_z, altman_z_as_published, altman_z_fitted or merton_dd.
  - &firm_id
    name: firm_id
    data_type: varchar
    description: The firm's identifier in the input files.
  - &date_1
    name: date
    data_type: date
    description: A calendar month end, or the issue date of one of the firm's bonds.
  - &agency_rating
    name: agency_rating
    data_type: varchar
    description: The agencies' rating on the day, or NR.
  - &agency_notch
    name: agency_notch
    data_type: integer
    description: Its notch, from 1 for AAA to 22 for default.
  - &bond_id
    name: bond_id
    data_type: varchar
    description: The bond's identifier in the input files.
  - &date_2
    name: date
    data_type: date
    description: The day of issue.
  - &maturity_years
    name: maturity_years
    data_type: double
    description: "Time to maturity: days / 365.25 for a bond, else the tenor."
  - &amount_eur
    name: amount_eur
    data_type: double
    description: The amount issued, in euros at the issue date.
  - &issue_spread_bps
    name: issue_spread_bps
    data_type: double
    description: The spread at issue.
  - &rating_source
    name: rating_source
    data_type: varchar
    description: agency for rated bonds; for unrated ones, the model that implies the rating.
  - &sample
    name: sample
    data_type: varchar
    description: The ratings and maturities included; see reference.issue_samples.
  - &sample_position
    name: sample_position
    data_type: integer
    description: Sort order of the sample.
  - &bond_count
    name: bond_count
    data_type: bigint
    description: Bonds behind the row.
  - &unit
    name: unit
    data_type: varchar
    description: bond_issues, as in the study, or firm_months. Both are of non-financial firms.
  - &is_rated
    name: is_rated
    data_type: boolean
    description: The cases have an agency rating.

models:
  - name: fct_implied_ratings
    description: >-
      One row per model, firm, and month end or bond issue date, using only what was public on that
      day.
    data_tests:
      - unique_key:
          arguments: {columns: [model, firm_id, date]}
    columns:
      - *model
      - *firm_id
      - *date_1
      - name: is_month_end
        data_type: boolean
        description: The date is one of the firm's month ends.
      - name: is_issue_date
        data_type: boolean
        description: The firm issued a bond on the date.
      - name: score
        data_type: double
        description: The grid's weighted score, the Z-score, the fitted notch or the distance to default.
      - name: default_probability
        data_type: double
        description: One-year probability of default, for the models that give one.
      - name: implied_rating
        data_type: varchar
        description: The model's rating, in S&P letters. A probability near zero gives AA+, which stands for AAA to AA.
      - name: implied_bucket
        data_type: varchar
        description: Its bucket.
      - name: implied_notch
        data_type: integer
        description: Its notch.
      - *agency_rating
      - *agency_notch
      - name: no_rating_reason
        data_type: varchar
        description: Why the model gives no rating.

  - name: fct_shadow_rating_factors
    description: >-
      One row per firm, date and factor of the shadow rating, to show why it is what it is.
    columns:
      - *firm_id
      - *date_1
      - name: factor
        data_type: varchar
        description: The factor; see reference.shadow_rating_grid.
      - name: value
        data_type: double
        description: Its value. NULL with a score means that a rule gave the best or worst, as with no debt.
      - name: weight
        data_type: double
        description: Its weight in the total.
      - name: score
        data_type: integer
        description: From 1 (Aaa) to 21 (Ca); NULL if the accounts lack an item.

  - name: fct_altman_scores
    description: >-
      One row per variant, firm and date.
    columns:
      - name: model
        data_type: varchar
        description: altman_z or altman_z_as_published.
      - *firm_id
      - *date_1
      - name: working_capital_to_assets
        data_type: double
        description: X1.
      - name: retained_earnings_to_assets
        data_type: double
        description: X2.
      - name: ebit_to_assets
        data_type: double
        description: X3.
      - name: equity_to_liabilities
        data_type: double
        description: X4, with equity at market value.
      - name: revenue_to_assets
        data_type: double
        description: X5.
      - name: z_score
        data_type: double
        description: Altman's Z.
      - name: zone
        data_type: varchar
        description: distress, grey or safe.
      - name: default_probability
        data_type: double
        description: 1 / (1 + e^Z), which is harsh.

  - name: fct_distance_to_default
    description: >-
      One row per firm and date: the Vassalou-Xing iteration over the past year.
    columns:
      - *firm_id
      - *date_1
      - name: market_cap
        data_type: double
        description: Market value of equity, in the firm's currency.
      - name: default_point
        data_type: double
        description: Short-term plus half of long-term debt.
      - name: rate
        data_type: double
        description: The one-year rate, continuously compounded.
      - name: status
        data_type: varchar
        description: converged, not_converged, debt_free, or the input that is missing.
      - name: iterations
        data_type: bigint
        description: Rounds of the iteration.
      - name: asset_value
        data_type: double
        description: The asset value on the day.
      - name: asset_vol
        data_type: double
        description: Annualised asset volatility.
      - name: asset_drift
        data_type: double
        description: The mean log return of the assets, annualised.
      - name: distance_to_default
        data_type: double
        description: Standard deviations to default in one year.
      - name: default_probability
        data_type: double
        description: N(-distance).
      - name: naive_distance_to_default
        data_type: double
        description: The same by Bharath and Shumway (2008), with the share's return over the past year as the drift.

  - name: fct_bond_issues
    description: >-
      One row per bond, at issue.
    data_tests:
      - unique_key:
          arguments: {columns: [bond_id]}
    columns:
      - *bond_id
      - *firm_id
      - *date_2
      - name: currency
        data_type: varchar
        description: Three-letter currency code.
      - *maturity_years
      - *amount_eur
      - *agency_rating
      - *agency_notch
      - *issue_spread_bps
      - name: spread_source
        data_type: varchar
        description: given, a floater's margin, or the coupon less the curve, which assumes issue at par.
      - name: exclusion_reason
        data_type: varchar
        description: Why the bond is outside the study's sample.

  - name: fct_issue_spreads
    description: >-
      One row per bond in the sample of issues and source of its rating, with the matching index.
    data_tests:
      - unique_key:
          arguments: {columns: [rating_source, bond_id]}
    columns:
      - *rating_source
      - *bond_id
      - *firm_id
      - *date_2
      - *maturity_years
      - *amount_eur
      - name: notch
        data_type: integer
        description: The rating's notch.
      - name: rating_bucket
        data_type: varchar
        description: Its bucket.
      - *issue_spread_bps
      - name: index_bucket
        data_type: varchar
        description: "The index matched: a bucket, or HY."
      - name: index_spread_bps
        data_type: double
        description: That index's spread on the day of issue.
      - name: exclusion_reason
        data_type: varchar
        description: Why the bond is left out of the regressions.

  - name: rpt_issue_regressions
    description: >-
      One row per rating source, sample and term of the regression of issue spreads, or one with the
      reason it was skipped.
    columns:
      - *rating_source
      - *sample
      - *sample_position
      - name: term
        data_type: varchar
        description: constant (basis points), index_spread_bps or amount_100m_eur.
      - name: coefficient
        data_type: double
        description: The estimate.
      - name: standard_error
        data_type: double
        description: Its classical standard error, as in the study.
      - name: hypothesis
        data_type: double
        description: "The value tested: 1 for the index spread, else 0."
      - name: t_statistic
        data_type: double
        description: "(coefficient - hypothesis) / standard_error."
      - name: p_value
        data_type: double
        description: Its two-sided p-value.
      - name: robust_se
        data_type: double
        description: Heteroskedasticity-robust (HC1) standard error.
      - *bond_count
      - name: r_squared
        data_type: double
        description: R squared.
      - name: white_chi_squared
        data_type: double
        description: White's statistic for heteroskedasticity.
      - name: white_p_value
        data_type: double
        description: Its p-value.
      - name: skip_reason
        data_type: varchar
        description: Why there is no estimate.

  - name: rpt_unrated_premium
    description: >-
      One row per implied rating model and sample that has unrated issues.
    columns:
      - *rating_source
      - *sample
      - *sample_position
      - *bond_count
      - name: mean_gap_bps
        data_type: double
        description: Mean issue spread less index spread, of unrated bonds.
      - name: rated_bond_count
        data_type: bigint
        description: Rated bonds in the same sample.
      - name: rated_mean_gap_bps
        data_type: double
        description: Their mean gap.
      - name: premium_bps
        data_type: double
        description: The difference of the two gaps. Errors in the implied rating are in it too.
      - name: premium_se_bps
        data_type: double
        description: Its standard error, taking bonds as independent.

  - name: rpt_implied_rating_distribution
    description: >-
      One row per unit, rated or not, model and implied rating group.
    columns:
      - *unit
      - *is_rated
      - *model
      - name: rating_group
        data_type: varchar
        description: A bucket, investment_grade, speculative_grade or all.
      - name: case_count
        data_type: bigint
        description: Cases.
      - name: share
        data_type: double
        description: Their share of all.

  - name: rpt_implied_rating_accuracy
    description: >-
      One row per unit and model, over the cases with an agency rating.
    columns:
      - *unit
      - *model
      - name: case_count
        data_type: bigint
        description: Cases that the model rates.
      - name: firm_count
        data_type: bigint
        description: Distinct firms.
      - name: without_rating_count
        data_type: bigint
        description: Cases that it cannot rate.
      - name: exact_share
        data_type: double
        description: Share with the agencies' notch.
      - name: within_two_share
        data_type: double
        description: Share within two notches.
      - name: same_grade_share
        data_type: double
        description: Share on the right side of investment grade.
      - name: mean_notch_error
        data_type: double
        description: Mean of implied less agency notch; positive is harsher.
      - name: mean_absolute_notch_error
        data_type: double
        description: Mean absolute difference.

  - name: rpt_bond_issue_sample
    description: >-
      One row for the rated issues in the sample and one for the unrated.
    columns:
      - *is_rated
      - *bond_count
      - name: issued_before_2008_count
        data_type: bigint
        description: Those issued before 2008.
      - name: mean_amount_eur
        data_type: double
        description: Mean amount issued.
      - name: median_amount_eur
        data_type: double
        description: Median amount issued.
      - name: min_amount_eur
        data_type: double
        description: Least amount issued.
      - name: max_amount_eur
        data_type: double
        description: Greatest amount issued.
      - name: mean_maturity_years
        data_type: double
        description: Mean maturity at issue.
      - name: median_maturity_years
        data_type: double
        description: Median maturity at issue.
