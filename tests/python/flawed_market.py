"""A synthetic market with the flaws of real ones. Each firm is CLEAN but for one of them."""

import datetime as dt
import math
import random
from collections import defaultdict

from worked_market import DAYS, PRICES

QUOTE_DAYS = [day for day in DAYS if day.year == 2020 and day.weekday() == 2]
EVENT = dt.date(2020, 5, 13)  # a quote day
SLIP_DAYS = [EVENT + dt.timedelta(weeks=n) for n in range(5)]
ACCOUNTS = {
    "short_term_debt": 1000,
    "long_term_debt": 3000,
    "total_liabilities": 5000,
    "book_equity": 3000,
    "interest_expense": 160,
    "dividends_paid": 100,
    "share_buybacks": 50,
}
BANK = ACCOUNTS | {"long_term_debt": 40_000, "total_liabilities": 200_000}
LENDERS = {
    "LENDER_86": {"book_equity": 5000 / 0.851 - 5000},
    "LENDER_84": {"book_equity": 5000 / 0.849 - 5000},
    "LENDER_70": {"book_equity": 5000 / 0.7 - 5000},
    "LENDER_70_BY_ASSETS": {"total_assets": 5000 / 0.7},
    "LENDER_UNKNOWN": {},
}
SIZES = {  # what CLEAN's money is multiplied by
    "SIZE_8_MILLION": (1e3, {}),
    "SIZE_2_BILLION": (2.5e5, {}),
    "SIZE_20_BILLION": (2.5e6, {}),
    "SIZE_200_BILLION": (2.5e7, {}),
    "SIZE_IN_CAD": (1.3 * 2.5e5, {"currency": "CAD"}),
    "SIZE_IN_LIRA": (2.5e5, {"currency": "TRY"}),
    "SIZE_SMALL_BANK": (1e2, {"sector": "financial"}),
    "SIZE_LARGE_BANK": (1e4, {"sector": "financial"}),
}
DEBT_FACTORS = {"IN_THOUSANDS": 0.001, "IN_UNITS": 1000, "ZERO_DEBT": 0, "BORROWER": 5}
EQUITY_SHARES = (1, 0.5, 0.1, 0.01)


def flawed_market():
    tables = defaultdict(list)
    _prices(tables)
    _accounts(tables)
    _receipts(tables)
    _quotes(tables)
    _ratings(tables)
    _bonds(tables)
    tables["rates"] = [
        {"currency": currency, "curve": "government", "date": day, "tenor_years": 5, "rate_pct": r}
        for currency, r in (("USD", 2), ("EUR", -0.5), ("CAD", 2.001), ("TRY", 30))
        for day in DAYS
    ]
    # The euro's ten years are a zero for an empty cell on one day, and its swaps stop at a year.
    for day in DAYS:
        key = {"currency": "EUR", "date": day}
        tables["rates"] += [
            key | {"curve": "government", "tenor_years": 10, "rate_pct": 2 * (day != EVENT)},
            key | {"curve": "swap", "tenor_years": 1, "rate_pct": 0},
        ]
    return tables


def _firm(tables, firm_id, prices=PRICES, accounts=ACCOUNTS, quote=lambda day: {}, **columns):
    key = {"firm_id": firm_id}
    tables["firms"].append(key | {"currency": "USD"} | columns)
    tables["equity_prices"] += [
        key | {"date": day, "close": close, "shares_outstanding": 100}
        for day, close in prices.items()
    ]
    tables["fundamentals"] += [
        key | {"period_end": f"{year}-09-30", "period_months": 12} | accounts
        for year in range(2016, 2020)
    ]
    tables["cds_quotes"] += [
        key | {"date": day, "tenor_years": 5, "spread_bps": 100} | quote(day) for day in QUOTE_DAYS
    ]


def _scaled(factor, first, last=dt.date.max):
    return {day: close * (factor if first <= day <= last else 1) for day, close in PRICES.items()}


def _prices(tables):
    tables["index_prices"] = [
        {"index_id": name, "date": day, "close": close**0.5}
        for name, prices in {"INDEX": PRICES, "REBASED": _scaled(0.1, EVENT)}.items()
        for day, close in prices.items()
    ]
    _firm(tables, "CLEAN")
    _firm(tables, "TIMES_100", _scaled(100, EVENT, EVENT))
    _firm(tables, "TIMES_40", _scaled(40, EVENT, EVENT))
    _firm(tables, "TIMES_3", _scaled(3, EVENT, EVENT), index_id="INDEX")
    _firm(tables, "TYPO", _scaled(0.7, EVENT, EVENT), index_id="INDEX")
    _firm(tables, "UNSEEN_SPLIT", _scaled(0.5, EVENT))
    _firm(tables, "TENTH_TWICE", _scaled(0.1, EVENT - dt.timedelta(1), EVENT))
    _firm(tables, "BAD_FIRST", _scaled(100, DAYS[0], DAYS[0]))
    _firm(tables, "PADDED", {day: PRICES[min(day, EVENT)] for day in DAYS})
    weekends = {d + dt.timedelta(n): PRICES[d] for d in DAYS if d.weekday() == 4 for n in (1, 2)}
    _firm(tables, "WEEKENDS", PRICES | weekends)
    _firm(
        tables,
        "CRASH",
        _scaled(0.05, EVENT),
        quote=lambda day: {"spread_bps": 3000} if day >= EVENT else {},
    )
    rng, level, wild = random.Random(8), 50, {}
    for day in DAYS:
        wild[day] = level = level * math.exp(rng.gauss(0, 0.09) + 0.05 * math.log(50 / level))
    for share in EQUITY_SHARES:
        prices = {day: share * close for day, close in wild.items()}
        _firm(tables, f"BANK_{share}", prices, BANK, sector="financial")
        _firm(tables, f"MAKER_{share}", prices)
        _firm(
            tables, f"LIRA_{share}", prices, ACCOUNTS | {"interest_expense": 1400}, currency="TRY"
        )
    _firm(tables, "SWING", wild | {EVENT: 0.7 * wild[EVENT]})
    _firm(tables, "RISKY_IN_PERCENT", wild, quote=lambda day: {"spread_bps": 7.5})
    _firm(tables, "BANK_CAD", wild, BANK, sector="financial", currency="CAD")
    _firm(tables, "MAKER_CAD", wild, currency="CAD")
    for name, (factor, columns) in SIZES.items():
        accounts = BANK if "sector" in columns else ACCOUNTS
        scaled = {item: factor * amount for item, amount in accounts.items()}
        _firm(tables, name, _scaled(factor, DAYS[0]), scaled, **columns)
    for name, book in LENDERS.items():
        _firm(tables, name, wild, ACCOUNTS | {"book_equity": None} | book, sector="financial")


def _accounts(tables):
    debts = {name: ACCOUNTS[name] for name in list(ACCOUNTS)[:4]}
    _firm(tables, "NO_PAYOUT", accounts=debts)
    _firm(tables, "ONE_OFF", accounts=ACCOUNTS | {"dividends_paid": 4000})
    _firm(tables, "MIXED")
    tables["fundamentals"].append(
        {"firm_id": "MIXED", "period_end": "2019-12-31", "period_months": 3, "long_term_debt": 3000}
    )
    for name, factor in DEBT_FACTORS.items():
        _firm(tables, name)
        for end, scale in (("2019-12-31", factor), ("2020-06-30", 1)):
            key = {"firm_id": name, "period_end": end, "period_months": 3}
            tables["fundamentals"].append(key | {n: scale * debts[n] for n in list(debts)[:2]})
    _firm(tables, "ZERO_INTEREST", accounts=ACCOUNTS | {"interest_expense": 0})
    _firm(
        tables,
        "PART_IN_THOUSANDS",
        accounts=ACCOUNTS | {"short_term_debt": 300, "long_term_debt": 3},
    )
    _firm(tables, "PART_IN_UNITS", accounts=ACCOUNTS | {"short_term_debt": 6000})
    _firm(tables, "COUNT_IN_THOUSANDS")
    for row in tables["equity_prices"][-len(DAYS) :]:
        row["shares_outstanding"] /= 1000 if row["date"] in SLIP_DAYS else 1


def _receipts(tables):
    """Share counts come from the statements alone, but for COUNTED_ADR's."""
    for firm_id, currency, name in [
        ("FOREIGN", "EUR", "Foreign SA"),
        ("NAMED_ADR", "USD", "Named PLC ADR"),
        ("CANADIAN", "CAD", "ADS Holdings Inc"),
        ("COUNTED_ADR", "EUR", "Counted SA ADR"),
    ]:
        accounts = ACCOUNTS | {"currency": currency, "shares_outstanding": 100}
        _firm(tables, firm_id, accounts=accounts, name=name)
        for row in tables["equity_prices"][-len(DAYS) :]:
            row["shares_outstanding"] = 100 if firm_id == "COUNTED_ADR" else None
    tables["fx_rates"] = [
        {"from_currency": currency, "to_currency": "USD", "date": DAYS[0], "rate": 1}
        for currency in ("EUR", "CAD")
    ]


def _quotes(tables):
    def once(bps):
        return lambda day: {"spread_bps": bps} if day == EVENT else {}

    _firm(tables, "IN_EUR", quote=lambda day: {"currency": "EUR"})
    _firm(tables, "NO_CURVE", currency="SEK", quote=lambda day: {"currency": "USD"})
    _firm(tables, "ZERO", quote=once(0))
    _firm(tables, "SPIKE", quote=once(10_000))
    _firm(tables, "DIP", quote=once(1))
    _firm(tables, "SLIPPED", quote=lambda day: {"spread_bps": 10_000} if day in SLIP_DAYS else {})
    _firm(tables, "TINY_DIP", quote=lambda day: {"spread_bps": 0.12 if day == EVENT else 12})
    _firm(tables, "IN_PERCENT", quote=lambda day: {"spread_bps": 1})
    _firm(tables, "SAFEST", quote=lambda day: {"spread_bps": 5})
    _firm(tables, "DEFAULTED")
    tables["defaults"].append({"firm_id": "DEFAULTED", "date": EVENT})
    tables["cds_quotes"] += [
        {"firm_id": "CLEAN", "date": day, "tenor_years": 10, "spread_bps": 150}
        for day in QUOTE_DAYS
    ]


def _ratings(tables):
    def rate(firm_id, agency, *actions):
        _firm(tables, firm_id)
        tables["ratings"] += [
            {"firm_id": firm_id, "date": day, "agency": agency, "rating": rating}
            for day, rating in actions
        ]

    rate("RATED_D", "S&P", ("2019-01-02", "B"), (EVENT, "D"), ("2020-09-01", "B"))
    rate("MONTHLY", "Fitch", *((f"2019-0{month}-15", "A") for month in range(1, 6)))
    tables["ratings"].append(
        {"firm_id": "CLEAN", "date": "2020-01-02", "agency": "DBRS", "rating": "AA"}
    )
    rate("ONCE", "Moody's", ("2012-01-02", "Baa2"))


def _bonds(tables):
    def bond(bond_id, price=lambda day: 104, **terms):
        usual = {"maturity_date": "2028-06-15", "coupon_pct": 4, "coupon_frequency": 2}
        tables["bonds"].append(
            {"bond_id": bond_id, "firm_id": "CLEAN", "day_count": "30/360"} | usual | terms
        )
        tables["bond_prices"] += [
            {"bond_id": bond_id, "date": day, "clean_price": price(day)} for day in QUOTE_DAYS
        ]

    bond("BULLET")
    bond("ONE_DOLLAR", lambda day: 1 if day == EVENT else 104)
    bond("MAKE_WHOLE", is_callable=True, call_type="Make Whole")
    bond("PAR_CALL", is_callable=True, first_call_date="2028-03-15", call_price=100)
    bond("EARLY_CALL", call_type="fixed", first_call_date="2023-06-15", call_price=100)
    bond("SOME_CALL", is_callable=True)
    bond("COUPON_AS_DECIMAL", coupon_pct=0.04)
    bond("IN_EUROS", currency="EUR")
    bond("PER_25", lambda day: 26)
    bond("LARGER_THAN_THE_DEBT", amount_issued=6000)
    bond("WITHIN_THE_DEBT", amount_issued=4000)
    bond("HYBRID")
    tables["bonds/another_vendor"] = [tables["bonds"][-1] | {"maturity_date": "2078-06-15"}]

    for number, rating in enumerate(["AA", "A", "BBB", "BB", "B", "A"]):
        name = f"ISSUER_{number}"
        _firm(tables, name, accounts=ACCOUNTS | {"long_term_debt": 1000 * number})
        terms = {"firm_id": name, "maturity_date": "2028-06-15", "coupon_pct": 4}
        for seniority, own in (("senior", rating), ("subordinated", "CCC")):
            key = {"bond_id": f"{name}_{seniority}"}
            tables["bonds"].append(key | terms | {"seniority": seniority})
            tables["ratings"].append(key | {"date": "2016-01-04", "agency": "S&P", "rating": own})
