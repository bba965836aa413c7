# What commit 5e8d522 offered, read from its own build. A column with no type is a double.
tables:
  main.build_info: version varchar, schema_version integer, is_demo boolean, data_source varchar, input_files varchar,
    settings varchar
  main.data_quality: finding varchar, table_name varchar, file varchar, subject varchar, row_count bigint, message varchar
  main.dim_bonds: bond_id varchar, firm_id varchar, currency varchar, issue_date date, first_coupon_date date, maturity_date
    date, coupon_type varchar, coupon_pct, coupon_frequency integer, day_count varchar, settlement_days integer, reference_tenor_years,
    margin_bps, amount_issued, issue_spread_bps, seniority varchar, is_secured boolean, is_guaranteed boolean, is_callable
    boolean, is_putable boolean, is_convertible boolean, has_assumed_terms boolean
  main.dim_firms: firm_id varchar, name varchar, country varchar, currency varchar, sector varchar, sector_as_given varchar,
    sic_code varchar, index_id varchar
  main.dim_periods: period_set varchar, period varchar, start_date date, end_date date, is_built_in boolean
  main.dim_scenarios: scenario varchar, based_on varchar, description varchar, model varchar, cds_pricing varchar, asset_method
    varchar, equity_method varchar, equity_vol_method varchar, equity_vol_cap, debt_method varchar, payout_method varchar,
    recovery_method varchar, recovery_rate, recovery_rate_financial, recovery_rate_industrial, recovery_rate_utility,
    boundary_method varchar, default_boundary, default_boundary_financial, asset_sharpe_ratio, curve varchar, bond_spread_curve
    varchar, min_maturity_years, max_maturity_years, excludes_financials boolean, excludes_utilities boolean, unrated_by
    varchar, plain_bonds_only boolean, trim_share, uses_future_data boolean, is_built_in boolean
  main.dim_sensitivities: scenario varchar, based_on varchar, description varchar, model varchar, cds_pricing varchar,
    asset_method varchar, equity_method varchar, equity_vol_method varchar, equity_vol_cap, debt_method varchar, payout_method
    varchar, recovery_method varchar, recovery_rate, recovery_rate_financial, recovery_rate_industrial, recovery_rate_utility,
    boundary_method varchar, default_boundary, default_boundary_financial, asset_sharpe_ratio, curve varchar, bond_spread_curve
    varchar, min_maturity_years, max_maturity_years, excludes_financials boolean, excludes_utilities boolean, unrated_by
    varchar, plain_bonds_only boolean, trim_share, uses_future_data boolean, is_built_in boolean
  main.empty_results: result varchar, part varchar, reason varchar
  main.excluded_firm_months: scenario varchar, firm_id varchar, date date, maturity_years, reason varchar
  main.excluded_observations: scenario varchar, instrument_type varchar, instrument_id varchar, date date, firm_id varchar,
    reason varchar
  main.fct_adjusted_spreads: regression varchar, scenario varchar, instrument_type varchar, instrument_id varchar, date
    date, firm_id varchar, observed_spread_bps, model_spread_bps, adjusted_spread_bps
  main.fct_altman_scores: model varchar, firm_id varchar, date date, working_capital_to_assets, retained_earnings_to_assets,
    ebit_to_assets, equity_to_liabilities, revenue_to_assets, z_score, zone varchar, default_probability
  main.fct_bond_issues: bond_id varchar, firm_id varchar, date date, currency varchar, maturity_years, amount_eur, agency_rating
    varchar, agency_notch integer, issue_spread_bps, spread_source varchar, exclusion_reason varchar
  main.fct_cds_bond_basis: bond_id varchar, date date, firm_id varchar, rating_bucket varchar, maturity_years, cds_date
    date, bond_spread_bps, spread_basis varchar, extrapolated_years, cds_spread_bps, basis_bps
  main.fct_cds_default_probabilities: instrument_id varchar, date date, firm_id varchar, maturity_years, rating_bucket
    varchar, quoted_spread_bps, rate, recovery_rate, implied_default_probability, no_probability_reason varchar
  main.fct_distance_to_default: firm_id varchar, date date, market_cap, default_point, rate, status varchar, iterations
    bigint, asset_value, asset_vol, asset_drift, distance_to_default, default_probability, naive_distance_to_default
  main.fct_firm_credit_risk: scenario varchar, firm_id varchar, date date, maturity_years, rating varchar, rating_bucket
    varchar, sector varchar, equity_date date, horizon_years, market_cap, market_to_book, debt, accrued_dividends, accrued_interest,
    accrued_fixed_costs, asset_value, leverage, equity_vol, asset_vol, payout_ratio, rate, rate_curve varchar, recovery_rate,
    default_boundary, has_partial_debt boolean, has_uncertain_share_count boolean, default_probability, real_world_default_probability,
    model_spread_bps
  main.fct_firm_days: firm_id varchar, date date, currency varchar, close, split_factor, log_return, market_cap, short_term_debt,
    long_term_debt, debt, debt_period_end date, leverage, book_equity, interest_expense, dividends_paid, share_buybacks,
    payout_ratio, equity_vol_1y, equity_vol_2y, equity_vol_3y, equity_vol_ewma, equity_vol_ewma_fast, equity_vol_implied,
    rating varchar, rating_bucket varchar, has_partial_debt boolean, has_partial_payout boolean, has_market_cap_jump boolean,
    has_extreme_return boolean, has_uncertain_share_count boolean, lacks_fx_rate boolean
  main.fct_fixed_costs: firm_id varchar, currency varchar, period_end date, known_on date, quarter_count bigint, variable_cost_slope,
    revenue, cash_expense, has_partial_cash_expense boolean, fixed_cost_share, fixed_costs
  main.fct_implied_asset_vols: instrument_type varchar, instrument_id varchar, date date, firm_id varchar, rating_bucket
    varchar, leverage, observed_spread_bps, asset_vol, implied_asset_vol, no_solution_reason varchar
  main.fct_implied_ratings: model varchar, firm_id varchar, date date, is_month_end boolean, is_issue_date boolean, score,
    default_probability, implied_rating varchar, implied_bucket varchar, implied_notch integer, agency_rating varchar,
    agency_notch integer, no_rating_reason varchar
  main.fct_issue_spreads: rating_source varchar, bond_id varchar, firm_id varchar, date date, maturity_years, amount_eur,
    notch integer, rating_bucket varchar, issue_spread_bps, index_bucket varchar, index_spread_bps, exclusion_reason varchar
  main.fct_model_spreads: scenario varchar, instrument_type varchar, instrument_id varchar, date date, firm_id varchar,
    maturity_years, rating varchar, rating_bucket varchar, sector varchar, equity_date date, horizon_years, market_cap,
    market_to_book, debt, accrued_dividends, accrued_interest, accrued_fixed_costs, asset_value, leverage, equity_vol,
    asset_vol, payout_ratio, rate, rate_curve varchar, recovery_rate, default_boundary, has_partial_debt boolean, has_uncertain_share_count
    boolean, default_probability, real_world_default_probability, model_spread_bps, coupon, coupon_frequency integer,
    observed_spread_bps, spread_basis varchar, mispricing_bps, explained_share
  main.fct_observed_spreads: instrument_type varchar, instrument_id varchar, date date, firm_id varchar, currency varchar,
    maturity_years, rating varchar, rating_bucket varchar, settlement_date date, clean_price, volume, coupon_pct, yield_pct,
    swap_rate_pct, government_rate_pct, interbank_rate_pct, spread_to_swap_bps, spread_to_government_bps, quoted_spread_bps
  main.fct_operating_leverage_inputs: firm_id varchar, date date, total_liabilities, liability_maturity_years, interest_rate,
    fixed_costs, equity_beta, asset_beta, asset_drift
  main.fct_pseudo_bonds: kind varchar, pseudo_bond_id varchar, underlying_id varchar, underlying_type varchar, date date,
    maturity_date date, maturity_years, spot, strike, leverage, implied_vol, dividend_yield, rate, put_source varchar,
    put_price, price_pct, spread_bps, no_price_reason varchar, has_defaulted boolean, default_probability, garch_default_probability,
    model_bucket varchar, actual_bucket varchar, garch_model_bucket varchar, garch_actual_bucket varchar
  main.fct_shadow_rating_factors: firm_id varchar, date date, factor varchar, value, weight, score integer
  main.fct_spread_sensitivities: scenario varchar, instrument_type varchar, instrument_id varchar, date date, firm_id
    varchar, rating_bucket varchar, model_spread_bps, per_leverage_point_bps, per_asset_vol_point_bps, per_rate_point_bps
  main.input_coverage: firm_id varchar, input varchar, row_count bigint, first_date date, last_date date
  main.input_files: table_name varchar, file varchar, sha256 varchar, layout varchar, rows_read bigint, rows_used bigint,
    rows_duplicate bigint, rows_rejected bigint, cells_rejected bigint
  main.missing_inputs: table_name varchar, needed_for varchar
  main.rejected_rows: table_name varchar, file varchar, sheet varchar, line bigint, column_name varchar, value varchar,
    reason varchar, scope varchar
  main.rpt_basis_by_rating_period: period_set varchar, period varchar, rating_bucket varchar, observation_count bigint,
    firm_count bigint, mean_cds_spread_bps, mean_bond_spread_bps, mean_basis_bps, q1_basis_bps, median_basis_bps, q3_basis_bps
  main.rpt_bond_issue_sample: is_rated boolean, bond_count bigint, issued_before_2008_count bigint, mean_amount_eur, median_amount_eur,
    min_amount_eur, max_amount_eur, mean_maturity_years, median_maturity_years
  main.rpt_bond_spread_cleaning: period_set varchar, period varchar, treatment varchar, observation_count bigint, unsecured_count
    bigint, unsecured_fixed_count bigint, mean_spread_bps, min_spread_bps, max_spread_bps, q1_spread_bps, median_spread_bps,
    q3_spread_bps
  main.rpt_boundary_fit: scenario varchar, sample varchar, rating_bucket varchar, maturity_years, observation_count bigint,
    historical_default_rate, model_default_rate, default_boundary
  main.rpt_convexity_bias: scenario varchar, instrument_type varchar, period_set varchar, period varchar, rating_bucket
    varchar, observation_count bigint, mean_observed_spread_bps, mean_model_spread_bps, mean_firm_spread_bps, convexity_bias_bps
  main.rpt_default_boundaries: scenario varchar, sample varchar, default_boundary, observation_count bigint, mean_absolute_error,
    skip_reason varchar
  main.rpt_explained_intervals: scenario varchar, instrument_type varchar, period_set varchar, period varchar, rating_bucket
    varchar, observation_count bigint, firm_count bigint, month_count bigint, explained_share_of_means, lower_share, upper_share,
    confidence_level, skip_reason varchar
  main.rpt_firms_by_period: scenario varchar, instrument_type varchar, period_set varchar, period varchar, firm_id varchar,
    latest_rating varchar, average_rating_bucket varchar, mean_observed_spread_bps, mean_model_spread_bps, mean_leverage,
    mean_equity_vol, month_count bigint
  main.rpt_implied_rating_accuracy: unit varchar, model varchar, case_count bigint, firm_count bigint, without_rating_count
    bigint, exact_share, within_two_share, same_grade_share, mean_notch_error, mean_absolute_notch_error
  main.rpt_implied_rating_distribution: unit varchar, is_rated boolean, model varchar, rating_group varchar, case_count
    bigint, share
  main.rpt_implied_vol_by_leverage: instrument_type varchar, period_set varchar, period varchar, leverage_from, observation_count
    bigint, unsolved_count bigint, median_asset_vol, q1_implied_asset_vol, median_implied_asset_vol, q3_implied_asset_vol
  main.rpt_inputs_by_group_period: scenario varchar, instrument_type varchar, grouped_by varchar, period_set varchar,
    period varchar, group_name varchar, group_position integer, mean_leverage, q1_leverage, median_leverage, q3_leverage,
    mean_equity_vol, q1_equity_vol, median_equity_vol, q3_equity_vol, mean_asset_vol, q1_asset_vol, median_asset_vol,
    q3_asset_vol, mean_payout_ratio, q1_payout_ratio, median_payout_ratio, q3_payout_ratio, mean_market_to_book, q1_market_to_book,
    median_market_to_book, q3_market_to_book, observation_count bigint
  main.rpt_inputs_by_rating_period: scenario varchar, instrument_type varchar, period_set varchar, period varchar, rating_bucket
    varchar, mean_observed_spread_bps, p10_observed_spread_bps, p90_observed_spread_bps, mean_leverage, p10_leverage,
    p90_leverage, mean_equity_vol, p10_equity_vol, p90_equity_vol, mean_asset_vol, p10_asset_vol, p90_asset_vol, mean_payout_ratio,
    p10_payout_ratio, p90_payout_ratio, firm_count bigint, firm_month_count bigint
  main.rpt_issue_regressions: rating_source varchar, sample varchar, sample_position integer, term varchar, coefficient,
    standard_error, hypothesis, t_statistic, p_value, robust_se, bond_count bigint, r_squared, white_chi_squared, white_p_value,
    skip_reason varchar
  main.rpt_latest_spreads: scenario varchar, instrument_type varchar, instrument_id varchar, firm_id varchar, firm_name
    varchar, date date, is_current boolean, maturity_years, rating_bucket varchar, observed_spread_bps, model_spread_bps,
    mispricing_bps, exclusion_reason varchar, own_count bigint, own_mean_mispricing_bps, own_percentile, own_z_score,
    peer_count bigint, peer_mean_mispricing_bps, peer_percentile
  main.rpt_merton_rated_spreads: instrument_type varchar, scheme varchar, is_debt_filtered boolean, period_set varchar,
    period varchar, rating_bucket varchar, observation_count bigint, mean_observed_spread_bps, mean_model_spread_bps
  main.rpt_model_fit: scenario varchar, is_sensitivity boolean, instrument_type varchar, grouped_by varchar, group_name
    varchar, period_set varchar, period varchar, observation_count bigint, month_count bigint, mean_model_spread_bps,
    mean_observed_spread_bps, correlation, monthly_correlation
  main.rpt_model_league: scenario varchar, instrument_type varchar, period_set varchar, period varchar, rating_bucket
    varchar, observation_count bigint, mean_error_bps, mean_absolute_error_bps, root_mean_square_error_bps, month_end_count
    bigint, rank_correlation, change_correlation, place bigint
  main.rpt_monthly_spreads: scenario varchar, is_sensitivity boolean, instrument_type varchar, grouped_by varchar, group_name
    varchar, month date, mean_model_spread_bps, mean_observed_spread_bps, mean_leverage, mean_equity_vol, observation_count
    bigint
  main.rpt_nordic_firm_spreads: firm varchar, period varchar, country varchar, rating_bucket varchar, leverage, equity_vol,
    asset_vol, assumed_swap_rate_pct, assumed_payout_ratio, recovery_rate, observed_spread_bps, model_spread_bps, as_published_spread_bps
  main.rpt_operating_leverage_fit: scenario varchar, instrument_type varchar, period_set varchar, period varchar, rating_group
    varchar, firm_count bigint, observation_count bigint, mean_observed_spread_bps, mean_model_spread_bps, squared_relative_error,
    rank_correlation, r_squared
  main.rpt_operating_leverage_sample: instrument_type varchar, period_set varchar, period varchar, grouped_by varchar,
    group_name varchar, firm_count bigint
  main.rpt_pseudo_bond_errata: erratum varchar, rating_bucket varchar, correct_count bigint, correct_spread_bps, published_count
    bigint, published_spread_bps
  main.rpt_pseudo_bond_spreads: kind varchar, underlying_type varchar, estimator varchar, scheme varchar, period_set varchar,
    period varchar, rating_bucket varchar, member varchar, member_count bigint, observation_count bigint, mean_spread_bps
  main.rpt_regression_coefficients: regression varchar, instrument_type varchar, term varchar, term_position bigint, coefficient,
    robust_se, robust_p_value, clustered_se, clustered_p_value
  main.rpt_regressions: regression varchar, instrument_type varchar, scenario varchar, study_table integer, description
    varchar, regressors varchar, sector varchar, observation_count bigint, dropped_count bigint, firm_count bigint, month_count
    bigint, adjusted_r_squared, residual_se_bps, sector_chi_squared, sector_p_value, sector_clustered_p_value, skip_reason
    varchar
  main.rpt_sensitivities_by_rating_period: scenario varchar, instrument_type varchar, weighting varchar, period_set varchar,
    period varchar, rating_bucket varchar, observation_count bigint, firm_count bigint, sample_size bigint, mean_model_spread_bps,
    sd_model_spread_bps, q1_model_spread_bps, median_model_spread_bps, q3_model_spread_bps, mean_observed_spread_bps,
    sd_observed_spread_bps, q1_observed_spread_bps, median_observed_spread_bps, q3_observed_spread_bps, mean_explained_share,
    sd_explained_share, q1_explained_share, median_explained_share, q3_explained_share, mean_error_bps, sd_error_bps,
    mean_relative_error, sd_relative_error, mean_absolute_error_bps, sd_absolute_error_bps, mean_absolute_relative_error,
    sd_absolute_relative_error, r_squared, t_statistic, p_value, explained_share_of_means
  main.rpt_sensitivity_exclusions: scenario varchar, instrument_type varchar, reason varchar, observation_count bigint
  main.rpt_specification_curve: instrument_type varchar, model varchar, equity_vol_method varchar, debt_method varchar,
    recovery_rate, default_boundary, curve varchar, observation_count bigint, mean_model_spread_bps, mean_observed_spread_bps,
    explained_share_of_means, median_explained_share
  main.rpt_specification_effects: instrument_type varchar, choice varchar, option_count bigint, variance_share, lowest_option
    varchar, lowest_mean_share, highest_option varchar, highest_mean_share
  main.rpt_spreads_across_instruments: instrument varchar, scheme varchar, period_set varchar, period varchar, rating_bucket
    varchar, observation_count bigint, mean_spread_bps
  main.rpt_spreads_by_group_period: scenario varchar, instrument_type varchar, grouped_by varchar, period_set varchar,
    period varchar, group_name varchar, group_position integer, observation_count bigint, firm_count bigint, min_observed_spread_bps,
    max_observed_spread_bps, mean_model_spread_bps, sd_model_spread_bps, q1_model_spread_bps, median_model_spread_bps,
    q3_model_spread_bps, mean_observed_spread_bps, sd_observed_spread_bps, q1_observed_spread_bps, median_observed_spread_bps,
    q3_observed_spread_bps, mean_explained_share, sd_explained_share, q1_explained_share, median_explained_share, q3_explained_share,
    mean_error_bps, sd_error_bps, mean_relative_error, sd_relative_error, mean_absolute_error_bps, sd_absolute_error_bps,
    mean_absolute_relative_error, sd_absolute_relative_error, r_squared, t_statistic, p_value, explained_share_of_means
  main.rpt_spreads_by_rating_period: scenario varchar, instrument_type varchar, weighting varchar, period_set varchar,
    period varchar, rating_bucket varchar, observation_count bigint, firm_count bigint, sample_size bigint, mean_model_spread_bps,
    sd_model_spread_bps, q1_model_spread_bps, median_model_spread_bps, q3_model_spread_bps, mean_observed_spread_bps,
    sd_observed_spread_bps, q1_observed_spread_bps, median_observed_spread_bps, q3_observed_spread_bps, mean_explained_share,
    sd_explained_share, q1_explained_share, median_explained_share, q3_explained_share, mean_error_bps, sd_error_bps,
    mean_relative_error, sd_relative_error, mean_absolute_error_bps, sd_absolute_error_bps, mean_absolute_relative_error,
    sd_absolute_relative_error, r_squared, t_statistic, p_value, explained_share_of_means
  main.rpt_spreads_over_best_rating: scenario varchar, instrument_type varchar, period_set varchar, period varchar, rating_bucket
    varchar, reference_bucket varchar, observation_count bigint, mean_observed_spread_bps, mean_model_spread_bps, explained_share_of_means,
    observed_over_reference_bps, explained_share_over_reference, explained_share_of_gap
  main.rpt_stress_by_rating: scenario varchar, date date, maturity_years, equity_fall, vol_rise, rating_bucket varchar,
    firm_count bigint, excluded_count bigint, mean_model_spread_bps, median_model_spread_bps, mean_change_bps
  main.rpt_unrated_premium: rating_source varchar, sample varchar, sample_position integer, bond_count bigint, mean_gap_bps,
    rated_bond_count bigint, rated_mean_gap_bps, premium_bps, premium_se_bps
  reference.altman_coefficients: model varchar, x1, x2, x3, x4, x5
  reference.asset_vol_multipliers: leverage_above, leverage_up_to, multiplier
  reference.built_in_periods: period_set varchar, period varchar, start_date date, end_date date
  reference.built_in_pseudo_bonds: pseudo_bond_id varchar, underlying_id varchar, strike, start_date date, maturity_date
    date, currency varchar
  reference.cumulative_default_rates: scheme varchar, rating_bucket varchar, maturity_years, default_rate
  reference.exclusion_reasons: reason varchar, position integer, description varchar
  reference.financial_default_rates: maturity_years, default_rate
  reference.issue_samples: sample varchar, position integer, best_notch integer, worst_notch integer, min_years, max_years
  reference.leverage_groups: leverage_group varchar, position integer, leverage_above, leverage_up_to
  reference.maturity_groups: maturity_group varchar, position integer, years_above, years_up_to
  reference.nordic_cds_assumed_rates: period varchar, swap_rate_pct, payout_ratio
  reference.nordic_cds_firms: firm varchar, country varchar, industry varchar, latest_rating varchar, period varchar,
    cds_spread_bps, leverage, equity_vol
  reference.nordic_cds_results: period varchar, rating_bucket varchar, firm_count integer, model_spread_bps, observed_spread_bps,
    explained_share
  reference.one_year_default_rates: notch integer, default_rate
  reference.plausible_sizes: table_name varchar, column_name varchar, smallest, largest, if_smaller varchar, if_larger
    varchar
  reference.rating_notches: notch integer, rating varchar, rating_bucket varchar
  reference.rating_scale: symbol varchar, notch integer
  reference.recovery_by_rating: rating_bucket varchar, recovery_rate
  reference.regressors: regressor varchar, description varchar
  reference.sector_map: sector varchar, name varchar, first_sic_code integer, last_sic_code integer
  reference.shadow_rating_grid: factor varchar, weight, score integer, from_value, includes_from boolean
  reference.split_ratios: ratio, tolerance, dividend_allowance
analyses:
  explained_by_rating: data_source varchar, scenario varchar, instrument_type varchar, period varchar, rating_bucket varchar,
    mean_model_spread_bps, mean_observed_spread_bps, explained_of_mean_pct, median_explained_pct, observation_count bigint,
    firm_count bigint
  latest_spreads: data_source varchar, scenario varchar, instrument_type varchar, instrument_id varchar, firm_name varchar,
    date date, is_current boolean, rating_bucket varchar, observed_spread_bps, model_spread_bps, mispricing_bps, own_z_score,
    own_percentile, peer_percentile, exclusion_reason varchar
  nordic_cds_bond_basis: data_source varchar, period varchar, rating_bucket varchar, observation_count bigint, firm_count
    bigint, mean_cds_spread_bps, mean_bond_spread_bps, mean_basis_bps, median_basis_bps, q1_basis_bps, q3_basis_bps
  nordic_firms_repriced: data_source varchar, period varchar, rating_bucket varchar, firm_count bigint, assumed_swap_rate_pct,
    assumed_payout_ratio, observed_spread_bps, model_spread_bps, as_published_spread_bps, study_firm_count integer, study_observed_spread_bps,
    study_model_spread_bps
  nordic_implied_vol: data_source varchar, instrument_type varchar, period varchar, leverage_from, observation_count bigint,
    unsolved_count bigint, median_asset_vol, median_implied_asset_vol, q1_implied_asset_vol, q3_implied_asset_vol
  nordic_r_squared: data_source varchar, scenario varchar, rating_bucket varchar, r_squared, firm_count bigint, month_count
    bigint
  nordic_table_5_1: data_source varchar, scenario varchar, firm_id varchar, name varchar, country varchar, sector varchar,
    latest_rating varchar, period varchar, mean_observed_spread_bps
  nordic_table_5_2: data_source varchar, scenario varchar, firm_id varchar, name varchar, country varchar, sector varchar,
    period varchar, mean_leverage
  nordic_table_5_3: data_source varchar, scenario varchar, firm_id varchar, name varchar, country varchar, sector varchar,
    period varchar, mean_equity_vol
  nordic_table_5_4: data_source varchar, scenario varchar, period varchar, rating_bucket varchar, mean_observed_spread_bps,
    p10_observed_spread_bps, p90_observed_spread_bps, mean_leverage, p10_leverage, p90_leverage, mean_equity_vol, p10_equity_vol,
    p90_equity_vol, mean_asset_vol, p10_asset_vol, p90_asset_vol, mean_payout_ratio, p10_payout_ratio, p90_payout_ratio,
    firm_count bigint, firm_month_count bigint
  nordic_table_6_1: data_source varchar, scenario varchar, period varchar, rating_bucket varchar, mean_model_spread_bps,
    sd_model_spread_bps, mean_observed_spread_bps, sd_observed_spread_bps, explained_pct, sd_explained_pct, me_bps, sd_me_bps,
    mpe_pct, sd_mpe_pct, mae_bps, sd_mae_bps, mape_pct, sd_mape_pct, t_statistic, p_value, firm_count bigint, month_count
    bigint
  nordic_table_8_1: data_source varchar, scenario varchar, period varchar, rating_bucket varchar, mean_model_spread_bps,
    sd_model_spread_bps, mean_observed_spread_bps, sd_observed_spread_bps, explained_pct, sd_explained_pct, me_bps, sd_me_bps,
    mpe_pct, sd_mpe_pct, mae_bps, sd_mae_bps, mape_pct, sd_mape_pct, t_statistic, p_value, firm_count bigint, month_count
    bigint
  nordic_table_8_2: data_source varchar, scenario varchar, period varchar, rating_bucket varchar, mean_model_spread_bps,
    sd_model_spread_bps, mean_observed_spread_bps, sd_observed_spread_bps, explained_pct, sd_explained_pct, me_bps, sd_me_bps,
    mpe_pct, sd_mpe_pct, mae_bps, sd_mae_bps, mape_pct, sd_mape_pct, t_statistic, p_value, firm_count bigint, month_count
    bigint
  nordic_table_a_2: data_source varchar, scenario varchar, recovery_rate, rating_bucket varchar, mean_model_spread_bps,
    sd_model_spread_bps, mean_observed_spread_bps, sd_observed_spread_bps, explained_pct, sd_explained_pct, me_bps, sd_me_bps,
    mpe_pct, sd_mpe_pct, mae_bps, sd_mae_bps, mape_pct, sd_mape_pct, t_statistic, p_value, firm_count bigint, month_count
    bigint
  norwegian_adjusted_spreads: data_source varchar, scenario varchar, regression varchar, instrument_type varchar, model_monthly_correlation,
    adjusted_monthly_correlation, observation_count bigint, median_observed_spread_bps, median_model_spread_bps, median_adjusted_spread_bps
  norwegian_correlations: data_source varchar, scenario varchar, instrument_type varchar, grouped_by varchar, group_name
    varchar, observation_count bigint, month_count bigint, correlation, monthly_correlation
  norwegian_default_boundary: data_source varchar, scenario varchar, sample varchar, default_boundary, observation_count
    bigint, mean_absolute_error, skip_reason varchar
  norwegian_monthly_series: data_source varchar, scenario varchar, instrument_type varchar, grouped_by varchar, group_name
    varchar, month date, mean_model_spread_bps, mean_observed_spread_bps, mean_equity_vol, observation_count bigint
  norwegian_sensitivities: data_source varchar, instrument_type varchar, scenario varchar, observation_count bigint, mean_model_spread_bps,
    mean_observed_spread_bps, correlation, monthly_correlation
  norwegian_table_6: data_source varchar, scenario varchar, observation_count bigint, mean_observed_spread_bps, median_observed_spread_bps,
    min_observed_spread_bps, q1_observed_spread_bps, q3_observed_spread_bps, max_observed_spread_bps
  norwegian_table_7: data_source varchar, scenario varchar, grouped_by varchar, group_name varchar, observation_count
    bigint, mean_observed_spread_bps, median_observed_spread_bps, min_observed_spread_bps, q1_observed_spread_bps, q3_observed_spread_bps,
    max_observed_spread_bps
  norwegian_table_8: data_source varchar, scenario varchar, sector varchar, period varchar, observation_count bigint,
    median_observed_spread_bps, q1_observed_spread_bps, q3_observed_spread_bps
  norwegian_table_9: data_source varchar, scenario varchar, sector varchar, period varchar, median_leverage_pct, q1_leverage_pct,
    q3_leverage_pct, observation_count bigint
  norwegian_table_10: data_source varchar, scenario varchar, sector varchar, period varchar, median_equity_vol_pct, q1_equity_vol_pct,
    q3_equity_vol_pct, observation_count bigint
  norwegian_table_11: data_source varchar, scenario varchar, sector varchar, period varchar, median_asset_vol_pct, q1_asset_vol_pct,
    q3_asset_vol_pct, observation_count bigint
  norwegian_table_12: data_source varchar, scenario varchar, sector varchar, period varchar, median_payout_ratio_pct,
    q1_payout_ratio_pct, q3_payout_ratio_pct, observation_count bigint
  norwegian_table_13: data_source varchar, scenario varchar, sector varchar, period varchar, median_observed_spread_bps,
    median_model_spread_bps, observation_count bigint
  norwegian_table_14: data_source varchar, scenario varchar, sector varchar, period varchar, median_explained_pct, q1_explained_pct,
    q3_explained_pct, observation_count bigint
  norwegian_table_15: data_source varchar, scenario varchar, maturity varchar, period varchar, median_explained_pct, q1_explained_pct,
    q3_explained_pct, observation_count bigint
  norwegian_table_16: data_source varchar, instrument_type varchar, regression varchar, term varchar, coefficient, robust_se,
    robust_p_value, clustered_se, clustered_p_value, sector_p_value, sector_clustered_p_value, observation_count bigint,
    firm_count bigint, adjusted_r_squared, residual_se_bps, skip_reason varchar
  norwegian_table_17: data_source varchar, instrument_type varchar, regression varchar, term varchar, coefficient, robust_se,
    robust_p_value, clustered_se, clustered_p_value, sector_p_value, sector_clustered_p_value, observation_count bigint,
    firm_count bigint, adjusted_r_squared, residual_se_bps, skip_reason varchar
  norwegian_table_18: data_source varchar, instrument_type varchar, regression varchar, term varchar, coefficient, robust_se,
    robust_p_value, clustered_se, clustered_p_value, sector_p_value, sector_clustered_p_value, observation_count bigint,
    firm_count bigint, adjusted_r_squared, residual_se_bps, skip_reason varchar
  norwegian_table_19: data_source varchar, instrument_type varchar, regression varchar, term varchar, coefficient, robust_se,
    robust_p_value, clustered_se, clustered_p_value, sector_p_value, sector_clustered_p_value, observation_count bigint,
    firm_count bigint, adjusted_r_squared, residual_se_bps, skip_reason varchar
  norwegian_table_20: data_source varchar, scenario varchar, leverage_group varchar, mean_market_to_book, observation_count
    bigint
  norwegian_table_21: data_source varchar, scenario varchar, instrument_type varchar, rating_bucket varchar, reference_bucket
    varchar, mean_observed_spread_bps, mean_model_spread_bps, explained_pct, observed_over_reference_bps, explained_over_reference_pct,
    explained_of_gap_pct, observation_count bigint
  norwegian_table_a2: data_source varchar, instrument_type varchar, scenario varchar, observation_count bigint, mean_model_spread_bps,
    mean_observed_spread_bps, correlation, monthly_correlation
  norwegian_table_a3: data_source varchar, instrument_type varchar, scenario varchar, observation_count bigint, mean_model_spread_bps,
    mean_observed_spread_bps, correlation, monthly_correlation
  operating_leverage_table_1: data_source varchar, instrument_type varchar, period varchar, grouped_by varchar, group_name
    varchar, firm_count bigint
  operating_leverage_table_3: data_source varchar, instrument_type varchar, period varchar, rating_group varchar, scenario
    varchar, firm_count bigint, mean_observed_spread_bps, mean_model_spread_bps
  operating_leverage_table_4: data_source varchar, instrument_type varchar, period varchar, rating_group varchar, scenario
    varchar, firm_count bigint, squared_error_pct
  operating_leverage_table_5: data_source varchar, instrument_type varchar, period varchar, scenario varchar, firm_count
    bigint, rank_correlation, r_squared
  pseudo_bond_paths: data_source varchar, pseudo_bond_id varchar, date date, spot, price_pct, leverage, spread_bps, default_probability,
    garch_default_probability, put_source varchar, has_defaulted boolean, no_price_reason varchar
  pseudo_errata: data_source varchar, erratum varchar, rating_bucket varchar, correct_spread_bps, published_spread_bps,
    correct_count bigint, published_count bigint
  pseudo_table_3_1: data_source varchar, period_set varchar, period varchar, treatment varchar, observation_count bigint,
    mean_spread_bps, min_spread_bps, q1_spread_bps, median_spread_bps, q3_spread_bps, max_spread_bps
  pseudo_table_3_2: data_source varchar, period_set varchar, period varchar, treatment varchar, observation_count bigint,
    unsecured_count bigint, unsecured_pct, unsecured_fixed_count bigint, unsecured_fixed_pct
  pseudo_table_4_3: data_source varchar, period_set varchar, period varchar, instrument varchar, rating_bucket varchar,
    mean_spread_bps, observation_count bigint
  pseudo_table_4_4: data_source varchar, period_set varchar, period varchar, pseudo_bond_id varchar, rating_bucket varchar,
    mean_spread_bps, observation_count bigint
  pseudo_table_4_5: data_source varchar, period_set varchar, period varchar, instrument_type varchar, is_debt_filtered
    boolean, scheme varchar, rating_bucket varchar, mean_observed_spread_bps, mean_model_spread_bps, observation_count
    bigint
  rivals_cds_default_probabilities: data_source varchar, maturity_years, rating_bucket varchar, recovery_rate, mean_quoted_spread_bps,
    mean_default_probability_pct, median_default_probability_pct, observation_count bigint
  rivals_convexity_bias: data_source varchar, scenario varchar, instrument_type varchar, period varchar, rating_bucket
    varchar, mean_observed_spread_bps, mean_model_spread_bps, mean_firm_spread_bps, convexity_bias_bps, observation_count
    bigint
  rivals_intervals: data_source varchar, scenario varchar, instrument_type varchar, period varchar, rating_bucket varchar,
    explained_pct, lower_pct, upper_pct, confidence_pct, firm_count bigint, month_count bigint, skip_reason varchar
  rivals_league: data_source varchar, instrument_type varchar, period varchar, rating_bucket varchar, place bigint, scenario
    varchar, mean_error_bps, mean_absolute_error_bps, root_mean_square_error_bps, rank_correlation, change_correlation,
    observation_count bigint
  rivals_sensitivities: data_source varchar, scenario varchar, instrument_type varchar, rating_bucket varchar, model_spread_bps,
    per_leverage_point_bps, per_asset_vol_point_bps, per_rate_point_bps, observation_count bigint
  rivals_specification_curve: data_source varchar, instrument_type varchar, model varchar, equity_vol_method varchar,
    debt_method varchar, recovery_rate, default_boundary, curve varchar, explained_of_mean_pct, median_explained_pct,
    observation_count bigint
  rivals_specification_effects: data_source varchar, instrument_type varchar, choice varchar, variance_pct, lowest_option
    varchar, lowest_explained_pct, highest_option varchar, highest_explained_pct
  rivals_stress: data_source varchar, scenario varchar, date date, rating_bucket varchar, equity_fall_pct, vol_rise_pct,
    mean_model_spread_bps, median_model_spread_bps, mean_change_bps, firm_count bigint, excluded_count bigint
  unrated_premium: data_source varchar, rating_source varchar, sample varchar, bond_count bigint, mean_gap_bps, rated_bond_count
    bigint, rated_mean_gap_bps, premium_bps, premium_se_bps
  unrated_spreads_by_implied_rating: data_source varchar, instrument_type varchar, period varchar, rating_bucket varchar,
    firm_count bigint, observation_count bigint, mean_model_spread_bps, mean_observed_spread_bps, explained_pct
  unrated_table_4: data_source varchar, is_rated boolean, issued_before_2008_count bigint, issued_later_count bigint,
    bond_count bigint, mean_amount_eur_millions, median_amount_eur_millions, max_amount_eur_millions, min_amount_eur_millions,
    mean_maturity_years, median_maturity_years
  unrated_table_5: data_source varchar, unit varchar, model varchar, rating_group varchar, case_count bigint, share_pct
  unrated_table_6: data_source varchar, unit varchar, model varchar, case_count bigint, firm_count bigint, without_rating_count
    bigint, exact_pct, within_two_pct, same_grade_pct, mean_notch_error
  unrated_table_7: data_source varchar, rating_source varchar, sample varchar, term varchar, coefficient, standard_error,
    hypothesis, t_statistic, p_value, robust_se, bond_count bigint, r_squared, white_chi_squared, white_p_value, skip_reason
    varchar
  unrated_table_8: data_source varchar, rating_source varchar, sample varchar, term varchar, coefficient, standard_error,
    hypothesis, t_statistic, p_value, robust_se, bond_count bigint, r_squared, white_chi_squared, white_p_value, skip_reason
    varchar
  unrated_table_9: data_source varchar, rating_source varchar, sample varchar, term varchar, coefficient, standard_error,
    hypothesis, t_statistic, p_value, robust_se, bond_count bigint, r_squared, white_chi_squared, white_p_value, skip_reason
    varchar
  unrated_table_10: data_source varchar, rating_source varchar, sample varchar, term varchar, coefficient, standard_error,
    hypothesis, t_statistic, p_value, robust_se, bond_count bigint, r_squared, white_chi_squared, white_p_value, skip_reason
    varchar
  unrated_table_11: data_source varchar, rating_source varchar, sample varchar, term varchar, coefficient, standard_error,
    hypothesis, t_statistic, p_value, robust_se, bond_count bigint, r_squared, white_chi_squared, white_p_value, skip_reason
    varchar
functions:
  accrued_payments: double, double, double, double -> double
  black_cox_default_probability: double, double, double, double, double -> double
  black_cox_spread: double, double, double, double, double, double -> double
  bond_yield: date, date, double, double, double, varchar -> double
  cds_implied_default_probability: double, double, double, double -> double
  cds_par_spread: varchar, double, double, double, double, double, double, double -> double
  credit_grades_default_probability: double, double, double, double -> double
  credit_grades_spread: double, double, double, double, double, double -> double
  ehh_coupon_spread: double, double, double, double, double, double, double, double -> double
  ehh_implied_asset_vol: double, double, double, double, double, double -> double
  ehh_spread: double, double, double, double, double, double -> double
  ehh_spread_as_published: double, double, double, double, double, double -> double
  leland_toft_boundary: double, double, double, double, double, double, double -> double
  leland_toft_spread: double, double, double, double, double, double, double, double, double -> double
  merton_asset_value: double, double, double, double, double -> double
  merton_assets: double, double, double, double, double -> struct(asset_value double, asset_vol double)
  merton_default_probability: double, double, double, double, double -> double
  merton_spread: double, double, double, double, double, double -> double
  naive_asset_vol: double, double, double -> double
  naive_distance_to_default: double, double, double, double, double -> double
  operating_leverage_assets: double, double, double, double, double, double, double, double, varchar -> struct(asset_value
    double, asset_vol double)
  put_price: double, double, double, double, double, double -> double
  t_test_p_value: double, double -> double
commands:
  init: ''
  check: ''
  build: --data --database --var --memory
  table: --scenario --period-set --format --out --database
  sql: --format --out --database
  report: --out --scenario --database
  export: --database
inputs:
  firms: firm_id name country currency sector sic_code index_id
  equity_prices: firm_id date close adjusted_close total_return shares_outstanding market_cap implied_vol_pct
  fundamentals: firm_id period_end period_months published_on currency shares_outstanding short_term_debt long_term_debt
    total_liabilities current_liabilities total_assets current_assets cash book_equity retained_earnings pension_liabilities
    lease_obligations revenue ebit ebita ebitda interest_expense income_taxes deferred_taxes taxes_payable_increase receivables_decrease
    working_capital_increase operating_cash_flow capex dividends_paid share_buybacks
  bonds: bond_id firm_id maturity_date currency issue_date first_coupon_date coupon_type coupon_pct coupon_frequency day_count
    settlement_days reference_tenor_years margin_bps amount_issued issue_spread_bps seniority is_secured is_guaranteed
    is_callable is_putable is_convertible
  bond_prices: bond_id date clean_price volume spread_bps
  cds_quotes: firm_id date tenor_years spread_bps currency
  ratings: firm_id date agency bond_id rating
  rates: currency curve date tenor_years rate_pct
  index_prices: index_id date close implied_vol_pct dividend_yield_pct
  option_quotes: underlying_id date expiry strike put_price
  spread_indices: currency rating_bucket date min_maturity_years max_maturity_years spread_bps
  fx_rates: from_currency to_currency date rate
  periods: period_set period start_date end_date
  scenarios: scenario based_on description model cds_pricing asset_method equity_method equity_vol_method equity_vol_cap
    debt_method payout_method recovery_method recovery_rate recovery_rate_financial recovery_rate_industrial recovery_rate_utility
    boundary_method default_boundary default_boundary_financial asset_sharpe_ratio curve bond_spread_curve min_maturity_years
    max_maturity_years excludes_financials excludes_utilities plain_bonds_only trim_share uses_future_data unrated_by
    is_sensitivity
  regressions: regression regressors description scenario instrument_type sector rated_only trim_share start_date end_date
  pseudo_bonds: pseudo_bond_id underlying_id strike maturity_date start_date currency
  default_rates: rating_bucket maturity_years default_rate
vars: scenarios rows_per_pass demo_firms demo_seed demo_premia max_rejected_share annual_report_lag_days interim_report_lag_days
  statement_max_age_days period_tolerance_days market_data_max_age_days return_max_gap_days return_max_mean_gap_days trading_days_per_year
  ewma_lambda fast_ewma_lambda ewma_min_returns price_adjustment_threshold market_cap_jump_threshold extreme_return_threshold
  stale_quote_count tax_rate dividend_growth current_liability_years other_liability_years fixed_cost_quarters fixed_cost_min_quarters
  capm_rate_tenor_years basis_max_extrapolated_years latest_max_age_days latest_history_days latest_min_history latest_min_peers
  usd_per_eur altman_distress_below altman_safe_above fitted_rating_min_firms min_issue_eur pseudo_min_returns pseudo_summary_min_years
  winsorizing_quantile max_debt_to_equity unrated_by pseudo_leverages pseudo_maturities_years barrier_deviation leland_toft_debt_years
  bankruptcy_cost max_debt_coupon cds_recovery_rate league_min_coverage confidence_level bootstrap_draws bootstrap_seed
  specification_recovery_rates specification_boundaries stress_equity_falls stress_vol_rises norwegian_scenarios adjusting_regressions
  credit_risk_maturities_years
