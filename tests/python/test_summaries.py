"""The summary marts against plain Python on the worked market's priced rows."""

import datetime as dt
from collections import defaultdict
from statistics import fmean

import numpy as np
import pytest

PERIODS = {
    ("all", "all"): (dt.date.min, dt.date.max),
    ("year", "2020"): (dt.date(2020, 1, 1), dt.date(2020, 12, 31)),
    ("own", "early"): (dt.date(2019, 2, 11), dt.date(2020, 6, 15)),
    ("own", "all"): (dt.date(2019, 2, 11), dt.date(2020, 10, 20)),  # overlapping periods, once
}
NOTCHES = {"A+": 5, "A-": 7, "BBB": 9, "BB+": 11}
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


def test_inputs_by_average_rating(worked):
    rows = observations(worked, ("all", "all"))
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
