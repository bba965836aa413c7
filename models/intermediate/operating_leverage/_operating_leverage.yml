models:
  - name: int_cash_expenses
    description: One row per firm, currency and quarter, with revenue and the cash spent to earn it as first published.
  - name: int_equity_betas
    description: >-
      One row per firm and day on which it and its index have a return over the same dates, with the past year's beta
      once half a year is known.
  - name: int_market_moments
    description: >-
      One row per index, currency and trading day with half a year of daily returns, with the moments of the past year's
      excess returns.
  - name: int_operating_leverage_firms
    description: >-
      One row per scenario, instrument type, period, firm and rating group (or `all`), with mean spreads over the
      observations that all three scenarios price.
