models:
  - name: stg_bond_prices
    description: One row per bond and date with a usable price, yield or spread.
  - name: stg_bonds
    description: One row per bond, with defaults for the terms that its input leaves empty.
  - name: stg_cds_quotes
    description: One row per firm, tenor and date with a usable CDS quote.
  - name: stg_default_rates
    description: >-
      One row per calibration sample, rating bucket and maturity, with the user's default rate or, for a sample without
      any, the published one.
  - name: stg_equity_prices
    description: One row per firm, share class and date with a usable price or market cap.
  - name: stg_firms
    description: One row per firm, with its sector mapped from a vendor's name or a SIC code.
  - name: stg_fundamentals
    description: >-
      One row per firm, period end, period length and publication date, with the date from which the statement is known.
  - name: stg_fx_rates
    description: >-
      One row per ordered pair of currencies and date, with the quoted rate or else the inverse of the opposite one.
  - name: stg_index_prices
    description: One row per stock index and date with a usable close.
  - name: stg_input_rows
    description: One row per row of any input table, plus one per table and sheet read, with its status and problems.
  - name: stg_links
    description: One row per identifier and start date, with the firm that it stands for until the end date.
  - name: stg_periods
    description: One row per period set and period, built in or the user's.
  - name: stg_pseudo_bonds
    description: One row per fixed pseudo bond, the user's or else the built-in one of that name.
  - name: stg_rates
    description: >-
      One row per currency, curve, tenor and date, with a constant rate repeated daily where its curve has no quotes.
  - name: stg_ratings
    description: >-
      One row per issuer or bond, agency and date of a rating action, with a NULL notch where the rating ends.
  - name: stg_regressions
    description: >-
      One row per regression and instrument type, built in or the user's, with its checked regressors and sample.
  - name: stg_scenarios
    description: One row per scenario or sensitivity run, built in or the user's, before it inherits any option.
  - name: stg_bond_trades
    description: One row per TRACE message, numbered, with the codes of Enhanced TRACE.
