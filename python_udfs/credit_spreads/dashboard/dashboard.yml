# Each dataset has one row per mark once the filters are set, so `max` only picks that row.
# Words in braces stand for SQL that is shared with the report; see bundle.py.
datasets:
  shares: |
    select
        {scenario}, {market}, period_set, period as calendar_year,
        case when period_set = 'all' then 'All dates' else {period} end as period_name,
        case when rating_bucket = 'all' then 'All ratings' else rating_bucket end as rating,
        list_position(
            ['all', 'AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC', 'NR'], split_part(rating_bucket, ' ', 1)
        ) as rating_order,
        100 * explained_share_of_means as explained_pct, 100 * median_explained_share as median_pct,
        mean_model_spread_bps as model_bps, mean_observed_spread_bps as observed_bps, observation_count,
        coalesce(caution, '') as caution
    from rpt_spreads_by_rating_period
    where weighting = 'observation'
  firm_histories: |
    select
        {scenario}, {market}, coalesce(name || ' [' || firm_id || ']', firm_id) as firm, month,
        mean_model_spread_bps as model_bps, mean_observed_spread_bps as observed_bps
    from rpt_monthly_spreads join dim_firms on group_name = firm_id
    where grouped_by = 'firm' and not is_sensitivity
  screen: |
    select *, {market}, strftime(date, '%Y-%m-%d') as quoted_on, 100 * (observed_spread_bps / fair_spread_bps - 1) as gap_pct
    from bi_rich_and_cheap
    where verdict in ('rich', 'cheap')
  exclusions: |
    select {scenario}, {market}, reason, description, count(*) as observation_count
    from excluded_observations join reference.exclusion_reasons using (reason)
    group by scenario, instrument_type, reason, description
  warnings: |
    select {finding}, coalesce(file, table_name) as source, coalesce(subject, '') as subject, message
    from data_quality
  what_if: |
    select
        coalesce(firm_name || ' [' || firm_id || ']', firm_id) as firm, change_pct,
        1e4 * merton_spread(
            leverage * default_boundary / (1 + change_pct / 100), asset_vol, rate,
            payout_ratio + drift_adjustment, horizon_years, recovery_rate
        ) as spread_bps,
        1e4 * merton_spread(
            leverage * default_boundary / (1 + change_pct / 100), 1.25 * asset_vol, rate,
            payout_ratio + drift_adjustment, horizon_years, recovery_rate
        ) as stressed_bps
    from bi_firm_months, range(-40, 41, 10) as changes (change_pct)
    qualify date = max(date) over (partition by firm_id)

# Each takes one value, as scenarios and periods overlap.
filters:
  - {name: Scenario, column: scenario_name, dataset: shares}
  - {name: Instrument, column: market, dataset: shares}
  - {name: Period, column: period_name, dataset: shares, default: All dates}
  - {name: Firm, column: firm, dataset: firm_histories, follows: [Scenario, Instrument], highest_first: mean_model_bps}

# Two to a row. A chart without `x` is a table.
charts:
  - title: Share explained, by rating
    dataset: shares
    filters: [Scenario, Instrument, Period]
    columns:
      rating: Rating
      explained_pct: Share of mean (%)
      median_pct: Median share (%)
      model_bps: Model (bp)
      observed_bps: Observed (bp)
      caution: Caution
    widths: {rating: 80, caution: 170}
    order: [rating_order, true]
  - title: Share explained, by year
    dataset: shares
    filters: [Scenario, Instrument]
    where: period_set = 'year' and calendar_year <> 'all' and rating = 'All ratings'
    kind: bar
    x: calendar_year
    columns: {explained_pct: Share of mean (%), median_pct: Median share (%)}
  - title: The firm's monthly spreads
    dataset: firm_histories
    filters: [Scenario, Instrument, Firm]
    kind: line
    x: month
    monthly: true
    columns: {observed_bps: Observed (bp), model_bps: Model (bp)}
  - title: What if the firm's assets change? Merton's five-year spread
    dataset: what_if
    filters: [Firm]
    kind: line
    x: change_pct
    x_title: Change in asset value from the firm's last month (%). The scenario filter does not apply.
    columns: {spread_bps: Spread (bp), stressed_bps: With a quarter more volatility (bp)}
  - title: Observations not priced
    dataset: exclusions
    filters: [Scenario, Instrument]
    columns: {description: Reason, observation_count: Observations}
    order: [observation_count, false]
  - title: Warnings about the inputs
    dataset: warnings
    filters: []
    columns: {finding: Finding, source: Source, subject: Subject, message: Message}
    order: [finding, true]
  - title: Rich and cheap, against fair spreads
    dataset: screen
    filters: [Instrument]
    columns:
      firm_name: Firm
      instrument_id: Instrument
      quoted_on: Date
      rating_bucket: Rating
      observed_spread_bps: Observed (bp)
      fair_spread_bps: Fair (bp)
      verdict: Verdict
    order: [gap_pct, false]
