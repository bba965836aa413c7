models:
  - name: raw_bond_prices
    description: One row per input row of bond prices, used or not, plus one per sheet read (status `file`).
  - name: raw_bonds
    description: One row per input row of bond terms, used or not, plus one per sheet read (status `file`).
  - name: raw_cds_quotes
    description: One row per input row of CDS quotes, used or not, plus one per sheet read (status `file`).
  - name: raw_default_rates
    description: >-
      One row per input row of the user's default rates, used or not, plus one per sheet read (status `file`).
  - name: raw_equity_prices
    description: One row per input row of equity prices, used or not, plus one per sheet read (status `file`).
  - name: raw_files
    description: >-
      One row per file and table read from it, per input table, and per skipped file or open question, plus one for
      sources.yml.
  - name: raw_firms
    description: One row per input row of firms, used or not, plus one per sheet read (status `file`).
  - name: raw_fundamentals
    description: One row per input row of financial statements, used or not, plus one per sheet read (status `file`).
  - name: raw_fx_rates
    description: One row per input row of exchange rates, used or not, plus one per sheet read (status `file`).
  - name: raw_index_prices
    description: One row per input row of stock index prices, used or not, plus one per sheet read (status `file`).
  - name: raw_links
    description: >-
      One row per input row of links from identifiers to firms, used or not, plus one per sheet read (status `file`).
  - name: raw_option_quotes
    description: One row per input row of put quotes, used or not, plus one per sheet read (status `file`).
  - name: raw_periods
    description: One row per input row of the user's periods, used or not, plus one per sheet read (status `file`).
  - name: raw_pseudo_bonds
    description: One row per input row of the user's pseudo bonds, used or not, plus one per sheet read (status `file`).
  - name: raw_rates
    description: One row per input row of interest rates, used or not, plus one per sheet read (status `file`).
  - name: raw_ratings
    description: One row per input row of ratings, used or not, plus one per sheet read (status `file`).
  - name: raw_regressions
    description: One row per input row of the user's regressions, used or not, plus one per sheet read (status `file`).
  - name: raw_scenarios
    description: One row per input row of the user's scenarios, used or not, plus one per sheet read (status `file`).
  - name: raw_settings
    description: One row per build, with the vars that Python models need.
  - name: raw_spread_indices
    description: One row per input row of spread indices, used or not, plus one per sheet read (status `file`).
  - name: raw_defaults
    description: One row per input row of defaults, used or not, plus one per sheet read (status `file`).
  - name: raw_bond_trades
    description: One row per TRACE message, in each file's order, with its problem if it has one.
  - name: raw_cusips
    description: One row per listed bond that has a CUSIP.
