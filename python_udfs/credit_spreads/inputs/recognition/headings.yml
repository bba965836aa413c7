# What headings mean. Each concept lists its spellings, best first, after its own name.
# Letter case, punctuation, plurals, word order, the words below and a trailing unit do not matter.
# After a spelling, [thousands] is the unit that its vendor always uses, and [-] marks a net flow
# whose outflows are negative.

unimportant: of the and in on at for a tr fld
abbreviations:
  {lt: long term, st: short term, longterm: long term, shortterm: short term, noncurrent: non current,
   adj: adjusted, amt: amount, avg: average, cap: capitalization, capitalisation: capitalization,
   ccy: currency, crncy: currency, cpn: coupon, curr: current, dt: date, exp: expense, freq: frequency,
   liab: liability, liabilitie: liability, mat: maturity, mkt: market, num: number, nr: number,
   port: portion, px: price, rtg: rating, sh: share, sprd: spread, stockholder: shareholder,
   tot: total, yld: yield, activitie: activity, op: operation, co: company, comp: company}

concepts:
  # Who
  firm_id: ""
  bond_id: ""
  ticker: >-
    ticker, ticker symbol, symbol, tic, stock ticker, equity ticker, company ticker, issuer ticker,
    parent ticker, company symbol, stock symbol, act symbol, trading symbol, bloomberg ticker, bbg ticker,
    ric, bond ticker, stock, tsymbol
  alias: cds ticker, markit ticker, credit ticker, cds symbol, debt ticker
  name: >-
    issuer, issuer name, company name, company name latin alphabet, entity pname, company, company common name, firm name, firm, entity name,
    entity, reference entity, conm, comnam, compname, prospectus issuer name, borrower, obligor, obligor name,
    borrower name, reference entity name, issuer legal name, legal name, organization name, short name,
    long name, emittent, selskap, unternehmen, name, security name, description, security description,
    holding, holding name, title, navn
  cusip: complete cusip, cusip, cusip id, cusip9, cusip8, ncusip, bond cusip, cusip number, cusip6, issuer cusip
  isin: isin, id isin, isin code, bond isin, isin number
  permno: lpermno
  permco: lpermco
  gvkey: global company key
  cik: cik number, cik str, central index key
  simfin: simfinid
  lei: ""
  redcode: red code, red
  code: >-
    bond, bond code, issue id, security id, security, instrument, instrument id, identifier, id, code,
    bond symbol, figi, company id, issuer id, dscd, sedol
  share_class: shrcls, iid
  sector: >-
    gics sector, sector name, industry sector, trbc economic sector name, trbc industry group, industry,
    industry group, industry name
  sic_code: sic, siccd, sich
  country: country of headquarters, country of domicile, country of risk
  asset_class: asset type, security type, instrument type, issuer type, bond type, ityp
  currency: >-
    price currency, trading currency, market currency, principal currency, local currency, issue currency,
    bond currency, standardized currency, reported currency, reported currency code, reporting currency,
    currency code, curcd, curcdq, curcdd, cur, valuta, valutakode, währung, devise

  # When
  date: >-
    trade date, trading date, price date, pricing date, quote date, valuation date, as of date, as of,
    asofdate, exchange date, observation date, execution date, t date, trd exctn dt, datadate, caldt, datetime,
    date time, timestamp, rating date, rating action date, action date, time period, day, dato, datum, fecha,
    data, month, week, period, time
  time: trade time, execution time, trd exctn tm
  period_end: >-
    period end date, period ended, period ending, fiscal date ending, fiscal period end, fiscal period end date,
    fiscal year end, quarter end, quarter ended, year end, year ended, balance sheet date, statement date,
    report date, reporting date, report period, end date, fiscal date, calendardate, end
  published_on: >-
    publish date, publication date, filing date, financial filing date, filling date, date filed, filed,
    accepted date, announcement date, original announcement date, release date, rdq, datekey
  year: fiscal year, fyear, fy, calendar year, år, jahr
  quarter: fiscal period, fiscal quarter, period type, fp, fqtr, qtr, frequency type, dimension
  period_months: period length, months covered
  maturity_date: >-
    maturity, final maturity, final maturity date, redemption date, due date, mty, legal maturity, fälligkeit,
    forfall, forfallsdato
  years_to_maturity: time to maturity, ttm, tmt, remaining maturity, maturity years
  issue_date: >-
    dated date, accrual date, interest accrual date, offering date, issuance date, date issued, issued,
    first settle date
  first_coupon_date: first interest date, first coupon, first payment date
  last_coupon_date: last interest date, penultimate coupon date
  first_call_date: next call date, nxt call dt, call date, par call date, first call

  # Shares
  close: >-
    closing price, close price, close last, price close, stock price, share price, equity price,
    official close, prccd, prccm, schlusskurs, sluttkurs, slutkurs, cierre, dernier, zamkniecie, schluss,
    stängningskurs, lukkekurs, slotkoers, clôture, chiusura, fechamento
  adjusted_close: >-
    adjusted closing price, adjusted close price, adjusted price, close adjusted, adjusted, closeadj,
    total return index, tot return index gross dvds
  price: >-
    last price, price last, last, current price, mid price, price mid, mid, price eom, price ldm, trade price,
    last sale, last sale price, last trade price, market price, rptd pr, prc, kurs, siste, senaste, zuletzt,
    último
  open: open price, opening price, high, low, price high, price low, eröffnung, ouverture, apertura
  market_cap: >-
    company market cap, market value of equity, equity market value, market value equity, mcap, mktcap,
    marketcap, mve, market equity, cur mkt cap [millions], mkvalt [millions], mkvaltq [millions],
    historical market cap, børsverdi
  shares_outstanding: >-
    ordinary shares number, common shares outstanding total, common shares outstanding, common shares o/s,
    ecs total common shares outstanding, total shares outstanding, common stock shares outstanding,
    total shares out on balance sheet date, outstanding shares, shares o/s, shares out, number of shares,
    bs sh out, eqy sh out [millions], cshoc, cshom, shares basic, sharesbas, basic shares outstanding, shares
  total_return: holding period return
  dividends: dividend amount, div cash, ex dividend
  stock_splits: split ratio, split factor, split coefficient
  implied_vol_pct: ""
  split_divisor: ajexdi, ajexm
  shares_per_quote: qunit

  # Bonds and CDS
  coupon_pct: coupon, coupon rate, current coupon, par wtd coupon, interest coupon, kupon, kupong
  coupon_type: cpn typ, interest type, rate type
  coupon_frequency: >-
    interest frequency, payment frequency, coupons per year, payments per year, ncoups, cpn freq des, frequency
  day_count: day count basis, day count convention, day cnt des, daycount
  amount_issued: >-
    issue amount, issue size, original amount, original amount issued, offering amt [thousands], offering amount
  margin_bps: quoted margin, floater spread, margin, coupon margin, frn margin
  reference_rate: reference index, floating rate index, reset index, referanserente
  is_floating: floating, floater, frn, floating rate flag
  is_subordinated: subordinated, subordination flag, nachrangig, ansvarlig
  seniority: seniority type, security level, payment rank, rank, debt type, tier
  is_callable: callable, redeemable
  is_make_whole: make whole, make whole call, make whole flag, make whole call flag
  call_type: call option type, call feature
  call_price: first call price, next call price, nxt call px
  ex_coupon_days: ex dividend days, ex div days
  is_putable: putable, puttable, is puttable
  is_convertible: convertible, conv
  maturity_type: mty typ, mty type, redemption type
  market_value: base market value
  par_value: face amount, face value, par amount, nominal, nominal amount, nominal value, notional, par
  is_secured: secured
  is_guaranteed: guaranteed
  clean_price: flat price, bond price, price clean mid, prclean
  dirty_price: gross price, full price, invoice price, prfull
  bid_price: bid, price bid, bid spread
  ask_price: ask, offer, offer price, ask spread
  yield_pct: >-
    yield to maturity, ytm, yield to maturity s a, yld ytm mid, mid yield, bond yield, redemption yield,
    yield to maturity conv, yield, last sale yield, bid yield, rendite
  spread_bps: >-
    g spread, spread to government, z spread, option adjusted spread, oas, oas spread, oas vs govt,
    option adjusted spread bid, spread to worst, credit spread, yield spread, spread, mid spread
  cds_spread: >-
    cds, cds spread, cds mid, cds mid spread, cds premium, cds price, cds quote, cds rate, par spread,
    par spread mid, conventional spread, conv spread
  volume: quantity, trade size, par traded, traded volume, size, entrd vol qt, t volume, price volume
  status: trade status
  tenor_years: tenor, term, horizon
  rating: >-
    credit rating, issuer rating, long term rating, long term issuer rating, issuer credit rating, bond rating,
    composite rating, index rating, bb composite, new rating, rating to, rating cat, rating category,
    rating symbol
  agency: rating agency, rating agency name, rating source, rating type

  # Rates
  rate_pct: rate, interest rate, zero rate, spot rate, par yield, zero yield, swap rate, obs value
  risk_free: risk free rate, riskfree rate, riskfree, rf, rf rate, rfr, riskless rate
  curve: curve type, curve name

  # Balance sheets
  short_term_debt: >-
    current debt, short term debt and current portion of long term debt, debt in current liabilities,
    total short term debt, total current debt, current debt and capital lease obligation, short long term debt,
    short term debt incl current port of lt debt, current borrowings, short term interest bearing debt,
    loans and short term debt, current interest bearing liabilities, bs st borrow, debtc, kortsiktig rentebærende gjeld,
    kurzfristige finanzschulden
  borrowings_due: >-
    short term borrowings, short term debt and notes payable, notes payable short term debt, notes payable,
    short term loans
  commercial_paper: ""
  current_portion: >-
    current portion of long term debt, debt current portion, current maturities of long term debt,
    long term debt due within one year, current long term debt, current port of lt debt capital leases,
    current portion of long term borrowings, current portion of long term loans, current portion of borrowings
  bonds_payable: debentures, bonds issued, bond loans
  long_term_debt: >-
    total long term debt, long term debt noncurrent, non current debt, long term borrowings,
    non current borrowings, long term loans, long term loans payable, long term debt net, long term debt net of current portion,
    long term debt less current portion, long term debt excluding current maturities,
    long term debt and capital lease obligation, long term interest bearing debt,
    non current interest bearing liabilities, bs lt borrow, debtnc, langsiktig rentebærende gjeld,
    langfristige finanzschulden, long term debt including current portion,
    long term debt including current maturities
  total_debt: >-
    debt, gross debt, total borrowings, total debt outstanding, interest bearing debt, financial debt, book debt,
    short and long term debt, short long term debt total, rentebærende gjeld, finanzschulden
  total_liabilities: total liabilities net minority interest, liabilities, bs tot liab2, sum gjeld
  current_liabilities: total current liabilities, bs cur liab, liabilitiesc
  total_assets: assets, total assets reported, bs tot asset, sum eiendeler, bilanzsumme
  current_assets: total current assets, bs cur asset report, assetsc
  cash: >-
    cash and cash equivalents, cash and equivalents, cash and short term investments,
    cash cash equivalents and short term investments, cash and cash equivalents at carrying value, cashneq
  book_equity: >-
    shareholders equity, total shareholders equity, shareholders equity attributable to parent shareholders total,
    total common equity, common equity, total equity, book value of equity, sum egenkapital, eigenkapital
  retained_earnings: retained earnings total, retained earnings accumulated deficit
  pension_liabilities: non current pension and other postretirement benefit plans
  lease_obligations: capital lease obligations

  # Flows
  revenue: >-
    total revenue, revenue from business activities total, net sales, total net sales, sales, net revenue,
    operating revenue, sales rev turn, driftsinntekter, umsatz
  ebit: >-
    earnings before interest and taxes ebit, earnings before interest and taxes, operating income,
    operating income loss, operating profit
  ebita: ""
  ebitda: earnings before interest taxes depreciation and amortization ebitda
  net_income: net income loss, net income after minority interest, net profit, net earnings, netinc
  interest_expense: >-
    total interest expense, interest expense net of capitalized interest, interest expense non operating,
    interest and debt expense, is int expense, intexp, finance costs, interest costs, interest expense net [-],
    interest paid, rentekostnader, zinsaufwand
  income_taxes: >-
    income tax expense, tax provision, provision for income taxes, income tax expense benefit net [-]
  deferred_taxes: deferred income tax
  taxes_payable_increase: ""
  receivables_decrease: change in receivables
  working_capital_increase: change in working capital [-]
  operating_cash_flow: >-
    net cash flow from operating activities, net cash from operating activities, cash from operations,
    cash flow from operations, cash flow from operating activities, cash from operating activities,
    net cash provided by operating activities, total cash from operating activities, cf cash from oper, ncfo
  capex: >-
    capital expenditure, capital expenditures total, capital expenditures net cash flow, capital expend,
    purchase of property plant and equipment, change in fixed assets and intangibles [-]
  dividends_paid: >-
    cash dividends paid, total dividends paid, dividends paid cash total cash flow, total cash dividends paid,
    common stock dividend paid, common dividends paid, payments of dividends, dividend payments, cf dvd paid,
    utbetalt utbytte, ncfdiv
  share_buybacks: >-
    repurchase of capital stock, repurchase of common stock, common stock repurchased,
    stock common repurchased retired cash flow, payments for repurchase of common stock, share repurchases,
    stock repurchases, buybacks, purchase of treasury stock, cash from repurchase of equity [-], ncfcommon [-]

  # A statement as a list
  item: line item, metric, field, variable, concept, tag, account, indicator, measure, attribute
  value: val, amount
