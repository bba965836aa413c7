"""Takes the identifier of a file that holds none from its name, its sheet's or its folder's."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable

from credit_spreads.inputs.errors import InputError, OpenFact
from credit_spreads.inputs.formats.content import decoding_errors
from credit_spreads.inputs.layouts.identifiers import Identifiers, telling_words
from credit_spreads.inputs.layouts.plan import Plan
from credit_spreads.inputs.linking.names import name_words
from credit_spreads.inputs.recognition.sheet import column_values
from credit_spreads.inputs.values.currencies import CODES
from credit_spreads.inputs.values.securities import is_isin

MAX_BYTES_OF_ONE_FIRM = 4 << 20
_PLAIN_SHEET = re.compile(r"(?i)(sheet|tabelle|ark|feuil|hoja|blad|worksheet|table|page)\W*\d*")


def name_by_files(plans: list[Plan], is_bond: Callable[[str], bool]) -> None:
    stems: dict[tuple[str, ...], set[str]] = defaultdict(set)
    for plan in plans:
        stems[_kin(plan)].add(plan.reading.file.stem)
    sheets = Counter((p.reading.file.name, p.reading.table.name) for p in plans if p.named_by_file)
    shared = {
        kin: set.intersection(*(set(telling_words(s)) for s in own)) if len(own) > 1 else set()
        for kin, own in stems.items()
    }
    seen = Identifiers(frozenset(text for plan in plans for text in tickers_in(plan)))
    for plan in plans:
        words = telling_words(plan.reading.file.stem)
        words = [word for word in words if word not in shared[_kin(plan)]] or words
        if plan.named_by_file:
            is_one_of_many = sheets[plan.reading.file.name, plan.reading.table.name] > 1
            _fill(plan, plan.named_by_file, words, seen, is_bond, is_one_of_many)
        elif plan.firm_keys and not plan.bond_keys and plan.reading.table.name != "firms":
            _add_evidence(plan, words, is_bond)


def _kin(plan: Plan) -> tuple[str, ...]:
    """Words that all such files' names share, such as ep_, are no identifiers."""
    return (plan.reading.table.name, *plan.reading.file.folders)


def tickers_in(plan: Plan) -> list[str]:
    cells = [plan.firm_keys.get(concept) for concept in ("firm_id", "ticker", "alias")]
    cells += (
        []
        if plan.named_by_file
        else [
            group.get("firm_id") for group in plan.groups if isinstance(group.get("firm_id"), str)
        ]
    )
    grid = plan.reading.grid
    return [
        t
        for c in cells
        if c is not None
        for t in ([c] if isinstance(c, str) else column_values(grid, plan.header_rows, c))
    ]


def _fill(
    plan: Plan,
    column: str,
    words: list[str],
    seen: Identifiers,
    is_bond: Callable[[str], bool],
    is_one_of_many: bool,
) -> None:
    file, sheet = plan.reading.file, plan.reading.grid.sheet
    folder = next(iter(file.folders), "")
    in_sheet = [] if _PLAIN_SHEET.fullmatch(sheet or "") else telling_words(sheet or "")
    coded = [word for word in [*in_sheet, *words] if is_bond(word) or is_isin(word)]
    best = (
        in_sheet if in_sheet and (is_one_of_many or not words) else words or telling_words(folder)
    )
    if file.stem in seen.known or (not best and len(file.stem) <= 4 and file.stem.isupper()):
        best = in_sheet if is_one_of_many and in_sheet else [file.stem]
    capitals = [word for word in best if word.isupper() and word not in CODES]
    identifier = (
        plan.reading.identifiers.known_in_name(file.stem, folder, sheet)
        or next(iter(coded), None)
        or (
            len(best) > 1
            and len(capitals) == 1
            and len(capitals[0]) > 1
            and "_" in file.stem
            and capitals[0]
        )
        or (len(best) > 1 and "_" in file.stem and seen.known_in_name("_".join(best), "", None))
        or Identifiers().in_file_name("_".join(best), "", None)
    )
    if not identifier:
        what = column.removesuffix("_id")
        plan.open_facts.append(
            OpenFact(f"Which {what} is it about?", f"constants: {{{column}: ID}}")
        )
        identifier = ""
    elif not plan.reading.is_stated and identifier == file.stem:
        pass
    else:
        origin = "sheet" if identifier == sheet else "file"
        plan.notes.append(f"{column} {identifier} is taken from the {origin}'s name.")
    for group in plan.groups:
        if group.get(column) == file.stem:
            group[column] = identifier


def _add_evidence(plan: Plan, words: list[str], is_bond: Callable[[str], bool]) -> None:
    """A file about one firm may be named by its ticker, or by the code of its bond."""
    cells, grid = list(plan.firm_keys.values()), plan.reading.grid
    names = [cell for cell in cells if isinstance(cell, str)]
    if "code" in plan.firm_keys or grid.size > MAX_BYTES_OF_ONE_FIRM:
        return
    if positions := [cell for cell in cells if isinstance(cell, int)]:
        if len({tuple(map(row.cell, positions)) for row in grid.sample[plan.header_rows :]}) != 1:
            return
        try:
            with decoding_errors():
                first, *others = grid.distinct(plan.header_rows, plan.width, positions)
        except InputError:
            return  # linking reports it
        if others:
            return
        names += first
    in_name = {
        word for name in names for word in re.findall(r"\w+", name.lower()) + list(name_words(name))
    }
    tickers = [
        w
        for w in words
        if re.fullmatch(r"[A-Z]{1,5}([.-][A-Z]{1,2})?", w)
        and w not in CODES
        and (w.lower() not in in_name or len(words) == 1)
    ]
    if codes := [word for word in words if is_bond(word)]:
        plan.firm_keys["code"] = codes[0]
    elif len(tickers) == 1 and not plan.firm_keys.keys() & {"ticker", "alias", "firm_id"}:
        plan.firm_keys["code"] = tickers[0]
