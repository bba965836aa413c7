"""Cut every input at a date and rebuild: no earlier row may change."""

import csv
import datetime as dt
import shutil

import duckdb
import pytest

from credit_spreads.sql_text import literal
from harness import Workspace

HONEST = "scenario in (select scenario from whole.dim_scenarios where not uses_future_data)"
OBSERVATION = "instrument_type, instrument_id, date"
TABLES = {
    "fct_firm_days": ("firm_id, date", "true"),
    "fct_operating_leverage_inputs": ("firm_id, date", "true"),
    "fct_observed_spreads": (OBSERVATION, "true"),
    "fct_model_spreads": (f"scenario, {OBSERVATION}", HONEST),
    "excluded_observations": (f"scenario, {OBSERVATION}", HONEST),
    "fct_firm_credit_risk": ("scenario, firm_id, date, maturity_years", HONEST),
    "excluded_firm_months": ("scenario, firm_id, date, maturity_years", HONEST),
    "fct_implied_ratings": ("model, firm_id, date", "true"),
    "fct_shadow_rating_factors": ("firm_id, date, factor", "true"),
    "fct_altman_scores": ("model, firm_id, date", "true"),
    "fct_distance_to_default": ("firm_id, date", "true"),
    "fct_spread_sensitivities": (f"scenario, {OBSERVATION}", HONEST),
    "fct_cds_default_probabilities": ("instrument_id, date", "true"),
    "fct_failure_scores": ("firm_id, date", "true"),
    "fct_pseudo_bonds": ("kind, pseudo_bond_id, date", "true"),
}


def public_on(row):
    if "period_end" in row:
        lag = dt.timedelta(90 if row["period_months"] == "12" else 60)
        return row["published_on"] or str(dt.date.fromisoformat(row["period_end"]) + lag)
    return row.get("date") or row.get("issue_date") or ""


def cut_inputs(source, target, cut):
    shutil.copytree(source, target)
    for path in target.glob("*.csv"):
        with path.open(newline="") as stream:
            reader = csv.DictReader(stream)
            rows = [row for row in reader if public_on(row) <= cut]
        # A vendor rebases adjusted prices with every download.
        for row in rows:
            if row.get("adjusted_close"):
                row["adjusted_close"] = 4 * float(row["adjusted_close"])
        with path.open("w", newline="") as stream:
            writer = csv.DictWriter(stream, reader.fieldnames, extrasaction="ignore")
            writer.writeheader()
            writer.writerows(rows)
    return target


# The demo is cut in a crisis; the worked market between a restated share count and its split.
@pytest.fixture(scope="module", params=[("demo", "2009-02-18"), ("worked", "2019-07-10")], ids=str)
def builds(request, tmp_path_factory):
    name, cut = request.param
    whole = request.getfixturevalue(name)
    folder = tmp_path_factory.mktemp("cut")
    data = cut_inputs(whole.data or whole.folder / "target/demo_market", folder / "data", cut)
    rebuilt = Workspace(folder, data).build()
    with duckdb.connect() as connection:
        connection.execute(f"attach {literal(whole.database)} as whole (read_only)")
        connection.execute(f"attach {literal(rebuilt.database)} as cut (read_only)")
        yield connection, cut


def changed_rows(builds, table, key, condition, tolerance=1e-9):
    """Rows up to the cut that differ beyond a parallel sum's last bits, and rows compared."""
    connection, cut = builds
    differences = " or ".join(
        f"not coalesce(abs(a.{name} - b.{name}) <= {tolerance} * (abs(a.{name}) + 1e-3), "
        f"a.{name} is not distinct from b.{name})"
        if kind == "DOUBLE"
        else f"a.{name} is distinct from b.{name}"
        for name, kind, *_ in connection.execute(f"describe whole.{table}").fetchall()
    )
    earlier = f"{table} where date <= '{cut}' and {condition}"
    return connection.execute(f"""
        select count(*) filter ({differences}), count(*)
        from (from whole.{earlier}) as a full join (from cut.{earlier}) as b using ({key})
    """).fetchall()[0]


@pytest.mark.parametrize("table", TABLES)
def test_no_earlier_row_changes(builds, table):
    tolerance = 1e-6 if table == "fct_spread_sensitivities" else 1e-9  # slopes keep seven digits
    changed, compared = changed_rows(builds, table, *TABLES[table], tolerance)
    assert compared > 0
    assert changed == 0


@pytest.mark.parametrize("builds", [("demo", "2009-02-18")], indirect=True, ids=str)
@pytest.mark.parametrize(
    ("table", "key"),
    [("fct_bond_issues", "bond_id"), ("fct_issue_spreads", "rating_source, bond_id")],
)
def test_no_earlier_bond_issue_changes(builds, table, key):
    changed, compared = changed_rows(builds, table, key, "true")
    assert compared > 0
    assert changed == 0


@pytest.mark.parametrize("builds", [("demo", "2009-02-18")], indirect=True, ids=str)
@pytest.mark.parametrize(
    ("table", "key", "condition"),
    [
        # In the month of the cut, an instrument's last observation is not yet known.
        ("fct_fair_spreads", OBSERVATION, "date < '2009-02-01'"),
        ("fct_fair_curves", "instrument_type, firm_id, date, maturity_years", "true"),
        ("rpt_excess_bond_premium", "currency, date", "version = 'real_time'"),
    ],
)
def test_no_earlier_forecast_changes(builds, table, key, condition):
    changed, compared = changed_rows(builds, table, key, condition, tolerance=1e-6)
    assert compared > 0
    assert changed == 0


@pytest.mark.parametrize("builds", [("demo", "2009-02-18")], indirect=True, ids=str)
def test_the_comparison_catches_the_scenario_that_looks_ahead(builds):
    key, _ = TABLES["fct_model_spreads"]
    scenario = "scenario = 'norwegian_bonds_as_published'"
    assert changed_rows(builds, "fct_model_spreads", key, scenario)[0] > 0
