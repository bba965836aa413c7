"""Company names, compared without case, punctuation and legal suffixes."""

import difflib
import re
import unicodedata
from functools import lru_cache

_LEGAL = (
    "inc|incorporated|inco|corp|corporation|co|company|cos|companies|ltd|limited|plc|llc|lp|llp|sa|"
    "sab de cv|sa de cv|ag|se|nv|bv|ab|publ|asa|as|oyj|oy|spa|gmbh|kgaa|pte|pty|kk|the|and"
)
# What lists of securities add to an issuer's name.
_SECURITY = "mtn|144a|regs|reg s|adr|ads|(cl|class) [a-c]|fxd( frn)?|frn|new|de|common stock|reit"
_SUFFIXES = re.compile(rf"(?: (?:{_LEGAL}|{_SECURITY}))+$")
# By column of `bonds`: a value, and the words after an issuer's name that mean it. A MERGER SUB is
# an issuer, and a FXD FRN pays a fixed coupon at first.
TERMS_IN_NAMES = {
    "coupon_type": (
        "floating",
        r"(?<!fxd)(?<!fx)(?<!fixed)(?<!fix)(?<!\bto)\s\(?(?:frn|flt|float(?:er|ing\srate)?)\b",
    ),
    "seniority": (
        "subordinated",
        r"(?<!merger)(?<!acquisition)(?<!escrow)(?<!finance)(?<!financing)"
        rf"\s\(?(?:sub(?!-|\s(?:[ivx\d]+\s)?(?:{_LEGAL})\b)|subordina\w*|l?t2|at1|tier\s[12])\b",
    ),
    "is_convertible": ("true", r"\s\(?(?:conv(?!\sc(?:en|t))|cvt|convertible)\b"),
}
_TERMS = re.compile(
    r"(?i) (?:(?:sr|senior|jr) (?:unsec|secured|notes?|sub|glbl)|company guar|1st mortgage"
    r"|notes? due|\d+(?:[.,]\d+| \d/\d+)? ?%|\d\d?[.,]\d+ |\d\d?/\d)"
    + "".join(f"|{words}" for _, words in TERMS_IN_NAMES.values())
)
# Words that many unrelated firms share.
_COMMON_WORDS = """
    group holding holdings international intl finance financial capital funding bank trust national
    american america united general first global energy power of and de us north services systems
    technologies industries resources communications
"""
_COMMON = frozenset(_COMMON_WORDS.split())
_FUNDING = frozenset(
    ["capital", "credit", "finance", "financial", "financing", "funding", "treasury"]
)
NEAR_ENOUGH = 0.9
# Legal forms that tell where a company is registered. Corp, Ltd and SE do not.
_FORMS = {
    form: forms
    for forms in ("inc incorporated llc", "plc", "ag kgaa gmbh", "nv bv", "sa", "spa", "ab", "asa")
    for form in forms.split()
}


def _words(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name.casefold().replace("&", " and "))
    plain = re.sub(r"(?<=\b\w)[./](?=\w\b)|['\u2019\u0300-\u036f]", "", plain)  # S.p.A., A/S
    return " ".join(re.findall(r"[^\W_]+", plain))


def issuer_part(description: str) -> str:
    """ACME CORP, of ACME CORP SR UNSECURED 06/30 4.5."""
    return _TERMS.split(description, maxsplit=1)[0] or description


def has_legal_suffix(name: str) -> bool:
    return bool(re.search(rf" ({_LEGAL})( adr| cl [a-c])?$", _words(name)))


@lru_cache(maxsize=1 << 16)
def name_words(name: str) -> tuple[str, ...]:
    words = _words(name).removeprefix("the ")
    return tuple((words[:-60] + _SUFFIXES.sub("", words[-60:])).split())


def full_name_key(name: str) -> str:
    """With its legal suffix, which alone tells Merck KGaA from Merck & Co."""
    return _words(name).replace(" ", "")


def firm_name_key(name: str) -> str:
    return "".join(name_words(name))


def are_of_two_countries(one: str, other: str) -> bool:
    """By their legal forms, as Prudential PLC and Prudential Financial Inc are."""
    ours, theirs = (_FORMS.get(_words(name).rpartition(" ")[2]) for name in (one, other))
    return bool(ours and theirs and ours != theirs)


def share_a_word(one: str, other: str) -> bool:
    """Whether two names filed under one ticker can be one group's. Either may be abbreviated."""
    ours, theirs = (
        set(name_words(name)) - _COMMON or set(name_words(name)) for name in (one, other)
    )
    starts = firm_name_key(one)[:5] == firm_name_key(other)[:5]
    return starts or any(
        a == b or (min(len(a), len(b)) > 3 and (a.startswith(b) or b.startswith(a)))
        for a in ours
        for b in theirs
    )


def is_near(issuer: str, firm: str) -> bool:
    """As a finance subsidiary's name is to its parent's, or a misspelling to the name."""
    ours, theirs = (set(name_words(name)) - _COMMON for name in (issuer, firm))
    is_related = name_words(issuer)[:1] == name_words(firm)[:1] or _FUNDING.intersection(
        name_words(issuer)
    )
    if ours and theirs and is_related and (theirs <= ours or ours <= theirs):
        return True
    matcher = difflib.SequenceMatcher(None, firm_name_key(issuer), firm_name_key(firm))
    return matcher.quick_ratio() >= NEAR_ENOUGH and matcher.ratio() >= NEAR_ENOUGH
