datastream:
  shape: wide
  signature: name|code|.+\((WC\d{5}|MV|RI|UP|CP)\)
  labels:
    # A CDS is linked by the firm's name, which comes before its terms.
    - {match: '(?P<id>.+?) (SNR|SEN) (\w+ )?\d+[YM] .*(CDS|PREM).*', row: name}
    - {match: '(?P<id>(\w+:|@)?(?P<id_short>[^()~]+))(\((?P<field>[^()#]+)(#[ST])?\))?(~\S+)?', row: code}
    # DPL# only sets the number of decimals.
    - {match: 'DPL#\((?P<id>(\w+:|@)?(?P<id_short>[^()~]+))\((?P<field>\w+)(#[ST])?\)(~[^,]+)?, ?\d+\)', row: code}
    - {match: '(?!DPL#\([^#]+(#[ST].*)?$)\w+#\(.+', row: code, unwanted: is computed by a Datastream function}
    - {match: '.+ SUB .*(CDS|PREM).*', row: name, unwanted: is not a senior contract}
    - match: '.+~.+'
      note: Datastream converted some series to another currency (~). Prices must be in the firm's own.
    - {match: '(?P<id>(\w+:|@)?(?P<id_short>[^()~ ]+))\((?P<field>\w+)\)(~\S+)?'}
    - {match: '.* (?P<tenor_years>\d+[YM]) .*(CDS|PREM).*', row: name}
    - {match: '(?P<id>.+?) (DEAD|SUSP) - .+', row: name}
    - {match: '.+ (DEAD|SUSP) - [^-]*\d\d/\d\d/\d\d', row: name, set: {field: P}}
    # Both the security's name and the item's may hold a dash.
    - {match: '(?P<id>.+?) - (?P<field>.+?)( \(~.*\))?', row: name}
    - {match: '(?P<id>.+) - (?P<field>.+?)( \(~.*\))?', row: name}
    - {match: '(?P<id>[^#].*)', row: name}
    - {match: '(?P<currency>.+)', row: currency}
  default_fields:
    equity_prices: {'': P}
    index_prices: {'': PI}
    rates: {'': IR}
  tables:
    equity_prices:
      # UK shares are quoted in pence, and their market values in pounds.
      currency:
        map: {'U\$': USD, E: EUR, £: GBp, NK: NOK, SK: SEK, DK: DKK, SF: CHF, 'Y': JPY, 'C\$': CAD, 'A\$': AUD, '..?': ''}
      close: [UP, UNADJUSTED PRICE]
      adjusted_close: [RI, TOT RETURN IND, P, PRICE]
      market_cap: {names: [MVC, MV, MARKET VAL BY CO., MARKET VALUE], unit: millions}
      shares_outstanding: {names: [NOSH, NUMBER OF SHARES], unit: thousands}
    fundamentals:
      period_end:
        year_end: true
        note: >-
          Datastream shows a year's accounts from the start of that year, before they were public.
          Each year's first value is read as the annual report for 31 December.
      period_months: {value: '12'}
      currency: &currency
        map: {'U\$': USD, E: EUR, £: GBP, NK: NOK, SK: SEK, DK: DKK, SF: CHF, 'Y': JPY, 'C\$': CAD, 'A\$': AUD}
      shares_outstanding: {names: [WC05301, "COMMON SHARES OUTSTANDING"], unit: thousands}
      short_term_debt: {names: [WC03051, "SHORT TERM DEBT & CURRENT PORT"], unit: thousands}
      long_term_debt: {names: [WC03251, "LONG TERM DEBT"], unit: thousands}
      total_debt: {names: [WC03255, "TOTAL DEBT"], unit: thousands}
      total_liabilities: {names: [WC03351, "TOTAL LIABILITIES"], unit: thousands}
      current_liabilities: {names: [WC03101, "CURRENT LIABILITIES-TOTAL"], unit: thousands}
      total_assets: {names: [WC02999, "TOTAL ASSETS"], unit: thousands}
      current_assets: {names: [WC02201, "CURRENT ASSETS - TOTAL"], unit: thousands}
      cash: {names: [WC02001, "CASH & SHORT TERM INVESTMENTS"], unit: thousands}
      book_equity: {names: [WC03501, "COMMON SHAREHOLDERS' EQUITY"], unit: thousands}
      retained_earnings: {names: [WC03495, "RETAINED EARNINGS"], unit: thousands}
      revenue: {names: [WC01001, "NET SALES OR REVENUES"], unit: thousands}
      ebit: {names: [WC18191, "EARNINGS BEF INTEREST & TAXES"], unit: thousands}
      ebitda: {names: [WC18198, "EBIT & DEPRECIATION"], unit: thousands}
      interest_expense: {names: [WC01251, "INTEREST EXPENSE ON DEBT"], unit: thousands}
      income_taxes: {names: [WC01451, "INCOME TAXES"], unit: thousands}
      operating_cash_flow: {names: [WC04860, "NET CASH FLOW-OPERATING ACTIVS"], unit: thousands}
      capex: {names: [WC04601, "CAPITAL EXPENDITURES"], unit: thousands}
      dividends_paid: {names: [WC04551, "CASH DIVIDENDS PAID - TOTAL"], unit: thousands}
      share_buybacks: {names: [WC04751, "COM/PFD PURCHASED"], unit: thousands}
    bond_prices:
      clean_price: [CP, CLEAN PRICE, CMPM, MPD, MARKET PRICE]
      dirty_price: [GP, GROSS PRICE]
      yield_pct: [RY, RED. YIELD, REDEMPTION YIELD]
      spread_bps: [SP, SPREAD BMRKCURVE]
    cds_quotes:
      spread_bps: [SM, CDS PREM. MID, MID SPREAD]
      currency: *currency
    index_prices:
      close: [PI, PRICE INDEX]
      dividend_yield_pct: [DY, DIVIDEND YIELD]
    rates:
      rate_pct: [IR, MIDDLE RATE, RY, RED. YIELD, IO, OFFERED RATE]
      currency: *currency

# A static request: a row per bond, under the mnemonics of its terms.
datastream_bond_list:
  shape: long
  requires: [type|code|dscd|isin, rd, c]
  tables:
    bonds:
      bond_id: &bond [type, code, dscd, isin]
      # Day, month and year run together, and a spreadsheet drops the leading zero.
      maturity_date: {names: [rd], map: &packed {'([0-3]?\d)(0[1-9]|1[0-2])((?:19|20|21)\d\d)': '\3-\2-\1'}}
      issue_date: {names: [id], map: *packed}
      coupon_pct: [c]
      coupon_type: [ctyp]
      # Four digits for each coupon date of the year.
      coupon_frequency: {names: [cd], map: {'\d{3,4}': '1', '\d{7,8}': '2', '\d{15,16}': '4', '.*': ''}}
      amount_issued: {names: [ia], unit: thousands}
    ratings: {bond_id: *bond, agency: {value: Moody's}, rating: [mrt]}
