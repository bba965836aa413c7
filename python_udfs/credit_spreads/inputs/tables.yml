# The input tables: the one place that defines their columns and what a valid cell is.
#
# Table:  key; one_of (a row needs at least one); needed_for (what is lost without the table);
#         strict (any bad cell rejects the row); settings (any bad row or column stops the build);
#         prefers_firm_currency (of rows that share a key, those in the firm's currency count);
#         rules (SQL conditions that reject a row).
# Column: type (text, currency, rating, date, number, integer, boolean); required; options; min, above,
#         max; words (text that stands for a number); refers_to (a table whose key it must match);
#         synonyms (a pattern for other spellings of each option); is_ratio (may be written with % or bp);
#         is_amount (money, so a file's thousands or millions apply); is_outflow (either sign is read);
#         lies_ahead (a date whose two-digit year is in the future); is_internal (filled by the readers);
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
  - &amount {type: number, is_amount: true}
  - &balance {type: number, min: 0, is_amount: true}
  - &outflow {type: number, min: 0, is_amount: true, is_outflow: true}
  - &price {type: number, above: 0, max: 1000}
  - &mark {type: boolean, is_internal: true}
  - &fraction {type: number, min: 0, max: 1, is_ratio: true}
  - &boundary {type: number, above: 0, max: 3, is_ratio: true}
  - &boolean {type: boolean}
  - &tenor {type: number, required: true, above: 0, max: 100}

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

  links:
    key: [identifier, start_date]
    strict: true
    rules:
      - {column: end_date, when: end_date < start_date, reason: is before start_date}
    columns:
      identifier: *id
      firm_id: *id
      start_date: {type: date}
      end_date: {type: date, lies_ahead: true}

  equity_prices:
    key: [firm_id, date, share_class]
    one_of: [close, adjusted_close, market_cap]
    needed_for: firm-days and every model spread
    columns:
      firm_id: *firm_id
      date: *date
      close: *positive
      adjusted_close: *positive
      total_return: {type: number, above: -1, max: 20, is_ratio: true}
      shares_outstanding: *positive
      market_cap: &market_cap {type: number, above: 0, is_amount: true}
      implied_vol_pct: *positive
      currency: *optional_currency
      share_class: *text
      dividends: *not_negative
      stock_splits: *not_negative
      close_may_be_adjusted: *mark
      adjusted_close_is_price: *mark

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
      short_term_debt: *balance
      long_term_debt: *balance
      total_debt: *balance
      total_liabilities: *balance
      current_liabilities: *balance
      total_assets: *balance
      current_assets: *balance
      cash: *amount
      book_equity: *amount
      retained_earnings: *amount
      pension_liabilities: *amount
      lease_obligations: *balance
      market_cap: *market_cap
      revenue: *amount
      ebit: *amount
      ebita: *amount
      ebitda: *amount
      net_income: *amount
      interest_expense: *outflow
      income_taxes: *amount
      deferred_taxes: *amount
      taxes_payable_increase: *amount
      receivables_decrease: *amount
      working_capital_increase: *amount
      operating_cash_flow: *amount
      capex: {type: number, is_amount: true, is_outflow: true}
      dividends_paid: *outflow
      share_buybacks: *outflow
      linked_gvkey: {type: text, is_internal: true}
      shares_are_restated: *mark
      stands_for_earlier_dates: *mark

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
      maturity_date: {type: date, required: true, lies_ahead: true}
      currency: *optional_currency
      issue_date: {type: date}
      first_coupon_date: {type: date}
      coupon_type:
        type: text
        options: [fixed, floating, zero]
        synonyms:
          fixed: 'f|fix|fxpv|fixed ?(rate|coupon|income)|straight|plain vanilla( fixed coupon)?|fast'
          floating: 'v|frn|flo|flt|float(er)?|variable|floating ?(rate( note)?|coupon)|fixed margin over index'
          zero: 'z|zer|zero[ -]?(coupon|cpn)'
      coupon_pct: {type: number, min: 0, max: 100}
      coupon_frequency:
        type: integer
        options: [0, 1, 2, 3, 4, 6, 12]
        words: {annual: 1, semiannual: 2, quarterly: 4, monthly: 12}
        synonyms:
          annual: 'a|annually|yearly|12m|1y'
          semiannual: 's|s/?a|semi([ -]?annual(ly)?)?|half[ -]?yearly|6m'
          quarterly: 'q|3m'
      day_count:
        type: text
        options: [30/360, 30E/360, ACT/ACT, ACT/360, ACT/365]
        synonyms:
          30E/360: '.*(30e/360|i[cs]ma|euro).*30/360.*|30/360 ?\(?(i[cs]ma|euro|german).*|30e/360.+'
          30/360: '(us[ -]?)?30u?/360.*'
          ACT/ACT: '(i[cs]ma[ -])?act(ual)?[ /-]*act(ual)?.*'
          ACT/360: 'a(ct(ual)?)?[ /-]*360.*'
          ACT/365: 'a(ct(ual)?)?[ /-]*365.*'
      settlement_days: {type: integer, min: 0, max: 30}
      reference_tenor_years: {type: number, above: 0, max: 30}
      margin_bps: *number
      amount_issued: *balance
      issue_spread_bps: *number
      seniority: *text
      is_secured: *boolean
      is_guaranteed: *boolean
      is_callable: *boolean
      is_putable: *boolean
      is_convertible: *boolean
      last_coupon_date: {type: date, lies_ahead: true}
      ex_coupon_days: {type: integer, min: 0, max: 60}
      call_type:
        type: text
        options: [make_whole, fixed]
        synonyms:
          make_whole: 'mwc?|m/w|make[ -]?whole.*'
          fixed: 'fixed.*|american|bermudan|european|discrete|continuous|anytime|par( call)?|schedule.*'
      first_call_date: {type: date, lies_ahead: true}
      call_price: *price
      issuer_name: {type: text, is_internal: true}
      linked_as: {type: text, is_internal: true}
      maturity_lacks_century: *mark

  bond_prices:
    key: [bond_id, date]
    one_of: [clean_price, spread_bps, dirty_price, bid_price, ask_price, yield_pct]
    needed_for: bond spreads
    columns:
      bond_id: {type: text, required: true, refers_to: bonds}
      date: *date
      clean_price: *price
      volume: {type: number, min: 0, strict: true}
      spread_bps: *number
      dirty_price: *price
      bid_price: *price
      ask_price: *price
      yield_pct: {type: number, min: -50, max: 999}
      trade_count: {type: integer, is_internal: true}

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

  defaults:
    key: [firm_id, date]
    columns:
      firm_id: *firm_id
      date: *date

  rates:
    key: [currency, curve, date, tenor_years]
    needed_for: spreads from bond prices and every model spread
    columns:
      currency: *currency
      curve: {type: text, required: true, options: [government, swap, interbank]}
      date: *date
      tenor_years: *tenor
      rate_pct: {type: number, required: true, min: -20, max: 500}
      rate_type:
        type: text
        options: [par, zero, zero_continuous]
        synonyms: {zero: 'spot|zero[ -]?coupon', zero_continuous: continuous}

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
      expiry: {type: date, required: true, lies_ahead: true}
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
      model: {type: text}  # its options are the pricing models
      cds_pricing: {type: text, options: [zero_coupon, par]}
      asset_method:
        type: text
        options:
          [leverage_multiplier, two_equation, barrier_plus_equity, naive, iterated, delevered,
           accrued_payments, fixed_costs_senior, fixed_costs_pari_passu]
      equity_method: {type: text, options: [market, book]}
      equity_vol_method: {type: text, options: [1y, 2y, 3y, ewma, ewma_fast, implied, responsive]}
      equity_vol_cap: {type: number, above: 0, max: 5, is_ratio: true, words: {none: .inf}}
      debt_method:
        {type: text, options: [as_known, interpolated, default_point, total_liabilities, weighted_liabilities]}
      payout_method: {type: text, options: [full, without_buybacks, committed, zero]}
      recovery_method: {type: text, options: [sector, rating]}
      recovery_rate: *fraction
      recovery_rate_financial: *fraction
      recovery_rate_industrial: *fraction
      recovery_rate_utility: *fraction
      boundary_method: {type: text, options: [fixed, calibrated, calibrated_on_all_ratings]}
      default_boundary: *boundary
      default_boundary_financial: *boundary
      asset_sharpe_ratio: {type: number, min: -2, max: 2}
      curve: {type: text, options: [swap, government]}
      bond_spread_curve: {type: text, options: [swap, government, government_zero]}
      min_maturity_years: *not_negative
      max_maturity_years: {type: number, above: 0, words: {none: .inf}}
      excludes_financials: *boolean
      excludes_utilities: *boolean
      plain_bonds_only: *boolean
      trim_share: &trim_share {type: number, min: 0, max: 0.25, is_ratio: true}
      uses_future_data: *boolean
      unrated_by: {type: text, options: [NR, shadow, altman_z, altman_z_fitted, merton_dd, fitted]}
      is_sensitivity: *boolean
      excludes_outliers: *boolean
      payout_cap: {type: number, above: 0, max: 1, is_ratio: true, words: {none: .inf}}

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
