version: 2

models:
  - name: rpt_nordic_firm_spreads
    description: >-
      Real figures: one row per firm and period of the Nordic CDS study, priced at five years from
      its mean inputs under assumed rates. The price of mean inputs is not the mean of prices.
    data_tests:
      - unique_key:
          arguments: {columns: [firm, period]}
      - all_finite
    columns:
      - name: firm
        data_type: varchar
        description: The firm's name in the study.
      - name: period
        data_type: varchar
        description: pre_crisis, crisis, post_crisis or all.
      - name: country
        data_type: varchar
        description: Two-letter country code.
      - name: rating_bucket
        data_type: varchar
        description: Bucket of the firm's latest rating in the study's Table 5.1.
      - name: leverage
        data_type: double
        description: Mean leverage, from Table 5.2.
      - name: equity_vol
        data_type: double
        description: Mean equity volatility, from Table 5.3.
      - name: asset_vol
        data_type: double
        description: Asset volatility from the two means.
      - name: assumed_swap_rate_pct
        data_type: double
        description: Assumed five-year swap rate; the study prints none.
      - name: assumed_payout_ratio
        data_type: double
        description: The whole sample's mean payout ratio in the period, from Table 5.4.
      - name: recovery_rate
        data_type: double
        description: The study's recovery rate.
      - name: observed_spread_bps
        data_type: double
        description: Mean five-year CDS spread, from Table 5.1.
      - name: model_spread_bps
        data_type: double
        description: The Eom, Helwege and Huang spread.
      - name: as_published_spread_bps
        data_type: double
        description: The spread by the formula that the study's code implements.
