models:
  - name: int_default_rate_curves
    description: One row per stretch of maturities, with every rating bucket's default rate as a line under each scheme.
  - name: int_merton_rated_sums
    description: One row per group of firms, instrument type, scheme, span, Merton rating and side of the debt filter, with sums.
  - name: int_pseudo_periods
    description: >-
      One row per priced pseudo bond, date and period that holds it, leaving out a bond's last weeks and the period set
      `year`.
  - name: int_pseudo_prices
    description: One row per pseudo bond and date, priced as a riskless bond less a put, or with the reason why not.
  - name: int_pseudo_probabilities
    description: >-
      One row per pseudo bond and date before maturity (row_id of int_pseudo_prices), with default probabilities from
      its underlying's past returns.
  - name: int_traded_bonds
    description: One row per bond trade with a spread and period that holds it, in every period set but `year`.
  - name: int_underlyings
    description: >-
      One row per index, or share that pseudo bonds can be made of, and day, with its price, implied volatility and
      dividend yield.
