yahoo:
  shape: long
  needs_placing: true
  requires: [date|datetime, adjclose|adjusted]
  tables:
    equity_prices:
      firm_id: &ticker {names: [ticker, symbol], from_file_name: true}
      date: &date [date, datetime]
      close: [close]
      close_may_be_adjusted: &mark {value: 'true'}
      adjusted_close: &adj [adj close, adjusted]
    index_prices: &index {index_id: *ticker, date: *date, close: [close]}

yfinance_history:
  shape: long
  needs_placing: true
  requires: [date|datetime, open, high, low, close]
  tables:
    equity_prices:
      firm_id: *ticker
      date: *date
      adjusted_close: &adjusted
        names: [close]
        note: >-
          Without Adj Close, yfinance's Close is adjusted for splits and dividends.
          Set `columns: {close: Close}` if it is as traded.
      adjusted_close_is_price: *mark
    index_prices: *index

yfinance_download:
  shape: wide
  signature: '(.*[ _''(])?adj close([ _'')].*)?|.+\.adjusted'
  labels: &labels
    - {match: '(?P<field>(adj )?close|open|high|low|volume|dividends|stock splits)'}
    - match: '(?!(.+\.)?((adj )?close|adjusted|open|high|low|volume|dividends|stock splits)$)(?P<id>\^?(?P<id_short>.+))'
      row: 'tickers?|symbols?|'
    # Both in one heading: Close_ACME, ACME.Close and ('Close', 'ACME').
    - {match: '(?P<field>(adj )?close)_(?P<id>\^?(?P<id_short>.+))'}
    - {match: '(?P<id>.+)\.(?P<field>close|adjusted)'}
    - {match: '\(''(?P<field>(adj )?close)'', ''(?P<id>\^?(?P<id_short>.+))''\)'}
    - {match: '\(''(?P<id>\^?(?P<id_short>.+))'', ''(?P<field>(adj )?close)''\)'}
  fills_right: true
  tables:
    equity_prices:
      <<: &actions {dividends: [dividends], stock_splits: [stock splits]}
      close: [close]
      close_may_be_adjusted: *mark
      adjusted_close: *adj
      adjusted_close_is_price: *mark
    index_prices: {close: [close]}

yfinance_download_adjusted:
  shape: wide
  signature: 'close|close_.+|\(.*''close''.*\)'
  fills_right: true
  labels: *labels
  tables:
    equity_prices: {<<: *actions, adjusted_close: *adjusted, adjusted_close_is_price: *mark}
    index_prices: {close: [close]}

yfinance_statement:
  shape: transposed
  needs_placing: true
  requires: [totalassets|totalrevenue|operatingcashflow|longtermdebt|interestexpense|cashdividendspaid]
  tables:
    fundamentals:
      firm_id: {from_file_name: true}
      period_months: {from_spacing: true}
      shares_outstanding: [Ordinary Shares Number]
      shares_are_restated: *mark
      short_term_debt: [Current Debt, Current Debt And Capital Lease Obligation, Short Long Term Debt]
      long_term_debt: [Long Term Debt, Long Term Debt And Capital Lease Obligation]
      total_liabilities: [Total Liabilities Net Minority Interest, Total Liab]
      current_liabilities: [Current Liabilities, Total Current Liabilities]
      total_assets: [Total Assets]
      current_assets: [Current Assets, Total Current Assets]
      cash: [Cash And Cash Equivalents, Cash]
      book_equity: [Stockholders Equity, Total Stockholder Equity]
      retained_earnings: [Retained Earnings]
      pension_liabilities: [Non Current Pension And Other Postretirement Benefit Plans]
      lease_obligations: [Capital Lease Obligations]
      revenue: [Total Revenue]
      ebit: [EBIT]
      ebitda: [EBITDA]
      interest_expense: [Interest Expense]
      income_taxes: [Tax Provision]
      deferred_taxes: [Deferred Income Tax]
      receivables_decrease: [Change In Receivables]
      operating_cash_flow: [Operating Cash Flow]
      working_capital_increase: {names: [Change In Working Capital], scale: -1}
      capex: {names: [Capital Expenditure], scale: -1}
      dividends_paid: {names: [Cash Dividends Paid, Common Stock Dividend Paid], scale: -1}
      share_buybacks: {names: [Repurchase Of Capital Stock], scale: -1}
