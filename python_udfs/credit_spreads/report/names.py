"""Names for people. A user's own scenario or period keeps the name that they gave it."""

from dataclasses import replace

from credit_spreads.results.table import Table
from credit_spreads.sql_text import literal

MAIN_SCENARIOS = {
    "recommended": "Recommended",
    "feldhutter_schaefer": "Feldhütter-Schaefer 2015",
    "feldhutter_schaefer_2018": "Feldhütter-Schaefer 2018",
    "nordic_cds": "Nordic CDS study",
    "norwegian_bonds": "Norwegian bond study",
}
SCENARIO_NAMES = MAIN_SCENARIOS | {
    "bharath_shumway": "Bharath-Shumway",
    "black_cox": "Black-Cox",
    "credit_grades": "CreditGrades",
    "leland_toft": "Leland-Toft",
    "merton_jumps": "Merton with jumps",
    "merton_par_cds": "Merton, CDS at par",
    "merton_two_equation": "Merton, two equations",
    "nordic_bonds": "Nordic study's bonds",
    "nordic_cds_as_published": "Nordic CDS, as published",
    "norwegian_bonds_as_published": "Norwegian bonds, as published",
    "operating_leverage_base": "Rogstad-Berhane, base",
    "operating_leverage_pari_passu": "Rogstad-Berhane, pari passu",
    "operating_leverage_senior": "Rogstad-Berhane, senior",
    "vassalou_xing": "Vassalou-Xing",
}
# A user's scenario may be called "Black-Cox", and must not share a mark with ours.
SCENARIO_LABELS = SCENARIO_NAMES | {name: f"{name} (your own)" for name in SCENARIO_NAMES.values()}
PERIOD_SETS = {"crises": "Crises", "nordic": "Nordic", "norwegian": "Norwegian"}
PERIODS = {
    ("crises", "financial_crisis"): "financial, 2007-09",
    ("crises", "covid"): "Covid, 2019-22",
    ("nordic", "pre_crisis"): "before the crisis, 2006-07",
    ("nordic", "crisis"): "crisis, 2008-09",
    ("nordic", "post_crisis"): "after the crisis, 2009-14",
    ("norwegian", "pre_crisis"): "before the crisis, 2003-08",
    ("norwegian", "crisis"): "crisis, 2008-10",
    ("norwegian", "post_crisis"): "after the crisis, 2011-14",
}
RATING_MODELS = {
    "agency": "Agency rating",
    "altman_z": "Altman's Z",
    "altman_z_as_published": "Altman's Z, as published",
    "altman_z_fitted": "Altman's Z, fitted",
    "fitted": "Fitted rating",
    "merton_dd": "Distance to default",
    "shadow": "Shadow rating",
}
RATING_INPUTS = {
    "log_market_cap": "Market cap",
    "log_assets": "Total assets",
    "market_leverage": "Market leverage",
    "book_leverage": "Book leverage",
    "log_equity_vol": "Equity volatility",
    "return_on_assets": "Return on assets",
    "interest_cover": "Interest cover",
    "retained_earnings_to_assets": "Retained earnings over assets",
    "dividends_to_assets": "Dividends over assets",
    "pays_dividends": "Paying dividends",
    "cash_to_assets": "Cash over assets",
    "past_return": "Past share return",
    "is_financial": "Being a financial firm",
    "is_utility": "Being a utility",
}
ISSUE_SAMPLES = {"all": "All", "a_or_better": "AAA-A", "bbb": "BBB", "bb": "BB", "b": "B"}
# The specification curve's choices, and their options.
CHOICES = {
    "model": "Model",
    "equity_vol_method": "Equity volatility",
    "debt_method": "Measure of debt",
    "recovery_rate": "Recovery rate",
    "default_boundary": "Default boundary",
    "curve": "Risk-free curve",
    "interactions": "Their interactions",
}
OPTIONS = {
    "merton": "Merton",
    "ehh": "Eom-Helwege-Huang",
    "black_cox": "Black-Cox",
    "1y": "one-year volatility",
    "3y": "three-year volatility",
    "ewma": "EWMA volatility",
    "as_known": "reported debt",
    "default_point": "short-term and half of long-term debt",
    "total_liabilities": "total liabilities",
    "swap": "swap curve",
    "government": "government curve",
}


def named(code: str, names: dict[str, str], otherwise: str | None = None) -> str:
    """SQL for the name of the SQL expression `code`. A code without a name stays as it is."""
    cases = " ".join(f"when {literal(key)} then {literal(name)}" for key, name in names.items())
    return f"case {code} {cases} else {otherwise or code} end"


def in_words(code: str) -> str:
    """SQL for a code whose own words will do."""
    return f"upper(left({code}, 1)) || replace(substr({code}, 2), '_', ' ')"


# SQL that sorts the main scenarios first.
MAIN_FIRST = f"list_position({list(SCENARIO_NAMES)}, scenario), scenario"
# SQL for a period, after the set that it is of.
PERIOD = "{} || ': ' || {}".format(
    named("period_set", PERIOD_SETS),
    named(
        "period_set || '/' || period",
        {"/".join(key): name for key, name in PERIODS.items()},
        named("period", {"all": "all its periods"}),
    ),
)


def scenario_name(scenario: str) -> str:
    return SCENARIO_LABELS.get(scenario, scenario)


def with_names(table: Table) -> Table:
    """For a table that sets scenarios side by side."""
    rows = [
        tuple(
            scenario_name(cell) if column == "scenario" else cell
            for column, cell in zip(table.columns, row, strict=True)
        )
        for row in table.rows
    ]
    return replace(table, rows=rows)
