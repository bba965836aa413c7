version: 2

seeds:
  - name: asset_vol_multipliers
    description: >-
      Factors on (1 - leverage) x equity volatility, from Schaefer and Strebulaev (2008) as
      tabulated in the Nordic CDS study's Table 4.1.
    config:
      column_types:
        leverage_above: double
        leverage_up_to: double
        multiplier: double
    columns:
      - name: leverage_above
        description: Lower edge, exclusive.
      - name: leverage_up_to
        description: Upper edge, inclusive.
      - name: multiplier
        description: The factor.

  - name: built_in_periods
    description: >-
      The periods of the Nordic CDS study, Langdalen and Johansen (2016) and Freitag (2024).
    config:
      column_types:
        start_date: date
        end_date: date
    columns:
      - name: period_set
        description: A family of periods.
      - name: period
        description: The period's name.
      - name: start_date
        description: First day, inclusive.
      - name: end_date
        description: Last day, inclusive.

  - name: cumulative_default_rates
    description: >-
      Feldhütter and Schaefer (2018), Table 8, as listed by Freitag (2024). Their bucket C is CCC
      here.
    config:
      column_types:
        maturity_years: double
        default_rate: double
    columns:
      - name: scheme
        description: "model, or actual: Moody's, 1920 to 2012."
      - name: rating_bucket
        description: The rating bucket.
      - name: maturity_years
        description: The horizon.
      - name: default_rate
        description: The cumulative default rate.

  - name: financial_default_rates
    description: >-
      Moody's (2011) rates for financial firms, 1970 to 2010, from Langdalen and Johansen (2016),
      Table 4.
    config:
      column_types:
        maturity_years: double
        default_rate: double
    columns:
      - name: maturity_years
        description: The horizon.
      - name: default_rate
        description: The cumulative default rate.

  - name: recovery_by_rating
    description: >-
      Moody's (2017) senior unsecured recovery rates, from Rogstad and Berhane (2017), Table 2.
    config:
      column_types:
        recovery_rate: double
    columns:
      - name: rating_bucket
        description: The rating bucket.
      - name: recovery_rate
        description: Share of face value recovered.

  - name: leverage_groups
    description: >-
      The leverage groups of Langdalen and Johansen (2016), Table 20.
    config:
      column_types:
        leverage_above: double
        leverage_up_to: double
    columns:
      - name: leverage_group
        description: The group's name.
      - name: position
        description: Sort order.
      - name: leverage_above
        description: Lower edge, exclusive.
      - name: leverage_up_to
        description: Upper edge, inclusive.

  - name: shadow_rating_grid
    description: >-
      Moody's manufacturing grid as Tuominen (2014) gives it in Tables 1 and 2. Size is in EUR
      millions.
    config:
      column_types:
        weight: double
        from_value: double
    columns:
      - name: factor
        description: The factor.
      - name: weight
        description: Its weight in the total.
      - name: score
        description: The band's score.
      - name: from_value
        description: The band's lower edge. It runs to the factor's next edge.
      - name: includes_from
        description: A value on the edge is in this band.

  - name: one_year_default_rates
    description: >-
      Moody's rates for 1983 to 2012, from Tuominen (2014), Appendix 2. A1 to A3 are put in rising
      order, and notch 2 stands for Aaa to Aa2.
    config:
      column_types:
        default_rate: double
    columns:
      - name: notch
        description: The rating's notch.
      - name: default_rate
        description: Its one-year default rate.

  - name: altman_coefficients
    description: >-
      Altman's (1968) coefficients for decimal ratios, and as Tuominen (2014) prints them.
    config:
      column_types:
        x1: double
        x2: double
        x3: double
        x4: double
        x5: double
    columns:
      - name: model
        description: The variant.
      - name: x1
        description: The coefficient of X1.
      - name: x2
        description: The coefficient of X2.
      - name: x3
        description: The coefficient of X3.
      - name: x4
        description: The coefficient of X4.
      - name: x5
        description: The coefficient of X5.

  - name: issue_samples
    description: >-
      The samples of Tuominen (2014), Tables 7 to 11.
    config:
      column_types:
        min_years: double
        max_years: double
    columns:
      - name: sample
        description: The sample's name.
      - name: position
        description: Sort order.
      - name: best_notch
        description: Best rating included.
      - name: worst_notch
        description: Worst rating included.
      - name: min_years
        description: Shortest maturity included.
      - name: max_years
        description: Longest maturity included.

  - name: built_in_pseudo_bonds
    description: >-
      The fixed pseudo bonds of Culp, Nozawa and Veronesi (2018) and Freitag (2024). They appear if
      the index is in the data.
    config:
      column_types:
        strike: double
        start_date: date
        maturity_date: date
    columns:
      - name: pseudo_bond_id
        description: The bond's name.
      - name: underlying_id
        description: The index.
      - name: strike
        description: The face value.
      - name: start_date
        description: First day.
      - name: maturity_date
        description: Last day.
      - name: currency
        description: The index's currency.

  - name: regressors
    description: >-
      The regressors that a specification may name.
    columns:
      - name: regressor
        description: Its name.
      - name: description
        description: What it measures.

  - name: exclusion_reasons
    description: >-
      Why an observation or firm-month has no model spread.
    columns:
      - name: reason
        description: The code in excluded_observations and excluded_firm_months.
      - name: position
        description: Order in which reasons are tried.
      - name: description
        description: What the code means.

  - name: maturity_groups
    description: >-
      The maturity groups of Langdalen and Johansen (2016), Table 15.
    config:
      column_types:
        years_above: double
        years_up_to: double
    columns:
      - name: maturity_group
        description: The group's name.
      - name: position
        description: Sort order.
      - name: years_above
        description: Lower edge, exclusive.
      - name: years_up_to
        description: Upper edge, inclusive.

  - name: nordic_cds_firms
    description: >-
      Means for 25 Nordic firms by period, from Tables 5.1 to 5.3 of the Nordic CDS study, whose
      data came from Bloomberg and Datastream.
    config:
      column_types:
        cds_spread_bps: double
        leverage: double
        equity_vol: double
    columns:
      - name: firm
        description: The firm's name.
      - name: country
        description: Two-letter country code.
      - name: industry
        description: The study's industry label.
      - name: latest_rating
        description: The latest S&P rating.
      - name: period
        description: pre_crisis, crisis, post_crisis or all.
      - name: cds_spread_bps
        description: Mean five-year CDS spread.
      - name: leverage
        description: Mean leverage.
      - name: equity_vol
        description: Mean equity volatility.

  - name: nordic_cds_results
    description: >-
      Table 6.1 of the Nordic CDS study, with firms in their average rating over each period.
    config:
      column_types:
        model_spread_bps: double
        observed_spread_bps: double
        explained_share: double
    columns:
      - name: period
        description: pre_crisis, crisis, post_crisis or all.
      - name: rating_bucket
        description: A rating bucket, or all.
      - name: firm_count
        description: Firms in the bucket.
      - name: model_spread_bps
        description: Mean model spread.
      - name: observed_spread_bps
        description: Mean CDS spread.
      - name: explained_share
        description: Mean of the monthly model / observed.

  - name: nordic_cds_assumed_rates
    description: >-
      Inputs that the Nordic CDS study does not print by firm.
    config:
      column_types:
        swap_rate_pct: double
        payout_ratio: double
    columns:
      - name: period
        description: pre_crisis, crisis, post_crisis or all.
      - name: swap_rate_pct
        description: This project's round assumption for a Nordic five-year swap rate; not a measured figure.
      - name: payout_ratio
        description: The whole sample's mean, from the study's Table 5.4.

  - name: rough_dollar_rates
    description: >-
      This project's round figures for the late 2010s, only to judge a firm's size. An error of a third moves a
      volatility by 2%. Currencies that have lost most of their value are left out.
    config:
      column_types:
        per_dollar: double
    columns:
      - name: currency
        description: ISO 4217 code.
      - name: per_dollar
        description: Units of it to the US dollar.

  - name: plausible_sizes
    description: >-
      The typical sizes beyond which data_quality suspects a wrong unit. This project's choice.
    config:
      column_types:
        smallest: double
        largest: double
    columns:
      - name: table_name
        description: The input table, or firm_days.
      - name: column_name
        description: The column, or a ratio of columns.
      - name: smallest
        description: "Least plausible size: the upper quartile of a column, or the median of a ratio."
      - name: largest
        description: Greatest plausible size.
      - name: if_smaller
        description: The likely mistake below it.
      - name: if_larger
        description: The likely mistake above it.

  - name: sector_map
    description: >-
      Vendors' sector names, and ranges of SIC codes, in the four sectors of Langdalen and Johansen
      (2016). This project's mapping.
    columns:
      - name: sector
        description: financial, industrial, utility or other.
      - name: name
        description: A vendor's name; case and punctuation are ignored.
      - name: first_sic_code
        description: Start of a range of four-digit SIC codes.
      - name: last_sic_code
        description: Its end, inclusive.

  - name: rating_notches
    description: >-
      The long-term rating ladder in S&P letters.
    columns:
      - name: notch
        description: 1 for AAA down to 22 for default.
      - name: rating
        description: The rating.
      - name: rating_bucket
        description: Its bucket.

  - name: rating_scale
    description: >-
      The S&P, Fitch and Moody's symbols that input files may use, in upper case.
    columns:
      - name: symbol
        description: The symbol.
      - name: notch
        description: Its notch; NULL for a symbol that ends a rating.

  - name: split_ratios
    description: >-
      The ratios at which a price adjustment counts as a split or stock dividend, or inverted as a
      reverse split. This project's choice.
    config:
      column_types:
        ratio: double
        tolerance: double
        dividend_allowance: double
    columns:
      - name: ratio
        description: New shares per old share.
      - name: tolerance
        description: Allowed distance in logs, for rounded prices.
      - name: dividend_allowance
        description: Further distance above, for a dividend on the same day.

  - name: built_in_scenarios
    description: >-
      The studies' choices, before inheritance. Each row's description gives its source, and
      dim_scenarios explains the columns.
    config:
      database: work
      schema: raw
      column_types:
        equity_vol_cap: double
        recovery_rate: double
        recovery_rate_financial: double
        recovery_rate_industrial: double
        recovery_rate_utility: double
        default_boundary: double
        default_boundary_financial: double
        asset_sharpe_ratio: double
        min_maturity_years: double
        max_maturity_years: double
        excludes_financials: boolean
        excludes_utilities: boolean
        plain_bonds_only: boolean
        trim_share: double
        uses_future_data: boolean
        is_sensitivity: boolean
        excludes_outliers: boolean
        payout_cap: double

  - name: built_in_regressions
    description: The specifications of Langdalen and Johansen (2016), Tables 16 to 19.
    config:
      database: work
      schema: raw
      column_types:
        trim_share: double

  - name: trace_rules
    description: >-
      Why a TRACE message is no trade, in the order of cleaning. The rules follow Dick-Nielsen (2009, 2014),
      Tidy Finance and Dickerson's Open Source Bond Asset Pricing. One that uses future data rests on a later message.
    columns:
      - {name: rule, description: "The rule's name, which is the step in rpt_trace_attrition."}
      - {name: position, description: Its place in the order of cleaning.}
      - {name: is_optional, description: True if it applies only when a var asks for it.}
      - {name: uses_future_data, description: True if it rests on a later message.}
      - {name: description, description: What it removes.}
