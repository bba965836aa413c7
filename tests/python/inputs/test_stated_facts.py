"""Units, currencies and periods that a file states somewhere, with invented values."""

import pytest

from credit_spreads.inputs.questions import answer_line
from test_vendors import unindent


@pytest.fixture
def read(load):
    def run(text, table="fundamentals", name="ACME.csv"):
        return load({name: unindent(text), "sources.yml": "currency: USD"}, table)

    return run


@pytest.fixture
def answered(load):
    """The table again, once the one question has its suggested answer."""

    def run(rows, table="fundamentals"):
        (question,) = rows.survey.questions
        return load({"sources.yml": f"currency: USD\nsources:\n{answer_line(question)}"}, table)

    return run


def test_each_series_has_its_own_unit(read):
    text = """Date,ACME Market Cap (USD m),BOLT Market Cap (USD bn),ACME CDS 5Y (bp),BOLT CDS 5Y (%)
        2020-01-02,4000,12.5,120,2.5
        2020-01-03,4000,12.5,120,2.6%"""
    assert set(read(text, "equity_prices").used("market_cap")) == {(4e9,), (12.5e9,)}
    assert set(read(text, "cds_quotes").used("spread_bps")) == {(120,), (250,), (260,)}


def test_each_part_of_a_sum_has_its_own_unit(read):
    text = """Period End,Short-term borrowings (k),Current portion of long-term debt (m),Debt (m)
        2020-12-31,200000,300,3000"""
    assert read(text).used("short_term_debt") == [(500e6,)]
