"""A synthetic market small enough to work out by hand. Each firm plants one situation."""

import datetime as dt
import itertools
import math
import random
from collections import defaultdict

DAYS = [
    day
    for offset in range(4 * 365)
    if (day := dt.date(2017, 1, 2) + dt.timedelta(offset)).weekday() < 5
]
SPLIT_DAY = dt.date(2019, 7, 15)
QUOTE_DAY = dt.date(2020, 6, 15)  # a Monday
CURVES = {
    ("USD", "government"): {0.25: 1.0, 2: 1.5, 10: 3.5},
    ("USD", "swap"): {2: 2.0, 10: 4.0},
    ("USD", "interbank"): {0.25: 1.3, 5: 9.9},
    ("EUR", "government"): {5: -0.5},
}
AWKWARD_NAMES = {
    "PLAIN": "=1+1 '); drop table x; {{ 1/0 }}",
    "BANK": "<b>A&B</b></script>",
    "EDGE": "50%_{x}",
    "DEBT_FREE": "[Møre|Ås] \\ -- *~^#$",
}

_rng = random.Random(5)
RETURNS = [_rng.gauss(0, 0.02) for _ in DAYS]
PRICES = {day: 50 * math.exp(sum(RETURNS[1 : i + 1])) for i, day in enumerate(DAYS)}

QUARTERLY_REVENUE = {
    f"{year}-{end}": _rng.randint(80, 120)
    for year in range(2015, 2020)
    for end in ("03-31", "06-30", "09-30", "12-31")
}


def worked_market():
    tables = defaultdict(list)
    for plant in (
        _returns,
        _splits,
        _accounts,
        _ratings,
        _bonds,
        _cds,
        _operating_leverage,
        _implied_ratings,
        _pseudo_bonds,
        _rates,
        _settings,
    ):
        plant(tables)
    return tables


def _firm(tables, firm_id, prices=None, days=DAYS, **columns):
    tables["firms"].append({"firm_id": firm_id, "currency": "USD"} | columns)
    prices = prices or (lambda day: {"adjusted_close": PRICES[day], "market_cap": 600})
    tables["equity_prices"] += [{"firm_id": firm_id, "date": day} | prices(day) for day in days]


def _statement(tables, firm_id, period_end, months, **items):
    key = {"firm_id": firm_id, "period_end": period_end, "period_months": months}
    tables["fundamentals"].append(key | items)


def _steady_firm(tables, firm_id, debt=400, **columns):
    """Debt of 400 beside a market cap of 600, paying out 10 + 15 + 20 a year."""
    _firm(tables, firm_id, **columns)
    for year in range(2016, 2020):
        payout = {
            "book_equity": 100,
            "interest_expense": 10,
            "dividends_paid": 15,
            "share_buybacks": 20,
        }
        debts = {"short_term_debt": debt / 4, "long_term_debt": 3 * debt / 4}
        _statement(tables, firm_id, f"{year}-12-31", 12, **debts, **payout)


def _returns(tables):
    _steady_firm(tables, "PLAIN", sector="Oil and Gas", name=AWKWARD_NAMES["PLAIN"])
    total_return = dict(zip(DAYS, map(math.expm1, RETURNS), strict=True))
    _firm(tables, "TOTAL", lambda day: {"market_cap": 1, "total_return": total_return[day]})
    _firm(tables, "CAP", lambda day: {"market_cap": PRICES[day] * 1e6})
    _firm(tables, "GAP", days=[day for day in DAYS if (day.year, day.month) != (2019, 3)])
    _firm(tables, "WEEKLY", days=DAYS[::5])


def _splits(tables):
    def plant(firm_id, ratio, counts, prices=None, days=DAYS):
        def as_traded(day):
            close = PRICES[day] / (ratio if day >= SPLIT_DAY else 1)
            return {"close": close} | (prices(day) if prices else {"adjusted_close": PRICES[day]})

        _firm(tables, firm_id, as_traded, days)
        ends = ["2018-12-31", "2019-03-31", "2019-06-30", "2019-09-30"]
        for period_end, count in zip(ends, counts, strict=False):
            items = {"shares_outstanding": count, "long_term_debt": 3000, "book_equity": 2000}
            _statement(tables, firm_id, period_end, 3, **items)

    def daily_count(updated_on):
        return lambda day: {"shares_outstanding": 200 if day >= updated_on else 100}

    late_count = daily_count(dt.date(2019, 9, 2))
    plant("SPLIT", 2, [100, 100, 100, 200])
    plant("SPLIT_3_2", 1.5, [100, 100, 100, 150])
    plant("REVERSE", 0.1, [100, 100, 100, 10])
    plant("RESTATED", 2, [100, 100, 200, 200])
    plant("RESTATED_EARLY", 2, [100, 200, 100, 200])
    plant("DAILY_COUNT", 2, [], daily_count(SPLIT_DAY))
    plant("LATE_COUNT", 2, [], lambda day: late_count(day) | {"adjusted_close": PRICES[day]})
    early_count = daily_count(dt.date(2019, 7, 11))
    plant("EARLY_COUNT", 2, [], lambda day: early_count(day) | {"adjusted_close": PRICES[day]})
    eve = dt.date(2019, 7, 12)
    plant(
        "BLANK_ADJUSTED",
        2,
        [100] * 3,
        lambda day: {"adjusted_close": None if day == eve else PRICES[day]},
    )
    plant(
        "BLANK_CLOSE",
        2,
        [100] * 3,
        lambda day: {"adjusted_close": PRICES[day]} | ({"close": None} if day == eve else {}),
    )
    plant(
        "WITH_DIVIDEND",
        1.5,
        [100] * 3,
        lambda day: {"adjusted_close": PRICES[day] * (1.012 if day >= SPLIT_DAY else 1)},
    )
    plant("CASH_DIVIDEND", 1.05, [100] * 3)
    plant("UNSEEN_SPLIT", 2, [100] * 3, lambda day: {})
    halted = [day for day in DAYS if not dt.date(2019, 6, 28) < day < SPLIT_DAY]
    returns = {day: PRICES[day] / PRICES[before] - 1 for before, day in itertools.pairwise(halted)}
    plant("HALTED", 0.1, [100] * 3, lambda day: {"total_return": returns.get(day)}, halted)
    plant("SPIN_OFF", 1.62, [100, 100, 100, 100])
    plant(
        "BAD_ADJUSTMENT",
        1,
        [100] * 4,
        lambda day: {"adjusted_close": PRICES[day] * (1 + (day >= SPLIT_DAY))},
    )
    plant("MERGER", 1, [100])
    _statement(tables, "MERGER", "2019-03-31", 3, shares_outstanding=200, book_equity=5000)


def _accounts(tables):
    for firm_id in ("ITEMS", "QUARTERS", "YTD", "HOLE", "HALVES", "NO_Q4", "REVISED"):
        _firm(tables, firm_id)
    _statement(tables, "ITEMS", "2017-12-31", 3, long_term_debt=290)
    _statement(tables, "ITEMS", "2017-12-31", 12, short_term_debt=100, long_term_debt=300)
    _statement(tables, "ITEMS", "2018-06-30", 3, long_term_debt=500, published_on="2018-07-20")
    _statement(tables, "ITEMS", "2018-03-31", 3, long_term_debt=999, published_on="2018-09-03")

    # A 52-week year with three 12-week quarters and one of 16.
    ends = ["2018-03-24", "2018-06-16", "2018-09-08", "2018-12-29", "2019-03-23"]
    for period_end, amount in zip(ends, [1, 2, 4, 8, 16], strict=True):
        _statement(tables, "QUARTERS", period_end, 3, interest_expense=amount)
    year_to_date = [
        ("2017-09-30", 3, 1),
        ("2017-12-31", 6, 3),
        ("2018-03-31", 9, 7),
        ("2018-06-30", 12, 15),
        ("2018-09-30", 3, 16),
        ("2018-12-31", 6, 48),
    ]
    for period_end, months, amount in year_to_date:
        _statement(tables, "YTD", period_end, months, interest_expense=amount)
    for period_end in ("2018-03-31", "2018-09-30", "2018-12-31", "2019-03-31"):
        _statement(tables, "HOLE", period_end, 3, interest_expense=5)
    for year, amount in ((2018, 1), (2019, 5)):
        for quarter_end in ("03-31", "06-30", "09-30"):
            _statement(tables, "NO_Q4", f"{year}-{quarter_end}", 3, interest_expense=amount)
    _statement(tables, "NO_Q4", "2018-12-31", 12, interest_expense=5)
    for published_on, items in [
        ("2019-02-01", {"revenue": 9}),
        (None, {"long_term_debt": 210, "interest_expense": 8}),
        ("2019-11-01", {"long_term_debt": 250, "interest_expense": 7}),
    ]:
        _statement(tables, "REVISED", "2018-12-31", 12, published_on=published_on, **items)
    _statement(tables, "HALVES", "2018-06-30", 6, interest_expense=3)
    _statement(tables, "HALVES", "2018-12-31", 6, interest_expense=4)

    for firm_id, currency in (("FOREIGN", "EUR"), ("NO_FX", "JPY")):
        _firm(tables, firm_id)
        _statement(tables, firm_id, "2019-12-31", 12, currency=currency, long_term_debt=200)
    for day, rate in (("2020-04-15", 0.8), ("2020-06-01", 0.5)):
        tables["fx_rates"].append(
            {"from_currency": "USD", "to_currency": "EUR", "date": day, "rate": rate}
        )

    _firm(tables, "GROWING")
    _statement(tables, "GROWING", "2019-12-31", 12, long_term_debt=100)
    _statement(tables, "GROWING", "2020-12-31", 12, long_term_debt=466)


def _ratings(tables):
    _steady_firm(tables, "RATED")
    for day, agency, bond_id, rating in [
        ("2018-01-10", "S&P", None, "A-"),
        ("2018-06-01", "Moody's", None, "Baa2"),
        ("2019-01-10", "Moody's Investors Service", None, "A1"),
        ("2019-06-03", "Standard & Poor's", None, "NR"),
        ("2020-01-10", "Moody's", "OWN_RATING", "Aa2"),
        ("2020-07-01", "Fitch", None, "BB+"),
        ("2020-09-01", "Moody's", None, "WR"),
        ("2020-09-01", "Fitch", None, "NR"),
    ]:
        action = {"date": day, "agency": agency, "bond_id": bond_id, "rating": rating}
        tables["ratings"].append({"firm_id": "RATED"} | action)
    tables["ratings"].append({"firm_id": "PLAIN", "date": "2020-03-16", "rating": "BBB"})


def _bonds(tables):
    def bond(bond_id, prices=({},), **terms):
        usual = {
            "firm_id": "PLAIN",
            "maturity_date": "2026-06-17",
            "coupon_pct": 5,
            "coupon_frequency": 1,
            "day_count": "30/360",
        }
        tables["bonds"].append({"bond_id": bond_id} | usual | terms)
        at_par = {"bond_id": bond_id, "date": QUOTE_DAY, "clean_price": 100}
        tables["bond_prices"] += [at_par | price for price in prices]

    floater = {"coupon_type": "floating", "coupon_pct": None, "coupon_frequency": 4}
    bond("PAR", [{"spread_bps": 1}])
    bond("LONG", maturity_date="2050-06-17")
    bond("SHORT", maturity_date="2021-06-17")
    bond("ZERO", [{"clean_price": 100 / 1.04**6}], coupon_type="zero", coupon_pct=None)
    bond("FLOATER", margin_bps=150, reference_tenor_years=0.25, **floater)
    bond("EURO", currency="EUR")
    bond("VENDOR", [{"clean_price": None, "spread_bps": 123}])
    bond("ASSUMED", coupon_frequency=None, day_count=None)
    week = [{"date": dt.date(2020, 6, day)} for day in range(15, 22)]
    bond("T_PLUS_3", week, settlement_days=3)
    bond("T_PLUS_0", week, settlement_days=0)
    bond(
        "OWN_RATING",
        [{"date": d} for d in ("2020-01-09", "2020-01-10", "2020-07-01")],
        firm_id="RATED",
    )

    bond("not_a_trade", [{"volume": 0}])
    bond("matured", maturity_date="2020-06-01")
    bond("maturity_too_short", maturity_date="2020-08-10")
    bond("not_senior", seniority="Subordinated")
    bond("secured", is_secured="yes")
    bond("guaranteed", is_guaranteed=1)
    bond("has_options", is_putable="TRUE")
    bond("no_coupon", coupon_pct=None)
    bond("no_interbank_rate", currency="EUR", margin_bps=150, **floater)
    bond("no_curve", currency="GBP")
    bond("no_fx_rate", firm_id="NO_FX")
    bond("no_debt", firm_id="CAP")
    bond("no_equity_price", [{"date": "2019-03-08"}], firm_id="GAP")
    bond("no_market_cap", [{"date": "2018-06-15"}], firm_id="SPLIT")
    bond("no_equity_vol", [{"date": "2017-06-15"}])


def _cds(tables):
    _steady_firm(tables, "BANK", debt=2400, sic_code="6021", name=AWKWARD_NAMES["BANK"])
    _steady_firm(tables, "EDGE", debt=200, sector="Reindeer", name=AWKWARD_NAMES["EDGE"])
    _steady_firm(tables, "DEBT_FREE", debt=0, name=AWKWARD_NAMES["DEBT_FREE"])
    rng = random.Random(6)

    def quote(firm_id, day, spread):
        key = {"firm_id": firm_id, "date": day, "tenor_years": 5}
        tables["cds_quotes"].append(key | {"spread_bps": spread})

    for firm_id in ("PLAIN", "BANK", "EDGE", "DEBT_FREE", "GROWING", "RATED"):
        quote(firm_id, QUOTE_DAY, 100)
        others = [day for day in DAYS[500:] if day != QUOTE_DAY]
        for day in rng.sample(others, rng.randint(40, 120)):
            quote(firm_id, day, rng.choice([0, *[rng.uniform(20, 400)] * 20]))
    quote("PLAIN", "2020-06-20", 100)  # a Saturday
    quote("PLAIN", "2020-06-21", "oops")


def _operating_leverage(tables):
    """Cash expense is 40 + 0.6 x revenue a quarter, and the shares have a beta of 1.5."""
    _firm(tables, "FACTORY", index_id="INDEX")
    tables["index_prices"] += [
        {"index_id": "INDEX", "date": day, "close": PRICES[day] ** (1 / 1.5)} for day in DAYS
    ]
    for firm_id, slope in (("FACTORY", 0.6), ("PERVERSE", -0.1), ("VARIABLE", 1.5)):
        if firm_id != "FACTORY":
            _firm(tables, firm_id)
        for number, (period_end, revenue) in enumerate(QUARTERLY_REVENUE.items()):
            expense = slope * revenue + (-10 if slope > 1 else 40)
            # revenue + 3 - (operating cash flow + 2 + (7 - 1 - 2)) + 5 = expense
            flows = {
                "revenue": revenue,
                "receivables_decrease": 3,
                "operating_cash_flow": revenue + 2 - expense,
                "interest_expense": 2,
                "income_taxes": 7,
                "deferred_taxes": 1,
                "taxes_payable_increase": 2,
                "capex": 5,
                "dividends_paid": 1,
                "share_buybacks": 4,
            }
            stocks = {
                "long_term_debt": 300,
                "total_liabilities": 310 + 10 * number,
                "current_liabilities": 100,
            }
            _statement(tables, firm_id, period_end, 3, **flows, **stocks)
    tables["ratings"].append({"firm_id": "FACTORY", "date": "2020-01-02", "rating": "BB"})
    for firm_id, tenor in (("FACTORY", 5), ("PERVERSE", 5), ("PLAIN", 10)):
        key = {"firm_id": firm_id, "date": QUOTE_DAY, "tenor_years": tenor}
        tables["cds_quotes"].append(key | {"spread_bps": 30 * tenor})


def _implied_ratings(tables):
    """Unlisted firms for the shadow-rating grid, in millions, and a listed one for Altman's Z."""
    on_edges = {
        "revenue": 4157,
        "ebita": 1247,
        "ebit": 1,
        "total_assets": 12470,
        "long_term_debt": 2400,
        "pension_liabilities": 400,
        "lease_obligations": 200,
        "book_equity": 5200,
        "ebitda": 1400,
        "interest_expense": 1247 / 13,
        "operating_cash_flow": 1300,
        "working_capital_increase": 100,
        "dividends_paid": 500,
        "cash": 800,
        "capex": 520,
    }

    def plant(firm_id, changes, currency="EUR", earlier=None):
        tables["firms"].append({"firm_id": firm_id, "currency": currency})
        for year in range(2015, 2019):
            items = on_edges | changes | (earlier or {}).get(year, {})
            money = {name: 1e6 * value for name, value in items.items() if value is not None}
            _statement(tables, firm_id, f"{year}-12-31", 12, **money)

    plant("ON_EDGES", {})
    plant("OFF_EDGES", {"revenue": 4156.9, "ebita": 1246.9, "long_term_debt": 2399.9, "capex": 521})
    losses = {"ebita": None, "ebit": -100, "ebitda": -50, "operating_cash_flow": -200}
    plant("LOSSES", losses | {"book_equity": -3000})
    debts = ("long_term_debt", "pension_liabilities", "lease_obligations", "interest_expense")
    plant("UNBORROWED", dict.fromkeys(debts, 0))
    plant("NET_CASH", {"cash": 5000})
    plant("NO_CAPEX", {"capex": None})
    plant("NO_EURO_RATE", {}, "ISK")
    history = {2015: {"ebita": 9999}, 2016: {"ebita": 53}, 2017: {"ebita": 200, "revenue": 1}}
    plant("AVERAGED", {}, "USD", history)

    _firm(tables, "ALTMAN")
    assets = {"total_assets": 1000, "current_assets": 400, "retained_earnings": 300}
    owed = {"total_liabilities": 500, "current_liabilities": 200}
    _statement(tables, "ALTMAN", "2018-12-31", 12, ebit=100, revenue=1500, **assets, **owed)


def _pseudo_bonds(tables):
    terms = {"implied_vol_pct": 25, "dividend_yield_pct": 2}
    tables["index_prices"] += [
        {"index_id": "OPTIONED", "date": day, "close": PRICES[day]} | terms for day in DAYS
    ]
    for name, underlying, strike, maturity in [
        ("SAFE", "OPTIONED", 10, "2020-09-18"),
        ("DOOMED", "OPTIONED", 200, "2020-09-19"),  # a Saturday
        ("OVER_SPLIT", "SPLIT", 40, "2019-12-20"),
        ("ORPHAN", "NOWHERE", 40, "2019-12-20"),
    ]:
        tables["pseudo_bonds"].append(
            {
                "pseudo_bond_id": name,
                "underlying_id": underlying,
                "strike": strike,
                "maturity_date": maturity,
                "currency": "USD",
            }
        )
    for underlying, day, price in [
        ("OPTIONED", QUOTE_DAY, 0.5),
        ("OPTIONED", "2020-06-16", 11),
        ("NOWHERE", QUOTE_DAY, 1),
    ]:
        put = {"underlying_id": underlying, "date": day, "expiry": "2020-09-18", "strike": 10}
        tables["option_quotes"].append(put | {"put_price": price})


def _rates(tables):
    for (currency, curve), points in CURVES.items():
        tables["rates"] += [
            {
                "currency": currency,
                "curve": curve,
                "date": day,
                "tenor_years": tenor,
                "rate_pct": rate,
            }
            for day in DAYS[::5]
            for tenor, rate in points.items()
        ]
    # Published alone, this tenor must not become the whole curve.
    lone = {"currency": "USD", "curve": "government", "date": "2020-06-16", "tenor_years": 0.25}
    tables["rates"].append(lone | {"rate_pct": 1.0})


def _settings(tables):
    tables["scenarios"] += [
        {"scenario": "grandchild", "based_on": "flat_recovery", "equity_vol_cap": 0.2},
        {"scenario": "flat_recovery", "based_on": "norwegian_bonds", "recovery_rate": 0.25},
        {"scenario": "uncapped", "based_on": "grandchild", "equity_vol_cap": "none"},
        {
            "scenario": "o'brien {{ x }}",
            "model": "EHH",
            "curve": "government",
            "default_boundary": 0.8,
        },
        {"scenario": "trimmed", "trim_share": 0.05},
        {"scenario": "implied", "unrated_by": "merton_dd"},
        {"scenario": "trimmed_summary", "based_on": "trimmed", "is_sensitivity": "true"},
        {"scenario": "calibrated", "boundary_method": "calibrated"},
        {"scenario": "book", "equity_method": "book", "equity_vol_method": "ewma_fast"},
        {
            "scenario": "filtered",
            "excludes_financials": "true",
            "plain_bonds_only": "false",
            "min_maturity_years": 2,
            "max_maturity_years": 20,
        },
    ]
    tables["regressions"] += [
        {"regression": "twice", "regressors": "leverage, payout_ratio", "sector": "financial"},
        {"regression": "tiny", "regressors": "leverage", "start_date": "2020-12-15"},
    ]
    tables["periods"] += [
        {"period_set": "own", "period": "early", "start_date": "2019-02-11", "end_date": QUOTE_DAY},
        {
            "period_set": "own",
            "period": "late",
            "start_date": "2020-02-03",
            "end_date": "2020-10-20",
        },
    ]
