# The input tables: the one place that defines their columns and what a valid cell is.
#
# Table:  key; one_of (a row needs at least one); needed_for (what is lost without the table);
#         strict (any bad cell rejects the row); settings (any bad row or column stops the build);
#         prefers_firm_currency (of rows that share a key, those in the firm's currency count);
#         rules (SQL conditions that reject a row).
# Column: type (text, currency, rating, date, number, integer, boolean); required; options; min, above,
#         max; words (text that stands for a number); refers_to (a table whose key it must match);
#         synonyms (other words for options); is_ratio (may be written with % or bp);
#         strict (a bad cell rejects the row, because leaving it empty would change the others).

shared:
  - &text {type: text}
  - &id {type: text, required: true}
  - &firm_id {type: text, required: true, refers_to: firms}
  - &date {type: date, required: true}
  - &currency {type: currency, required: true}
  - &optional_currency {type: currency, strict: true}
  - &number {type: number}
  - &positive {type: number, above: 0}
  - &not_negative {type: number, min: 0}
  - &fraction {type: number, min: 0, max: 1, is_ratio: true}
  - &boundary {type: number, above: 0, max: 3, is_ratio: true}
  - &boolean {type: boolean}
  - &tenor {type: number, required: true, above: 0, max: 100}
  - &curve {type: text, options: [swap, government]}

tables:
  firms:
    key: [firm_id]
    needed_for: firm-days and every model spread
    rules:
      - {column: sector, when: lower(sector) = 'all', reason: is reserved for totals}
    columns:
      firm_id: *id
      name: *text
      country: *text
      currency: *currency
      sector: *text
      sic_code: *text
      index_id: *text

  equity_prices:
    key: [firm_id, date]
    one_of: [close, adjusted_close, market_cap]
    needed_for: firm-days and every model spread
    columns:
      firm_id: *firm_id
      date: *date
      close: *positive
      adjusted_close: *positive
      total_return: {type: number, above: -1, max: 20, is_ratio: true}
      shares_outstanding: *positive
      market_cap: *positive
      implied_vol_pct: *positive

  fundamentals:
    key: [firm_id, period_end, period_months, published_on]
    needed_for: leverage and every model spread
    rules:
      - {column: published_on, when: published_on < period_end, reason: is before period_end}
    columns:
      firm_id: *firm_id
      period_end: *date
      period_months: {type: integer, required: true, options: [3, 6, 9, 12]}
      published_on: {type: date, strict: true}
      currency: *optional_currency
      shares_outstanding: *positive
      short_term_debt: *not_negative
      long_term_debt: *not_negative
      total_liabilities: *not_negative
      current_liabilities: *not_negative
      total_assets: *not_negative
      current_assets: *not_negative
      cash: *number
      book_equity: *number
      retained_earnings: *number
      pension_liabilities: *number
      lease_obligations: *not_negative
      revenue: *number
      ebit: *number
      ebita: *number
      ebitda: *number
      interest_expense: *not_negative
      income_taxes: *number
      deferred_taxes: *number
      taxes_payable_increase: *number
      receivables_decrease: *number
      working_capital_increase: *number
      operating_cash_flow: *number
      capex: *number
      dividends_paid: *not_negative
      share_buybacks: *not_negative

  bonds:
    key: [bond_id]
    strict: true
    needed_for: bond spreads
    rules:
      - {column: issue_date, when: issue_date >= maturity_date, reason: is not before maturity_date}
      - column: coupon_pct
        when: coupon_type = 'zero' and coupon_pct > 0
        reason: is above zero on a zero-coupon bond
    columns:
      bond_id: *id
      firm_id: *firm_id
      maturity_date: *date
      currency: *optional_currency
      issue_date: {type: date}
      first_coupon_date: {type: date}
      coupon_type:
        type: text
        options: [fixed, floating, zero]
        synonyms: {FRN: floating, zero coupon: zero}
      coupon_pct: {type: number, min: 0, max: 100}
      coupon_frequency: {type: integer, options: [0, 1, 2, 3, 4, 6, 12]}
      day_count:
        type: text
        options: [30/360, 30E/360, ACT/ACT, ACT/360, ACT/365]
        synonyms: {Actual/Actual: ACT/ACT, Actual/360: ACT/360, Actual/365: ACT/365, ISMA-30/360: 30E/360}
      settlement_days: {type: integer, min: 0, max: 30}
      reference_tenor_years: {type: number, above: 0, max: 30}
      margin_bps: *number
      amount_issued: *not_negative
      issue_spread_bps: *number
      seniority: *text
      is_secured: *boolean
      is_guaranteed: *boolean
      is_callable: *boolean
      is_putable: *boolean
      is_convertible: *boolean

  bond_prices:
    key: [bond_id, date]
    one_of: [clean_price, spread_bps]
    needed_for: bond spreads
    columns:
      bond_id: {type: text, required: true, refers_to: bonds}
      date: *date
      clean_price: {type: number, above: 0, max: 1000}
      volume: {type: number, min: 0, strict: true}
      spread_bps: *number

  cds_quotes:
    key: [firm_id, date, tenor_years]
    needed_for: CDS spreads
    prefers_firm_currency: true
    columns:
      firm_id: *firm_id
      date: *date
      tenor_years: *tenor
      spread_bps: {type: number, required: true, min: 0}
      currency: *optional_currency

  ratings:
    key: [firm_id, date, agency, bond_id]
    needed_for: rating buckets other than NR
    columns:
      firm_id: *firm_id
      date: *date
      agency: *text
      bond_id: {type: text, refers_to: bonds, strict: true}
      rating: {type: rating, required: true, refers_to: rating_scale}

  rates:
    key: [currency, curve, date, tenor_years]
    needed_for: spreads from bond prices and every model spread
    columns:
      currency: *currency
      curve: {type: text, required: true, options: [government, swap, interbank]}
      date: *date
      tenor_years: *tenor
      rate_pct: {type: number, required: true, min: -20, max: 500}

  index_prices:
    key: [index_id, date]
    needed_for: betas, index returns and index pseudo bonds
    columns:
      index_id: *id
      date: *date
      close: {type: number, required: true, above: 0}
      implied_vol_pct: *positive
      dividend_yield_pct: *not_negative

  option_quotes:
    key: [underlying_id, date, expiry, strike]
    rules:
      - {column: expiry, when: expiry < date, reason: is before date}
    columns:
      underlying_id: *id
      date: *date
      expiry: *date
      strike: {type: number, required: true, above: 0}
      put_price: {type: number, required: true, min: 0}

  spread_indices:
    key: [currency, rating_bucket, date, min_maturity_years, max_maturity_years]
    needed_for: the regressions of issue spreads
    strict: true
    columns:
      currency: *currency
      rating_bucket: {type: text, required: true, options: [AAA, AA, A, BBB, BB, B, CCC, NR, HY]}
      date: *date
      min_maturity_years: *not_negative
      max_maturity_years: *positive
      spread_bps: {type: number, required: true}

  fx_rates:
    key: [from_currency, to_currency, date]
    needed_for: statements in another currency than the firm's
    columns:
      from_currency: *currency
      to_currency: *currency
      date: *date
      rate: {type: number, required: true, above: 0}

  periods:
    key: [period_set, period]
    strict: true
    settings: true
    rules:
      - {column: end_date, when: end_date < start_date, reason: is before start_date}
      - {column: period, when: lower(period) = 'all', reason: is reserved for totals}
      - {column: period_set, when: lower(period_set) = 'all', reason: is reserved for totals}
    columns:
      period_set: *id
      period: *id
      start_date: *date
      end_date: *date

  scenarios:
    key: [scenario]
    strict: true
    settings: true
    columns:
      scenario: *id
      based_on: *text
      description: *text
      model: {type: text, options: [merton, ehh, ehh_coupon, ehh_as_published, black_cox, credit_grades, leland_toft]}
      cds_pricing: {type: text, options: [zero_coupon, par]}
      asset_method:
        type: text
        options:
          [leverage_multiplier, two_equation, barrier_plus_equity, naive, iterated,
           accrued_payments, fixed_costs_senior, fixed_costs_pari_passu]
      equity_method: {type: text, options: [market, book]}
      equity_vol_method: {type: text, options: [1y, 2y, 3y, ewma, ewma_fast, implied]}
      equity_vol_cap: {type: number, above: 0, max: 5, is_ratio: true, words: {none: .inf}}
      debt_method: {type: text, options: [as_known, interpolated, default_point, total_liabilities]}
      payout_method: {type: text, options: [full, without_buybacks, zero]}
      recovery_method: {type: text, options: [sector, rating]}
      recovery_rate: *fraction
      recovery_rate_financial: *fraction
      recovery_rate_industrial: *fraction
      recovery_rate_utility: *fraction
      boundary_method: {type: text, options: [fixed, calibrated]}
      default_boundary: *boundary
      default_boundary_financial: *boundary
      asset_sharpe_ratio: {type: number, min: -2, max: 2}
      curve: *curve
      bond_spread_curve: *curve
      min_maturity_years: *not_negative
      max_maturity_years: {type: number, above: 0, words: {none: .inf}}
      excludes_financials: *boolean
      excludes_utilities: *boolean
      plain_bonds_only: *boolean
      trim_share: &trim_share {type: number, min: 0, max: 0.25, is_ratio: true}
      uses_future_data: *boolean
      unrated_by: {type: text, options: [NR, shadow, altman_z, altman_z_fitted, merton_dd]}
      is_sensitivity: *boolean

  regressions:
    key: [regression]
    strict: true
    settings: true
    columns:
      regression: *id
      regressors: *id
      description: *text
      scenario: *text
      instrument_type: {type: text, options: [bond, cds]}
      sector: *text
      rated_only: *boolean
      trim_share: *trim_share
      start_date: {type: date}
      end_date: {type: date}

  pseudo_bonds:
    key: [pseudo_bond_id]
    strict: true
    rules:
      - {column: start_date, when: start_date >= maturity_date, reason: is not before maturity_date}
    columns:
      pseudo_bond_id: *id
      underlying_id: *id
      strike: {type: number, required: true, above: 0}
      maturity_date: *date
      start_date: {type: date}
      currency: *optional_currency

  default_rates:
    key: [rating_bucket, maturity_years]
    columns:
      rating_bucket: {type: text, required: true, options: [AAA, AA, A, BBB, financial]}
      maturity_years: *tenor
      default_rate: {type: number, required: true, min: 0, max: 1, is_ratio: true}
