crsp_daily:
  shape: long
  requires: [permno|permco|ticker|cusip|ncusip, '(dly|mth)?prc|(dly|mth)cap|priceorbidaskaverage']
  currency: USD
  costs:
    permco: a firm with several share classes may get the market cap of only one
  tables:
    equity_prices:
      firm_id: [permno, ticker, Ticker Symbol, permco, cusip, ncusip]
      date: [date, dlycaldt, mthcaldt, yyyymmdd, Names Date]
      # A negative price is the middle of bid and ask, on a day without a trade.
      close: {names: [prc, dlyprc, mthprc, Price or Bid/Ask Average], absolute: true, missing: '0([.,]0*)?'}
      total_return: {names: [ret, dlyret, mthret, Returns], missing: '\.?[A-Za-z]|-(44|55|66|77|88|99)([.,]0*)?'}
      shares_outstanding: {names: [shrout, Shares Outstanding], unit: thousands, missing: '0([.,]0*)?'}
      market_cap: {names: [dlycap, mthcap], unit: thousands}

compustat_quarterly:
  shape: long
  requires:
    - datadate
    - (dlc|dltt|at|lt|lct|act|che|seq|ceq|re|csho)q|(sale|revt|oi[ab]dp|xint|txt)[qy]|(txdc|txach|recch|oancf|capx|dv|prstkc)y
  keep: &standard {datafmt: STD|HIST_STD, consol: C}  # the Global files hold HIST_STD
  # After a change of fiscal year a quarter is listed twice; the copy has no calendar quarter.
  prefer: {indfmt: [INDL], datacqtr: ['.+']}
  costs:
    rdq: each statement counts as public only after a fixed lag
    ltq: the default point of `recommended` is debt alone
    xintq|xinty: interest is estimated, or left out of the payout
    dvy: dividends are left out of the payout
  tables:
    fundamentals:
      firm_id: &firm [gvkey, tic, lpermno, cusip, isin, cik, conm]
      period_end: [datadate]
      period_months:
        value: Q1  # any one quarter is as long as the first
        map: &months {'(.*Q)?1([.,]0)?': '3', '(.*Q)?2([.,]0)?': '6', '(.*Q)?3([.,]0)?': '9', '(.*Q)?4([.,]0)?': '12'}
      published_on: [rdq]
      currency: [curcdq]
      shares_outstanding: {names: [cshoq], unit: millions}
      short_term_debt: {names: [dlcq], unit: millions}
      long_term_debt: {names: [dlttq], unit: millions}
      net_income: {names: [niq], unit: millions}
      total_liabilities: {names: [ltq], unit: millions}
      current_liabilities: {names: [lctq], unit: millions}
      total_assets: {names: [atq], unit: millions}
      current_assets: {names: [actq], unit: millions}
      cash: {names: [cheq], unit: millions}
      book_equity: {names: [seqq, ceqq], unit: millions}
      retained_earnings: {names: [req], unit: millions}
      revenue: {names: [revtq, saleq], unit: millions}
      ebit: {names: [oiadpq], unit: millions}
      ebitda: {names: [oibdpq], unit: millions}
      interest_expense: {names: [xintq], unit: millions}
      income_taxes: {names: [txtq], unit: millions}
  # Year-to-date items become a row of their own, covering the fiscal year so far.
  more_rows:
    period_months:
      names: [fqtr, datafqtr]
      map: *months
    revenue: {names: [revty, saley], unit: millions}
    ebit: {names: [oiadpy], unit: millions}
    ebitda: {names: [oibdpy], unit: millions}
    interest_expense: {names: [xinty], unit: millions}
    income_taxes: {names: [txty], unit: millions}
    deferred_taxes: {names: [txdcy], unit: millions}
    taxes_payable_increase: {names: [txachy], unit: millions}
    receivables_decrease: {names: [recchy], unit: millions}
    operating_cash_flow: {names: [oancfy], unit: millions}
    capex: {names: [capxy], unit: millions}
    dividends_paid: {names: [dvy], unit: millions}
    share_buybacks: {names: [prstkcy], unit: millions}

compustat_annual:
  shape: long
  requires: [datadate, dlc|dltt|at|lt|lct|act|che|seq|ceq|csho|sale|revt|xint|ebit|ebitda|oancf|capx|dv|prstkc]
  keep: *standard
  prefer: {indfmt: [INDL]}
  costs:
    lt: the default point of `recommended` is debt alone
    xint: interest is estimated, or left out of the payout
    dv|dvt|dvc: dividends are left out of the payout
  tables:
    fundamentals:
      firm_id: *firm
      period_end: [datadate]
      period_months: {names: [pddur], value: '12'}
      published_on: [rdq]
      currency: [curcd]
      shares_outstanding: {names: [csho], unit: millions}
      short_term_debt: {names: [dlc], unit: millions}
      long_term_debt: {names: [dltt], unit: millions}
      net_income: {names: [ni], unit: millions}
      total_liabilities: {names: [lt], unit: millions}
      current_liabilities: {names: [lct], unit: millions}
      total_assets: {names: [at], unit: millions}
      current_assets: {names: [act], unit: millions}
      cash: {names: [che], unit: millions}
      book_equity: {names: [seq, ceq], unit: millions}
      retained_earnings: {names: [re], unit: millions}
      revenue: {names: [revt, sale], unit: millions}
      ebit: {names: [ebit, oiadp], unit: millions}
      ebitda: {names: [ebitda, oibdp], unit: millions}
      interest_expense: {names: [xint], unit: millions}
      income_taxes: {names: [txt], unit: millions}
      deferred_taxes: {names: [txdc], unit: millions}
      taxes_payable_increase: {names: [txach], unit: millions}
      receivables_decrease: {names: [recch], unit: millions}
      operating_cash_flow: {names: [oancf], unit: millions}
      capex: {names: [capx], unit: millions}
      dividends_paid: {names: [dv, dvt, dvc], unit: millions}
      share_buybacks: {names: [prstkc], unit: millions}

compustat_ratings:
  shape: long
  requires: [datadate, splticrm]
  tables:
    ratings: {firm_id: *firm, date: [datadate], agency: {value: S&P}, rating: [splticrm]}
