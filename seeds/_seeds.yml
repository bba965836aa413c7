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
    columns:
      - name: ratio
        description: New shares per old share.
      - name: tolerance
        description: Allowed distance in logs, for rounding and a dividend on the same day.

  - name: built_in_scenarios
    description: >-
      The studies' choices, before inheritance. Each row's description gives its source, and
      dim_scenarios explains the columns.
    config:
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
        plain_bonds_only: boolean
        trim_share: double
        uses_future_data: boolean
