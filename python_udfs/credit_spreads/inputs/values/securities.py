"""ISINs and CUSIPs, told from other codes by their check digits."""

import re
from functools import lru_cache

_CUSIP_CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ*@#"


@lru_cache(maxsize=1 << 17)
def is_isin(text: str) -> bool:
    if not re.fullmatch(r"[A-Z]{2}[A-Z0-9]{9}[0-9]", text):
        return False
    digits = "".join(str(int(character, 36)) for character in text[:-1])
    return _check_digit([int(digit) for digit in digits]) == text[-1]


def is_cusip(text: str) -> bool:
    is_shaped = re.fullmatch(r"[0-9A-Z][0-9]{2}[0-9A-Z*@#]{5}[0-9]", text)
    return bool(is_shaped) and full_cusip(text[:8]) == text


def full_cusip(text: str) -> str | None:
    """Nine characters, from a CUSIP of eight or nine, or from a North American ISIN."""
    text = text.upper()
    if is_isin(text):
        return text[2:11] if text[:2] in ("US", "CA") else None
    if not re.fullmatch(r"[0-9A-Z*@#]{8}[0-9]?", text):
        return None
    return text if len(text) == 9 else text + _cusip_digit(text)


def restored_cusip(text: str) -> str | None:
    """A nine-digit CUSIP that has lost its leading zeros."""
    padded = text.zfill(9)
    is_number = text.isascii() and text.isdigit() and 6 < len(text) < 9
    return padded if is_number and _cusip_digit(padded[:8]) == padded[8] else None


def _cusip_digit(start: str) -> str:
    return _check_digit([_CUSIP_CHARACTERS.index(character) for character in start])


def _check_digit(values: list[int]) -> str:
    """Luhn's: every second value from the right is doubled, and all digits are summed."""
    doubled = (value * (2 - place % 2) for place, value in enumerate(reversed(values)))
    return str(-sum(sum(divmod(value, 10)) for value in doubled) % 10)
