version: 2

# Columns that several tables share are defined once, here.
anchors:
  - &kind
    name: kind
    data_type: varchar
    description: fixed (defined by strike and maturity), grid (rolling, at month ends) or quoted (one per option quote).
  - &underlying_type
    name: underlying_type
    data_type: varchar
    description: index or stock.
  - &scheme
    name: scheme
    data_type: varchar
    description: "Whose default rates give the ratings: model (Feldhütter and Schaefer's) or actual (Moody's)."
  - &period_set
    name: period_set
    data_type: varchar
    description: A family of periods; see dim_periods.
  - &period
    name: period
    data_type: varchar
    description: A period of the set. In summaries, all is the union of the set's periods.
  - &rating_bucket
    name: rating_bucket
    data_type: varchar
    description: AAA, AA, A, BBB, BB, B, CCC (CCC and below) or NR. An implied rating is marked, as in BBB (implied).
  - &observation_count
    name: observation_count
    data_type: bigint
    description: Observations behind the row.
  - &mean_spread_bps
    name: mean_spread_bps
    data_type: double
    description: Mean spread.

models:
  - name: fct_pseudo_bonds
    description: >-
      One row per pseudo bond and date, using only what was public on that day.
    data_tests:
      - unique_key:
          arguments: {columns: [kind, pseudo_bond_id, date]}
    columns:
      - *kind
      - name: pseudo_bond_id
        data_type: varchar
        description: The user's name for the bond, or its underlying and terms.
      - name: underlying_id
        data_type: varchar
        description: The index_id or firm_id.
      - *underlying_type
      - name: date
        data_type: date
        description: The day of the price or quote.
      - name: maturity_date
        data_type: date
        description: The day the bond and its put expire.
      - name: maturity_years
        data_type: double
        description: "Time to maturity: days / 365.25 for a bond, else the tenor."
      - name: spot
        data_type: double
        description: The underlying's close.
      - name: strike
        data_type: double
        description: The bond's face value, allowing for splits.
      - name: leverage
        data_type: double
        description: strike / spot.
      - name: implied_vol
        data_type: double
        description: The underlying's implied volatility.
      - name: dividend_yield
        data_type: double
        description: Its dividend yield, continuously compounded; 0 if unknown.
      - name: rate
        data_type: double
        description: Risk-free rate at the maturity, continuously compounded.
      - name: put_source
        data_type: varchar
        description: quote, implied_vol (Black-Scholes), or payoff at maturity.
      - name: put_price
        data_type: double
        description: The put's price.
      - name: price_pct
        data_type: double
        description: The bond's price as a percentage of its face.
      - name: spread_bps
        data_type: double
        description: Its continuously compounded yield less rate.
      - name: no_price_reason
        data_type: varchar
        description: Why there is no price.
      - name: has_defaulted
        data_type: boolean
        description: At maturity, whether spot is below the strike; NULL before.
      - name: default_probability
        data_type: double
        description: Share of past returns over this maturity below ln(leverage); NULL with too little history.
      - name: garch_default_probability
        data_type: double
        description: The same after standardising by a GARCH(1,1) forecast.
      - name: model_bucket
        data_type: varchar
        description: Rating from default_probability under the scheme model.
      - name: actual_bucket
        data_type: varchar
        description: The same under the scheme actual.
      - name: garch_model_bucket
        data_type: varchar
        description: Rating from garch_default_probability under the scheme model.
      - name: garch_actual_bucket
        data_type: varchar
        description: The same under the scheme actual.

  - name: rpt_pseudo_bond_spreads
    description: >-
      One row per kind, underlying type, estimator, scheme, period, bucket and member. NR holds the
      bonds without a default probability. Days nearer to maturity than the var
      pseudo_summary_min_years are left out.
    columns:
      - *kind
      - *underlying_type
      - name: estimator
        data_type: varchar
        description: empirical or garch.
      - *scheme
      - *period_set
      - *period
      - *rating_bucket
      - name: member
        data_type: varchar
        description: A fixed bond, the underlying of rolling ones, or all for the mean of their means.
      - name: member_count
        data_type: bigint
        description: Members behind the row.
      - *observation_count
      - *mean_spread_bps

  - name: rpt_merton_rated_spreads
    description: >-
      One row per instrument type, scheme, filter, period and the rating that merton_two_equation's
      default probability implies.
    columns:
      - name: instrument_type
        data_type: varchar
        description: bond or cds.
      - *scheme
      - name: is_debt_filtered
        data_type: boolean
        description: Only firms with debt / market cap below the var max_debt_to_equity count.
      - *period_set
      - *period
      - *rating_bucket
      - *observation_count
      - name: mean_observed_spread_bps
        data_type: double
        description: Mean of the observed spread.
      - name: mean_model_spread_bps
        data_type: double
        description: Mean of the model spread.

  - name: rpt_spreads_across_instruments
    description: >-
      One row per instrument, scheme, period and rating bucket.
    columns:
      - name: instrument
        data_type: varchar
        description: "Index or stock pseudo bonds of each kind, corporate_bonds by agency rating, or bonds by Merton-implied rating: their observed or model spread."
      - *scheme
      - *period_set
      - *period
      - *rating_bucket
      - *observation_count
      - *mean_spread_bps

  - name: rpt_bond_spread_cleaning
    description: >-
      One row per period and treatment of the tails of bond spreads.
    columns:
      - *period_set
      - *period
      - name: treatment
        data_type: varchar
        description: raw, winsorized (held between zero and the upper quantile) or as_published (rows outside are dropped).
      - *observation_count
      - name: unsecured_count
        data_type: bigint
        description: Those of unsecured bonds.
      - name: unsecured_fixed_count
        data_type: bigint
        description: Those of unsecured bonds with a fixed coupon.
      - *mean_spread_bps
      - name: min_spread_bps
        data_type: double
        description: Least spread.
      - name: max_spread_bps
        data_type: double
        description: Greatest spread.
      - name: q1_spread_bps
        data_type: double
        description: First quartile of the spread.
      - name: median_spread_bps
        data_type: double
        description: Median of the spread.
      - name: q3_spread_bps
        data_type: double
        description: Third quartile of the spread.

  - name: rpt_pseudo_bond_errata
    description: >-
      One row per erratum of Freitag (2024) and rating bucket, over all dates. The published side
      may look ahead.
    columns:
      - name: erratum
        data_type: varchar
        description: The erratum; docs/studies.md explains each.
      - *rating_bucket
      - name: correct_count
        data_type: bigint
        description: Observations in the bucket by the correct method.
      - name: correct_spread_bps
        data_type: double
        description: Their mean spread.
      - name: published_count
        data_type: bigint
        description: Observations in the bucket with the erratum.
      - name: published_spread_bps
        data_type: double
        description: Their mean spread.
