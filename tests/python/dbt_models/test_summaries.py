"""The summary marts against plain Python on the worked market's priced rows."""

import datetime as dt
from collections import defaultdict
from statistics import fmean

import numpy as np
import pytest
from scipy import stats

PERIODS = {
    ("all", "all"): (dt.date.min, dt.date.max),
    ("year", "2020"): (dt.date(2020, 1, 1), dt.date(2020, 12, 31)),
    ("own", "early"): (dt.date(2019, 2, 11), dt.date(2020, 6, 15)),
    ("own", "all"): (dt.date(2019, 2, 11), dt.date(2020, 10, 20)),  # overlapping periods, once
}
NOTCHES = {"A+": 5, "A-": 7, "BBB": 9, "BB+": 11, "BB": 12}
WHERE = "scenario = 'nordic_cds' and instrument_type = 'cds'"


def grouped(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return groups


def month(row):
    return row.date.replace(day=1)


def observations(worked, period):
    return worked.rows(
        f"from fct_model_spreads where {WHERE} and date between ? and ?", *PERIODS[period]
    )


def by_average_rating(rows):
    buckets = defaultdict(list)
    for firm in grouped(rows, lambda row: row.firm_id).values():
        rated = grouped((row for row in firm if row.rating != "NR"), month).values()
        bucket = "NR"
        if rated:
            notch = fmean(fmean(NOTCHES[row.rating] for row in rows) for rows in rated)
            bucket = "A" if notch < 7.5 else "BBB" if notch < 10.5 else "BB"
        buckets[bucket] += firm
    return buckets


def monthly_series(rows, column):
    return [
        fmean(
            fmean(getattr(row, column) for row in firm)
            for firm in grouped(in_month, lambda row: row.firm_id).values()
        )
        for in_month in grouped(rows, month).values()
    ]


def expected_statistics(model, observed):
    model, observed = np.array(model), np.array(observed)
    positive = observed > 0
    error = model - observed
    series = {
        "model_spread_bps": model,
        "observed_spread_bps": observed,
        "explained_share": model[positive] / observed[positive],
        "error_bps": error,
        "relative_error": error[positive] / observed[positive],
        "absolute_error_bps": abs(error),
        "absolute_relative_error": abs(error)[positive] / observed[positive],
    }
    expected = {"sample_size": model.size, "explained_share_of_means": model.sum() / observed.sum()}
    if model.size > 2 and np.ptp(model) > 0:
        test = stats.ttest_rel(model, observed)
        expected |= {"t_statistic": test.statistic, "p_value": test.pvalue}
        expected["r_squared"] = stats.pearsonr(model, observed).statistic ** 2
    for position, (name, values) in enumerate(series.items()):
        expected[f"mean_{name}"] = values.mean()
        expected[f"sd_{name}"] = values.std(ddof=1) if values.size > 1 else None
        if position < 3:
            for label, share in (("q1", 0.25), ("median", 0.5), ("q3", 0.75)):
                expected[f"{label}_{name}"] = np.quantile(values, share)
    return expected


@pytest.mark.parametrize("period", PERIODS)
@pytest.mark.parametrize("weighting", ["observation", "month", "month_average_rating"])
def test_spreads_by_rating_and_period(worked, weighting, period):
    rows = observations(worked, period)
    if weighting == "month_average_rating":
        rows = [row for row in rows if row.maturity_years == 5]
        buckets = by_average_rating(rows)
    else:
        buckets = grouped(rows, lambda row: row.rating_bucket)
    buckets["all"] = rows
    summaries = worked.rows(
        f"""from rpt_spreads_by_rating_period
        where {WHERE} and weighting = ? and period_set = ? and period = ?""",
        weighting,
        *period,
    )
    assert sorted(summary.rating_bucket for summary in summaries) == sorted(buckets)
    for summary in summaries:
        members = buckets[summary.rating_bucket]
        expected = expected_statistics(
            *(
                [getattr(row, column) for row in members]
                if weighting == "observation"
                else monthly_series(members, column)
                for column in ("model_spread_bps", "observed_spread_bps")
            )
        )
        expected["observation_count"] = len(members)
        expected["firm_count"] = len({row.firm_id for row in members})
        assert {name: getattr(summary, name) for name in expected} == pytest.approx(expected)


def test_every_scenarios_medians_are_those_of_its_published_rows(worked):
    """The quartiles pick a row's curve and bucket without the view that users read."""
    keys, names = "scenario, instrument_type", ("model_spread_bps", "observed_spread_bps")
    names += ("explained_share",)
    expected = worked.rows(f"""
        select {keys}, coalesce(rating_bucket, 'all'), {", ".join(f"median({n})" for n in names)}
        from fct_model_spreads group by {keys}, rollup(rating_bucket) order by all""")
    found = worked.rows(f"""
        select {keys}, rating_bucket, {", ".join(f"median_{n}" for n in names)}
        from rpt_spreads_by_rating_period
        where weighting = 'observation' and period_set = 'all' order by all""")
    assert any(row.rating_bucket.endswith("(implied)") for row in found)
    for ours, theirs in zip(found, expected, strict=True):
        assert tuple(ours) == pytest.approx(tuple(theirs))


def test_inputs_by_average_rating(worked):
    rows = [row for row in observations(worked, ("all", "all")) if row.maturity_years == 5]
    for bucket, members in (by_average_rating(rows) | {"all": rows}).items():
        firm_months = grouped(members, lambda row: (row.firm_id, month(row))).values()
        vols = [fmean(row.asset_vol for row in rows) for rows in firm_months]
        summary = worked.row(
            f"""from rpt_inputs_by_rating_period
            where {WHERE} and period_set = 'all' and rating_bucket = ?""",
            bucket,
        )
        assert (summary.mean_asset_vol, summary.p10_asset_vol, summary.p90_asset_vol) == (
            pytest.approx((fmean(vols), *np.quantile(vols, [0.1, 0.9])))
        )


def test_spreads_by_sector(worked):
    rows = observations(worked, ("own", "early"))
    sectors = grouped(rows, lambda row: row.sector) | {"all": rows}
    medians = worked.rows(f"""
        select group_name, median_model_spread_bps from rpt_spreads_by_group_period
        where {WHERE} and grouped_by = 'sector' and period = 'early'
    """)
    assert dict(medians) == pytest.approx(
        {name: np.median([row.model_spread_bps for row in rows]) for name, rows in sectors.items()}
    )


def test_a_sensitivity_run_equals_the_same_scenario_and_keeps_no_rows(worked):
    def summary(table, scenario):
        rows = worked.rows(
            f"""select * exclude (scenario) from {table}
            where scenario = ? and weighting = 'month_average_rating' and period_set <> 'year'
            order by instrument_type, period_set, period, rating_bucket""",
            scenario,
        )
        return [cell for row in rows for cell in row]

    named = summary("rpt_spreads_by_rating_period", "trimmed")
    assert named
    assert summary("rpt_sensitivities_by_rating_period", "trimmed_summary") == pytest.approx(named)
    assert not worked.rows("from fct_model_spreads where scenario = 'trimmed_summary'")
    reasons = worked.rows("""
        select reason, sum(observation_count) from rpt_sensitivity_exclusions
        where scenario = 'trimmed_summary' group by 1
    """)
    query = (
        "select reason, count(*) from excluded_observations where scenario = 'trimmed' group by 1"
    )
    assert dict(reasons) == worked.mapping(query)


@pytest.mark.parametrize(
    ("grouped_by", "name", "belongs"),
    [
        ("all", "all", lambda row: True),
        ("sector", "other", lambda row: row.sector == "other"),
        ("leverage", "medium", lambda row: 0.3 < row.leverage <= 0.85),
        ("firm", "BANK", lambda row: row.firm_id == "BANK"),
    ],
)
def test_monthly_series_and_correlations(worked, grouped_by, name, belongs):
    def pairs(rows):
        return np.array([(row.model_spread_bps, row.observed_spread_bps) for row in rows])

    group = f"{WHERE} and grouped_by = '{grouped_by}' and group_name = '{name}'"
    rows = list(filter(belongs, observations(worked, ("own", "early"))))
    means = np.array([pairs(rows).mean(axis=0) for _, rows in sorted(grouped(rows, month).items())])
    fit = worked.row(f"from rpt_model_fit where {group} and period = 'early'")
    assert fit.correlation == pytest.approx(np.corrcoef(pairs(rows).T)[0, 1])
    assert fit.monthly_correlation == pytest.approx(np.corrcoef(means.T)[0, 1])
    march = worked.row(f"from rpt_monthly_spreads where {group} and month = '2019-03-31'")
    expected = pairs([row for row in rows if month(row) == dt.date(2019, 3, 1)]).mean(axis=0)
    assert (march.mean_model_spread_bps, march.mean_observed_spread_bps) == pytest.approx(expected)


def test_a_constant_series_has_no_correlation(worked):
    query = f"from rpt_model_fit where {WHERE} and group_name = 'DEBT_FREE' and period_set = 'all'"
    fit = worked.row(query)
    assert (fit.correlation, fit.monthly_correlation) == (None, None)


def test_spreads_over_the_best_rated_bucket(worked):
    buckets = grouped(observations(worked, ("all", "all")), lambda row: row.rating_bucket)
    model, observed = (
        {name: fmean(getattr(row, column) for row in rows) for name, rows in buckets.items()}
        for column in ("model_spread_bps", "observed_spread_bps")
    )
    rows = worked.rows(f"from rpt_spreads_over_best_rating where {WHERE} and period_set = 'all'")
    assert {row.rating_bucket for row in rows} == {"A", "BBB", "BB"}
    for row in rows:
        gap = observed[row.rating_bucket] - observed["A"]
        assert row.observed_over_reference_bps == pytest.approx(gap, abs=1e-9)
        share = pytest.approx(model[row.rating_bucket] / gap) if gap > 0 else None
        assert row.explained_share_over_reference == share


def test_firm_means_weight_each_month_equally(worked):
    rows = [row for row in observations(worked, ("all", "all")) if row.firm_id == "RATED"]
    firm = worked.row(
        f"from rpt_firms_by_period where {WHERE} and period_set = 'all' and firm_id = 'RATED'"
    )
    assert firm.mean_observed_spread_bps == pytest.approx(
        fmean(monthly_series(rows, "observed_spread_bps"))
    )
    assert firm.latest_rating == max(rows, key=lambda row: row.date).rating
