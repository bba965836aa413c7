"""The sections of a balance sheet, which may be all that tells short-term from long-term debt."""

import re

from credit_spreads.inputs.formats.grid import Row
from credit_spreads.inputs.recognition.debt import DEBT_PARTS, DEBTS
from credit_spreads.inputs.recognition.headings import read_heading
from credit_spreads.inputs.recognition.hints import plain

_OWED = r"(liabilities|debts?|gjeld|skulder|schulden|verbindlichkeiten|passifs?|pasivos?)"
_SECTIONS = {
    "current": rf"(current|short term|kortsiktig|kortfristiga|kurzfristige) {_OWED}"
    rf"|{_OWED} (courants?|corrientes?)|creditors .*within one year",
    "non-current": rf"(non ?current|long term|langsiktig|långfristiga|langfristige) {_OWED}"
    rf"|{_OWED} non? (courants?|corrientes?)|creditors .*after .*one year",
    "per share": r"(.* )?per (common |ordinary )?share( .*)?",
    "cash flow": r".*\bfinancing activities|(\w+ )?(statements? of )?cash flows?( statements?)?",
}
_ANY_DEBT = re.compile(
    r"(interest bearing |financial |bank |term )?(loans( and)? )?(borrowings|loans|debt)"
    r"|interest bearing liabilities|räntebärande skulder|finanzverbindlichkeiten|finanzschulden"
    r"|rentebærende gjeld|dettes financières|deuda financiera"
)
_DEBT_IN = {"current": "Short-term borrowings", "non-current": "Long-term borrowings"}
_DIVIDENDS = ("dividends", "dividends_paid")
_PER_SHARE = re.compile(r"(?i)\b(per (common |ordinary )?share|eps)\b")
_CENTS = re.compile(r"\D*\d\d?[.,]\d\d\)?")
_NOTE_MARK = re.compile(r"(?i)\s*([(\[](notes? [\d, and]+|\d\d?)[)\]]|[¹²³])$")
_TOTAL = re.compile(r"(total|sum|summa|summe)\b.*|.* total")


def labels_by_section(rows: list[Row], label: int, periods: dict[int, str]) -> list[str]:
    """Each row's label. Debt that only its section calls current or not is renamed to say so."""
    labels = [_NOTE_MARK.sub("", row.cell(label).lstrip("+-= ")) for row in rows]
    concepts = [read_heading(text).concept for text in labels]
    section = None
    for place, (row, text) in enumerate(zip(rows, map(plain, labels), strict=True)):
        if not any(map(row.cell, periods)):
            section = next((s for s, words in _SECTIONS.items() if re.fullmatch(words, text)), None)
        elif _TOTAL.fullmatch(text):
            section = None
        elif concepts[place] in _DIVIDENDS and _is_per_share(section, rows, place, label, periods):
            labels[place] = f"{text} per share"
        elif section == "cash flow":
            is_change = concepts[place] in (*DEBTS[:2], *DEBT_PARTS, "bonds_payable")
            labels[place] = f"Change in {text}" if is_change else labels[place]
        elif section in _DEBT_IN and _ANY_DEBT.fullmatch(text):
            labels[place] = _DEBT_IN[section]
        elif section == "current" and _is_due_soon(concepts[place], concepts[place + 1 :]):
            labels[place] = "Current portion of long-term debt"
    return labels


def _is_per_share(
    section: str | None, rows: list[Row], place: int, label: int, periods: dict[int, str]
) -> bool:
    """It stands among other figures per share, and has cents as they do."""
    has_cents = any(_CENTS.fullmatch(rows[place].cell(position)) for position in periods)
    is_among = section == "per share" or (place and _PER_SHARE.search(rows[place - 1].cell(label)))
    return bool(has_cents and is_among)


def _is_due_soon(concept: str | None, later: list[str | None]) -> bool:
    """A lone long-term debt may stand below a current section whose end is not marked."""
    return concept in ("long_term_debt", "bonds_payable") and concept in later
