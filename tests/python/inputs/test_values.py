"""Seeded property tests of the date and number parsers, and the spellings of words."""

import datetime as dt
import random

import duckdb
import pyarrow as pa
import pytest

from credit_spreads.inputs.errors import InputError
from credit_spreads.inputs.values import dates, numbers, ratings, stamps, words

UNAMBIGUOUS = [
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%Y%m%d",
    "%Y-%m-%dT00:00:00Z",
    "%Y-%m-%d 23:30:00-05:00",
    "%Y-%m-%d 00:00:00.000+0100",
    "%d %b %Y",
    "%d-%b-%y",
    "%d%b%Y",
    "%d%b%Y:00:00:00",
    "%d. %B %Y",
    "%b %d, %Y",
    "%a %b %d %Y",
    "%A, %B %d, %Y",
    "%Y-%b-%d",
]
ORDERED = ["%d/%m/%Y", "%d.%m.%Y", "%d-%m-%y", "%m/%d/%Y", "%m/%d/%y", "%m/%d/%Y 4:00 PM"]


def random_days(seed, count=300):
    rng = random.Random(seed)
    return [dt.date(1970, 1, 1) + dt.timedelta(rng.randrange(36_000)) for _ in range(count)]


@pytest.mark.parametrize("spelling", UNAMBIGUOUS + ORDERED)
def test_any_date_survives_being_written_and_read(spelling):
    days = random_days(spelling)
    texts = [day.strftime(spelling) for day in days]
    order = dates.decide_order("date", texts)
    assert [dates.parse_date(text, order) for text in texts] == days
    assert [dates.parse_date(text.upper(), order) for text in texts] == days


def test_excel_serial_dates():
    for offset, day in enumerate(dt.date(2020, 1, 1) + dt.timedelta(n) for n in range(400)):
        assert dates.parse_date(f"{43831 + offset}.5", "dmy") == day


@pytest.mark.parametrize("spelling", ORDERED)
def test_a_column_that_proves_no_order_is_refused_until_one_date_does(spelling):
    days = [day.replace(day=day.day % 12 + 1) for day in random_days(spelling)]
    texts = [day.strftime(spelling) for day in days]
    with pytest.raises(InputError, match="date_order"):
        dates.decide_order("date", texts)
    order = dates.decide_order("date", [*texts, dt.date(2020, 1, 13).strftime(spelling)])
    assert [dates.parse_date(text, order) for text in texts] == days


def test_a_column_that_proves_both_orders_is_refused():
    with pytest.raises(InputError, match="mixes"):
        dates.decide_order("date", ["13/01/2020", "01/14/2020", "02/03/2020"])


@pytest.mark.parametrize("text", ["2020-06", "2020Jun", "June 2020", "2020-Q2", "Q2 2020"])
def test_a_month_or_quarter_means_its_last_day(text):
    assert dates.parse_date(text, "dmy") == dt.date(2020, 6, 30)


def test_short_years_written_first_are_not_taken_for_days():
    days = [dt.date(2020, 1, 1) + dt.timedelta(n) for n in range(60)]
    days = [day for day in days if day.weekday() < 5]
    with pytest.raises(InputError, match="date_order: ymd"):
        dates.decide_order("date", [day.strftime("%y-%m-%d") for day in days])
    assert dates.decide_order("date", [day.strftime("%d-%m-%y") for day in days]) == "dmy"


def test_random_text_never_raises():
    rng = random.Random(1)
    texts = [
        "".join(rng.choices("0123456789-/. :Tjanmy²", k=rng.randint(0, 12))) for _ in range(20_000)
    ]
    parsed = [dates.parse_date(text, "dmy") for text in texts]
    assert 0 < sum(map(bool, parsed)) < 1000


def read_numbers(texts, separator=","):
    connection = duckdb.connect()
    connection.register("cells", pa.table({"text": texts}))
    rows = f"(select {numbers.bare_number_sql('text')} as bare from cells)"
    evidence = numbers.Evidence(
        *connection.sql(f"select {numbers.Evidence.sql('bare')} from {rows}").fetchall()[0][0]
    )
    mark = numbers.decide_mark("x", evidence, evidence, separator)
    return [
        value
        for (value,) in connection.sql(
            f"select {numbers.number_sql('bare', mark)} from {rows}"
        ).fetchall()
    ]


@pytest.mark.parametrize("separator", [",", ";", None])
@pytest.mark.parametrize(
    ("group", "mark"),
    [
        ("", "."),
        (",", "."),
        (" ", "."),
        ("'", "."),
        ("", ","),
        (".", ","),
        ("\u00a0", ","),
        ("\u202f", ","),
    ],
)
def test_any_number_survives_being_written_and_read(group, mark, separator):
    rng = random.Random(group + mark)
    values, texts = [], []
    for _ in range(500):
        digits = rng.randint(0, 5)
        values.append(round(rng.choice([-1, 1]) * 10 ** rng.uniform(-2, 11), digits))
        text = f"{abs(values[-1]):,.{digits}f}".translate({ord(","): group, ord("."): mark})
        texts.append(
            rng.choice(
                ["-{}", "\u2212{}", "({})", "{}-"] if values[-1] < 0 else ["{}", "+{}", " {} "]
            ).format(text)
        )
    assert read_numbers(texts, separator) == values


@pytest.mark.parametrize(
    "text", ["1,23,456", "12,5", "1_000", "0x10", "1.2.3", "1e", "--1", "12 5", "inf", "about 5"]
)
def test_a_malformed_number_is_not_read_as_another(text):
    assert read_numbers(["1.5", "2.25", text]) == [1.5, 2.25, None]


@pytest.mark.parametrize(("texts", "separator"), [(["1.234", "5"], ";"), (["1,234", "5"], ",")])
def test_a_mark_that_could_be_either_is_refused(texts, separator):
    with pytest.raises(InputError, match="decimal: point"):
        read_numbers(texts, separator)


def test_one_typo_does_not_multiply_a_column_by_a_thousand():
    assert read_numbers(["1.234"] * 50 + ["12,5"]) == [1.234] * 50 + [None]


@pytest.mark.parametrize(
    ("text", "symbol"),
    [
        ("(P) Baa1", "BAA1"),
        ("(P)Ba2 *-", "BA2"),
        ("BBB+*-", "BBB+"),
        ("BBB-/*-", "BBB-"),
        ("BBB *-", "BBB"),
        ("A /*+", "A"),
        ("BB+u", "BB+"),
        ("BBBpi", "BBB"),
        ("Caa", "CAA"),
        ("B3-PD", "B3"),
        ("AA\u2013 (Stable)", "AA-"),
        ("BB/Negative", "BB"),
        ("BB - Negative", "BB"),
        ("BB- - Stable", "BB-"),
        ("BB- Stable", "BB-"),
        ("BBB+/Stable/A-2", "BBB+"),
        ("BB/Watch Neg/B", "BB"),
        ("B+/Stable/--", "B+"),
        ("BBB- RWN", "BBB-"),
        ("BBB/B", "BBB/B"),  # two agencies' ratings
        ("SD", "SD"),
        ("RD", "RD"),
        ("N.R.", "NR"),
        ("WR", "WR"),
        ("BBB1", "BBB+"),
        ("BB3", "BB-"),
        ("CCC2", "CCC"),
        ("AA2", "AA2"),
        ("BBB (low)", "BBB-"),
        ("A(high)", "A+"),
        ("BBH", "BB+"),
        ("BBB(EXP)", "BBB"),
        ("AAA(mex)", "AAA(MEX) (national scale)"),
        ("Aa1.br", "AA1.BR (national scale)"),
        ("mxAAA", "MXAAA (national scale)"),
        ("A-1+", "A-1+"),  # short-term ratings stay unknown
        ("A-2", "A-2"),
    ],
)
def test_ratings(text, symbol):
    assert ratings.rating_symbol(text) == symbol


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("5Y", 5),
        ("10 Yr", 10),
        ("6m", 0.5),
        ("1.5 Month", 0.125),
        ("1Y6M", 1.5),
        ("O/N", 1 / 365),
        ("5X", None),
    ],
)
def test_tenors(text, years):
    assert words.tenor_years(text) == years


@pytest.mark.parametrize(
    ("clock", "shift"),
    [
        (" 23:00:00+00:00", 1),
        ("T15:00:00Z", 1),
        (" 18:30:00", 1),
        (" 21:00:00+00:00", 0),
        (" 16:00", 0),
    ],
)
def test_only_midnights_saved_in_utc_move_to_the_next_day(clock, shift):
    weekdays = [
        day for n in range(30) if (day := dt.date(2020, 1, 1) + dt.timedelta(n)).weekday() < 5
    ]
    written = {f"{day - dt.timedelta(shift)}{clock}": day - dt.timedelta(shift) for day in weekdays}
    assert stamps.day_early(written) == (written.keys() if shift else set())
