"""Rows that claim to be quarters, and hold more. The fiscal year here ends in June."""

import itertools

import pytest

ENDS = [f"{y}-{day}" for y in (2018, 2019, 2020) for day in ("03-31", "06-30", "09-30", "12-31")][
    2:10
]
QUARTERS = [100, 104, 107, 111, 115, 112, 120, 126]
WHOLE_YEARS = [100, 104, 107, 422, 115, 112, 120, 473]
RUNNING = [*itertools.accumulate(QUARTERS[:4]), *itertools.accumulate(QUARTERS[4:])]
HEADINGS = {
    "revenue": "Revenue",
    "interest_expense": "Interest expense",
    "dividends_paid": "Dividends paid",
    "capex": "Capital expenditures",
}


def lines(first_cells, items):
    rows = zip(ENDS, *items.values(), strict=True)
    return "".join(f"\n{first_cells},{','.join(map(str, row))}" for row in rows)


def read_export(load, items):
    header = "Assets,Quarter end," + ",".join(HEADINGS[name] for name in items)
    rows = load({"ACME.csv": header + lines(9_000_000_000, items)}, "fundamentals")
    return {name: [row[1] for row in rows.used(f"period_end {name}")] for name in items}


@pytest.mark.parametrize(
    "items",
    [
        {"interest_expense": WHOLE_YEARS},
        {"revenue": WHOLE_YEARS, "interest_expense": WHOLE_YEARS, "dividends_paid": WHOLE_YEARS},
        {"revenue": WHOLE_YEARS, "dividends_paid": RUNNING, "capex": RUNNING},
        {"revenue": QUARTERS, "dividends_paid": WHOLE_YEARS, "capex": WHOLE_YEARS},
    ],
)
def test_an_exports_quarters_are_recovered(load, items):
    assert read_export(load, items) == dict.fromkeys(items, QUARTERS)


@pytest.mark.parametrize(
    "items",
    [
        {"revenue": WHOLE_YEARS, "interest_expense": QUARTERS},
        {"revenue": QUARTERS, "dividends_paid": WHOLE_YEARS},
        {"revenue": [100, 90, 95, 220] * 2},
        {"revenue": [40, 70, 100, 150, 130, 220, 330, 500]},
    ],
)
def test_a_high_season_a_final_dividend_and_fast_growth_stand(load, items):
    assert read_export(load, items) == items


@pytest.mark.parametrize(
    ("amounts", "said"),
    [(WHOLE_YEARS, "hold the whole year"), (RUNNING, "add up through the year"), (QUARTERS, None)],
)
def test_stated_months_stand_with_a_warning(load, amounts, said):
    items = {"interest_expense": amounts}
    text = "firm_id,period_months,period_end,interest_expense"
    text += lines("ACME,3", items) + lines("BOLT,3", items)
    rows = load({"fundamentals.csv": text}, "fundamentals")
    assert [row[2] for row in rows.used("firm_id period_end interest_expense")] == amounts * 2
    notes = rows.said("note")
    assert (f"of ACME and 1 more seem to {said}" in notes) if said else not notes


@pytest.mark.parametrize(
    ("item", "ends", "is_doubted"),
    [
        ("interest_expense", ENDS, True),
        ("long_term_debt", ENDS, False),
        ("interest_expense", ["2018-12-31", "2019-12-31", "2020-03-31", "2021-03-31"], False),
    ],
)
def test_twelve_months_of_flows_every_quarter_stand_with_a_warning(load, item, ends, is_doubted):
    text = f"firm_id,period_months,period_end,{item}"
    text += "".join(f"\nACME,12,{end},100" for end in ends)
    rows = load({"fundamentals.csv": text}, "fundamentals")
    assert rows.used(f"period_months {item}") == [(12, 100)] * len(ends)
    assert ("Rows of ACME are a quarter apart" in rows.said("note")) == is_doubted
