models:
  - name: int_accounts_as_known
    description: >-
      One row per firm and date on which a figure is published, goes stale or has a new exchange rate, with the accounts
      then known in the firm's currency.
  - name: int_split_days
    description: One row per firm and trading day, with the day's log return and the splits seen so far.
  - name: int_equity_vols
    description: >-
      One row per firm and day with a return, with the annualised rolling and EWMA volatilities up to that day.
  - name: int_firm_equity
    description: >-
      One row per firm and trading day, with the prices of the longest listed share class and the market cap of all.
  - name: int_interpolated_debt
    description: >-
      One row per firm and trading day between two annual reports, with debt on the line between them, which looks
      ahead.
  - name: int_market_caps
    description: >-
      One row per firm and trading day, with the given market cap or else the close times the latest share count.
  - name: int_period_flows
    description: >-
      One row per firm, flow item, currency, period end and way to cover the three or twelve months up to it with
      reported figures.
  - name: int_price_steps
    description: >-
      One row per firm and trading day, with how each price series moved since its last value and which one gives the
      return.
  - name: int_scale_jumps
    description: >-
      One row per firm and day on which its debt or its number of shares is far from the median of the past three years.
  - name: int_share_counts
    description: >-
      One row per statement that brings a firm's newest share count, with that count before any split in the price
      history.
  - name: int_sparse_vols
    description: >-
      One row per firm and day with a return, for firms with weekly or monthly prices, with volatilities annualised at
      the spacing of the returns.
  - name: int_statement_counts
    description: >-
      One row per statement with a share count, given or implied by its market cap, put on the basis of the firm's
      prices.
  - name: int_traded_prices
    description: >-
      One row per firm, share class and day, with the vendor's stated splits and dividends undone to give the close as
      traded.
  - name: int_equity_days
    description: One row per firm and trading day, without the returns that bad prints and padding make.
