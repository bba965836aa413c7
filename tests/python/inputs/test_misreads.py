"""One invented firm, saved in each way that has been misread. Each must price like the first."""

import datetime as dt
import json
import math
import random
import statistics
from itertools import pairwise

import pytest

from conftest import built_once

SPLIT_DAY, SHARES = dt.date(2020, 9, 1), 100e6
DAYS = [day for n in range(1461) if (day := dt.date(2018, 1, 1) + dt.timedelta(n)).weekday() < 5]
MONTH_ENDS = list({day.strftime("%Y%m"): day for day in DAYS if day.year > 2019}.values())
_draws = random.Random(11)
_levels = [40.0]
for _ in DAYS[1:]:
    _levels.append(round(_levels[-1] * math.exp(_draws.gauss(0, 0.02)), 2))
PRICE = dict(zip(DAYS, _levels, strict=True))  # of a share that never splits
DEBT = {year: 2500 + 100 * (year - 2017) for year in range(2017, 2021)}  # long-term, in millions
ITEMS = "short_term_debt,long_term_debt,interest_expense,dividends_paid"
BOND = "bond_id,firm_id,maturity_date,coupon_pct,coupon_frequency,day_count,settlement_days"


def table(header, rows):
    return "\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n"


def prices(
    firm, header="close,adjusted_close,shares_outstanding", cells=None, days=DAYS, stamp=str
):
    cells = cells or (lambda day: (PRICE[day], PRICE[day], SHARES))
    return table(f"firm_id,date,{header}", [(firm, stamp(day), *cells(day)) for day in days])


def download(header, cells):
    return table(f"Date,Open,High,Low,{header}", [(day, 1, 1, 1, *cells(day)) for day in DAYS])


def accounts(firm, header=ITEMS, scale=1e6, sign=1, more=lambda year: ()):
    rows = [
        (
            firm,
            f"{year}-12-31",
            12,
            500 * scale,
            debt * scale,
            sign * 150 * scale,
            sign * 80 * scale,
            *more(year),
        )
        for year, debt in DEBT.items()
    ]
    return table(f"firm_id,period_end,period_months,{header}", rows)


def counted(firm, count):
    return accounts(firm, f"{ITEMS},shares_outstanding", more=lambda year: (count(year),))


def as_reported(year):
    return SHARES * (2 if year >= SPLIT_DAY.year else 1)


def traded(day):
    return PRICE[day] / (2 if day >= SPLIT_DAY else 1)


def bond_prices(firm, header, *cells):
    return table(f"bond_id,date,{header}", [(f"{firm}1", d, *c) for d in MONTH_ENDS for c in cells])


def accrued(day):
    """4.5% on 15 June and December, 30/360."""
    return 4.5 * ((30 * (day.month - 6) + day.day - 15) % 180) / 360


def yield_of(day, clean=103):
    waited = accrued(day) / 2.25
    payments = 2 * (2070 - day.year) + 1 - (day >= day.replace(month=6, day=15))
    payments -= day >= day.replace(month=12, day=15)
    low, high = 0.0, 0.1
    for _ in range(60):
        rate = (low + high) / 2
        flows = [2.25 + 100 * (n == payments) for n in range(1, payments + 1)]
        value = sum(flow / (1 + rate / 2) ** (n - waited) for n, flow in enumerate(flows, 1))
        low, high = (rate, high) if value > clean + accrued(day) else (low, rate)
    return 100 * rate


EX_DATES = DAYS[100::250]


def less_dividends(day):
    """Yahoo's adjustment for a dividend of 0.25 a share, after the split."""
    before = (DAYS[DAYS.index(ex) - 1] for ex in EX_DATES if ex > day)
    return PRICE[day] / 2 * math.prod(1 - 0.25 / (PRICE[eve] / 2) for eve in before)


def crsp(firm):
    returns = dict(zip(DAYS[1:], (b / a - 1 for a, b in pairwise(_levels)), strict=True))
    rows = [
        (permno, day, firm, PRICE[day], returns.get(day, ""), thousands)
        for permno, thousands in ((90001, 60000), (90002, 40000))
        for day in DAYS
        if permno == 90001 or day.day != 28  # a class may miss a day
    ]
    return table("PERMNO,date,TICKER,PRC,RET,SHROUT", rows)


def unix(day):
    return int(dt.datetime(day.year, day.month, day.day, tzinfo=dt.UTC).timestamp()) - 9 * 3600


HEADINGS = "Short term debt ({0}),Long term debt ({0}),Interest expense ({0}),Dividends paid ({0})"
SPLITS = "Close,Adj Close,Dividends,Stock Splits"
# By firm: the files that differ from the clean firm's.
KINDS = {
    "CLEAN": {},
    "TITLE": {
        "fundamentals": lambda f: "Balance sheet\nScaling,Millions\n\n" + accounts(f, scale=1)
    },
    "THOUS": {"fundamentals": lambda f: "All amounts in $ thousands\n" + accounts(f, scale=1e3)},
    "HEAD": {"fundamentals": lambda f: accounts(f, HEADINGS.format("USD m"), scale=1)},
    "HEADFX": {"fundamentals": lambda f: accounts(f, HEADINGS.format("EURbn"), scale=0.0008)},
    "TITLFX": {"fundamentals": lambda f: "Currency,EUR\n\n" + accounts(f, scale=0.8e6)},
    "SIGNS": {"fundamentals": lambda f: accounts(f, sign=-1)},
    "TOTAL": {
        "fundamentals": lambda f: table(
            "firm_id,period_end,period_months,total_debt,interest_expense,dividends_paid",
            [
                (f, f"{year}-12-31", 12, (500 + debt) * 1e6, 150e6, 80e6)
                for year, debt in DEBT.items()
            ],
        )
    },
    "UTC": {
        "equity_prices": lambda f: prices(
            f, stamp=lambda d: f"{d - dt.timedelta(1)} 23:00:00+00:00"
        )
    },
    "TOKYO": {"equity_prices": lambda f: prices(f, stamp=unix)},
    "CENTS": {
        "equity_prices": lambda f: prices(
            f, "close,shares_outstanding,currency", lambda d: (round(100 * PRICE[d]), SHARES, "USX")
        )
    },
    "CENTSH": {
        "equity_prices": lambda f: prices(
            f, "Close (USd),shares_outstanding", lambda d: (round(100 * PRICE[d]), SHARES)
        )
    },
    "SPLIT": {
        "equity_prices": lambda f: download(
            SPLITS, lambda d: (PRICE[d] / 2, PRICE[d] / 2, 0, 2 * (d == SPLIT_DAY))
        ),
        "fundamentals": lambda f: counted(f, as_reported),
    },
    "BOTH": {  # prices and counts are both adjusted
        "equity_prices": lambda f: download(
            SPLITS, lambda d: (PRICE[d] / 2, PRICE[d] / 2, 0, 2 * (d == SPLIT_DAY))
        ),
        "fundamentals": lambda f: counted(f, lambda year: 2 * SHARES),
    },
    "HIDDEN": {  # nothing but the counts shows the split
        "equity_prices": lambda f: download("Close,Adj Close", lambda d: (PRICE[d] / 2,) * 2),
        "fundamentals": lambda f: counted(f, as_reported),
    },
    "RESTAT": {
        "equity_prices": lambda f: download("Close,Adj Close", lambda d: (traded(d), PRICE[d] / 2)),
        "fundamentals": lambda f: counted(f, lambda year: 2 * SHARES),
    },
    "OWN": {
        "equity_prices": lambda f: download(
            "Close,Adj Close,market_cap", lambda d: (PRICE[d], PRICE[d], PRICE[d] * SHARES)
        )
    },
    "OWNBBG": {
        "equity_prices": lambda f: (
            f"{f} US Equity\n"
            + table("Date,PX_LAST,shares_outstanding", [(day, PRICE[day], SHARES) for day in DAYS])
        )
    },
    "TRADES": {
        "bond_prices": lambda f: bond_prices(f, "clean_price,volume", (102, 3e5), (106, 1e5))
    },
    "MID": {"bond_prices": lambda f: bond_prices(f, "bid_price,ask_price", (102.5, 103.5))},
    "DIRTY": {
        "bond_prices": lambda f: table(
            "bond_id,date,dirty_price", [(f"{f}1", day, 103 + accrued(day)) for day in MONTH_ENDS]
        )
    },
    "YIELD": {
        "bond_prices": lambda f: table(
            "bond_id,date,yield_pct", [(f"{f}1", day, yield_of(day)) for day in MONTH_ENDS]
        )
    },
    "YEAR70": {"bonds": lambda f: f"{BOND}\n{f}1,{f},15.06.70,4.5,2,30/360,0\n"},
    "ISSUED": {
        "bonds": lambda f: f"{BOND},issue_date\n{f}1,{f},15-Jun-70,4.5,2,30/360,0,15-Jun-19\n"
    },
    "SEN": {"bonds": lambda f: f"{BOND},seniority\n{f}1,{f},2070-06-15,4.5,2,30/360,0,SEN\n"},
}
OTHERS = {
    "CLASS": {"equity_prices": crsp},
    "DIVS": {
        "equity_prices": lambda f: download(
            "Close,Dividends,Stock Splits",
            lambda d: (less_dividends(d), 0.25 * (d in EX_DATES), 2 * (d == SPLIT_DAY)),
        ),
        "fundamentals": lambda f: counted(f, as_reported),
    },
    "WEEKLY": {"equity_prices": lambda f: prices(f, days=DAYS[4::5])},
    "MONTH": {
        "equity_prices": lambda f: prices(
            f, days=list({d.strftime("%Y%m"): d for d in DAYS}.values())
        )
    },
    "MERGED": {"bonds": lambda f: f"{BOND}\n{f}1,Old Co,2070-06-15,4.5,2,30/360,0\n"},
}
CLEAN = {
    "equity_prices": prices,
    "fundamentals": accounts,
    "bonds": lambda firm: f"{BOND}\n{firm}1,{firm},2070-06-15,4.5,2,30/360,0\n",
    "bond_prices": lambda firm: bond_prices(firm, "clean_price", (103,)),
}


def write_kinds(folder):
    """It has no firms table, and one constant rate."""
    data = folder / "data"
    for firm, changes in (KINDS | OTHERS).items():
        for name, write in (CLEAN | changes).items():
            (data / name).mkdir(parents=True, exist_ok=True)
            (data / name / f"{firm}.csv").write_text(write(firm))
    (data / "fx_rates.csv").write_text(
        "from_currency,to_currency,date,rate\nEUR,USD,2018-01-02,1.25\n"
    )
    links = [
        ("Old Co", "MERGED", "", "2020-06-30"),
        ("Old Co", "WEEKLY", "2020-07-01", "2021-06-30"),
    ]
    (data / "links.csv").write_text(table("identifier,firm_id,start_date,end_date", links))
    (data / "sources.yml").write_text(json.dumps({"currency": "USD", "constant_rate_pct": 2}))
    return data


@pytest.fixture(scope="module")
def kinds(shared_folder):
    return built_once(shared_folder, "kinds", write_kinds)


def spreads(kinds, firm):
    return kinds.rows(
        """select model_spread_bps, observed_spread_bps, leverage from fct_model_spreads
        where scenario = 'feldhutter_schaefer' and firm_id = ? order by date""",
        firm,
    )


def test_the_clean_firm_has_its_planted_leverage_and_yield(kinds):
    found, day = spreads(kinds, "CLEAN"), MONTH_ENDS[-1]
    assert len(found) == len(MONTH_ENDS)
    assert found[-1].leverage == pytest.approx(3300e6 / (3300e6 + PRICE[day] * SHARES))
    assert found[-1].observed_spread_bps == pytest.approx(100 * (yield_of(day) - 2))


@pytest.mark.parametrize("firm", list(KINDS)[1:])
def test_a_kind_prices_like_the_clean_firm(kinds, firm):
    clean = [pytest.approx(row, rel=1e-6) for row in spreads(kinds, "CLEAN")]
    assert spreads(kinds, firm) == clean


@pytest.mark.parametrize("firm", ["CLASS", "DIVS"])
def test_the_market_cap_is_that_of_all_shares_as_traded(kinds, firm):
    days = kinds.rows(
        "select date, market_cap from fct_firm_days where firm_id = ? and date > '2018-04-01'", firm
    )
    assert len(days) == sum(day > dt.date(2018, 4, 1) for day in DAYS)
    for day, market_cap in days:
        second = DAYS[DAYS.index(day) - 1] if firm == "CLASS" and day.day == 28 else day
        assert market_cap == pytest.approx(0.6 * SHARES * PRICE[day] + 0.4 * SHARES * PRICE[second])


@pytest.mark.parametrize(("firm", "per_year"), [("WEEKLY", 52), ("MONTH", 12)])
def test_sparse_prices_are_annualised_at_their_spacing_and_flagged(kinds, firm, per_year):
    days = kinds.rows("from fct_firm_days where firm_id = ? order by date", firm)
    closes = [day.close for day in days[-3 * per_year - 1 :]]
    returns = [math.log(b / a) for a, b in pairwise(closes)]
    expected = statistics.stdev(returns) * math.sqrt(per_year)
    assert days[-1].equity_vol_3y == pytest.approx(expected, rel=0.01)
    assert days[-1].has_sparse_prices
    assert kinds.rows("from data_quality where finding = 'sparse_prices' and subject = ?", firm)
    assert not kinds.value(
        "select bool_or(has_sparse_prices) from fct_firm_days where firm_id = 'CLEAN'"
    )


def test_a_bond_follows_its_links_and_has_no_firm_outside_them(kinds):
    owners = kinds.rows(
        """select firm_id, min(date)::varchar, max(date)::varchar from fct_observed_spreads
        where instrument_id = 'MERGED1' group by all order by 2"""
    )
    assert owners[:2] == [
        ("MERGED", "2020-01-31", "2020-06-30"),
        ("WEEKLY", "2020-07-31", "2021-06-30"),
    ]
    assert kinds.rows(
        """select distinct reason from excluded_observations
        where instrument_id = 'MERGED1' and date > '2021-06-30'"""
    ) == [("unknown_firm",)]


def test_trades_are_counted(kinds):
    query = "select distinct trade_count, volume from fct_observed_spreads where firm_id = 'TRADES'"
    assert kinds.rows(query) == [(2, 4e5)]


def test_converted_share_counts_are_reported(kinds):
    query = "select subject from data_quality where finding = 'restated_share_counts' order by 1"
    assert kinds.rows(query) == [("BOTH",), ("HIDDEN",), ("RESTAT",)]
