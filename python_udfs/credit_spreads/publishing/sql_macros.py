"""The closed-form pricing functions as SQL macros, for clients without Python.

Each is one expression, since a macro that called another would not be found once the file is
attached. DuckDB works out a repeated part once unless it stands in a CASE, so no CASE holds a
fraction: a row outside the domain is computed on safe values, and then has NULL added to it.
"""

import inspect
from collections.abc import Callable, Iterator

from credit_spreads.sql_text import identifier

# Each (a, b) is a level of a / (x + b + ...), which interpolates N(-x) e^(x^2/2) at Chebyshev nodes
# of 3.5 / (3.5 + x), for x up to 38. It has 11 digits, and names x half as often as a series would.
FRACTION = (
    (0.39894228281116006, 9.214093939395208e-07),
    (0.999938147607197, -0.002453018987282694),
    (2.0653551597673174, 0.6114416998734561),
    (-5.6928662759928015, 16.957708202522923),
    (141.48846050716074, -5.810235112060697),
    (-3.748458458519077, -0.08146326190607783),
    (29.70231536004543, 3.821824008681141),
)
UNCAST = ("asset_vol", "vol", "payout", "years")
TINY = "1e-300"
FAR_TAIL = "-37e0"  # N(x) is about to underflow


def _scaled_tail(x: str) -> str:
    """N(-|x|) e^(x^2/2). DuckDB has no error function."""
    rest = ""
    for a, b in reversed(FRACTION):
        rest = f"({a:.16e} / (abs({x}) + {b:.16e}{rest and ' + '}{rest}))"
    return rest


def _normal(x: str) -> str:
    step = f"({x} > 0)::double"
    return f"({step} + (1e0 - 2e0 * {step}) * exp({x} * {x} / -2e0) * {_scaled_tail(x)})"


def _far_log_normal(x: str) -> str:
    """ln N(x) less a constant, from the asymptotic series as a continued fraction."""
    square = f"pow({x}, 2)"
    return f"(-ln(abs({x})) - {square} / 2 - 1 / ({square} + 2.5 - 73 / 12 / ({square} + 7)))"


def _log(x: str) -> str:
    return f"ln(greatest({x}, {TINY}))"


def _total_vol(vol: str, years: str) -> str:
    return f"({vol} * sqrt(abs({years})))"


def _growth(vol: str, drift: str, payout: str, years: str) -> str:
    return f"(({drift} - {payout} - {vol} / 2e0 * {vol}) * {years})"


def _d2(leverage: str, vol: str, drift: str, payout: str, years: str) -> str:
    return f"(({_growth(vol, drift, payout, years)} - {_log(leverage)}) / {_total_vol(vol, years)})"


def _in_domain(leverage: str, vol: str, years: str, recovery: str = "0") -> str:
    return f"{leverage} >= 0 and {vol} > 0 and {years} > 0 and {recovery} between 0 and 1"


def _spread(payoff: str, years: str) -> str:
    return f"(ln(nullif(least(greatest({payoff}, 0e0), 1e0), 0e0)) / -{years})"


# Each returns its value, and the condition under which it has one.
def merton_default_probability(
    leverage: str, asset_vol: str, drift: str, payout: str, years: str
) -> tuple[str, str]:
    d2 = _d2(leverage, asset_vol, drift, payout, years)
    return _normal(f"(-{d2})"), _in_domain(leverage, asset_vol, years)


def merton_spread(
    leverage: str, asset_vol: str, rate: str, payout: str, years: str, recovery: str
) -> tuple[str, str]:
    d2 = _d2(leverage, asset_vol, rate, payout, years)
    survival = _normal(f"greatest({d2}, {FAR_TAIL})")
    beyond = (
        f"case when {recovery} = 0 and {d2} < {FAR_TAIL} "
        f"then ({_far_log_normal(FAR_TAIL)} - {_far_log_normal(d2)}) / {years} else 0e0 end"
    )
    # Never zero nor above one, so it needs none of _spread's bounds.
    payoff = f"{recovery} + (1e0 - {recovery}) * {survival}"
    return f"{beyond} - {_log(payoff)} / {years}", _in_domain(leverage, asset_vol, years, recovery)


def ehh_spread(
    leverage: str, asset_vol: str, rate: str, payout: str, years: str, recovery: str
) -> tuple[str, str]:
    d2 = _d2(leverage, asset_vol, rate, payout, years)
    d2_recovery = _d2(f"{recovery} * {leverage}", asset_vol, rate, payout, years)
    assets = f"exp(least(({rate} - {payout}) * {years} - {_log(leverage)}, 700e0))"
    payoff = (
        f"(1e0 - {recovery}) * {_normal(d2)} + {recovery} * {_normal(d2_recovery)} "
        f"+ {assets} * {_normal(f'(-{d2_recovery} - {_total_vol(asset_vol, years)})')}"
    )
    # scipy's N(x) is zero from here on.
    is_paid = f"({recovery} > 0 or {d2} > -37.67712)"
    domain = _in_domain(leverage, asset_vol, years, recovery)
    return _spread(payoff, years), f"{domain} and {is_paid}"


def black_cox_default_probability(
    leverage: str, asset_vol: str, drift: str, payout: str, years: str
) -> tuple[str, str]:
    total_vol = _total_vol(asset_vol, years)
    gap = f"(least({_log(leverage)}, 0e0) / {total_vol})"
    growth = f"({_growth(asset_vol, drift, payout, years)} / {total_vol})"
    direct, mirrored = f"({gap} - {growth})", f"({gap} + {growth})"
    # e^(2 gap growth) N(mirrored), arranged so that neither factor overflows.
    step = f"({mirrored} > 0)::double"
    reflected = (
        f"{step} * exp(least(2e0 * {gap} * {growth}, 0e0)) "
        f"+ (1e0 - 2e0 * {step}) * exp({direct} * {direct} / -2e0) * {_scaled_tail(mirrored)}"
    )
    value = f"least(greatest({_normal(direct)} + {reflected}, ({leverage} >= 1)::double), 1e0)"
    return value, _in_domain(leverage, asset_vol, years)


def black_cox_spread(
    leverage: str, asset_vol: str, rate: str, payout: str, years: str, recovery: str
) -> tuple[str, str]:
    probability, _ = black_cox_default_probability(leverage, asset_vol, rate, payout, years)
    spread = _spread(f"1e0 - (1e0 - {recovery}) * {probability}", years)
    return spread, _in_domain(leverage, asset_vol, years, recovery)


def put_price(
    spot: str, strike: str, vol: str, rate: str, dividend_yield: str, years: str
) -> tuple[str, str]:
    d2 = _d2(f"{strike} / {spot}", vol, rate, dividend_yield, years)
    exercised = _normal(f"(-{d2} - {_total_vol(vol, years)})")
    price = (
        f"{strike} * exp(-{rate} * {years}) * {_normal(f'(-{d2})')} "
        f"- {spot} * exp(-{dividend_yield} * {years}) * {exercised}"
    )
    return f"greatest({price}, 0e0)", f"{spot} > 0 and {_in_domain(strike, vol, years)}"


MACROS: tuple[Callable[..., tuple[str, str]], ...] = (
    merton_default_probability,
    merton_spread,
    ehh_spread,
    black_cox_default_probability,
    black_cox_spread,
    put_price,
)


def macro_definitions(database: str) -> Iterator[str]:
    for macro in MACROS:
        names = list(map(identifier, inspect.signature(macro).parameters))
        # These meet a double at once anyway, and each cast lengthens the planning.
        value, domain = macro(*(n if n[1:-1] in UNCAST else f"({n}::double)" for n in names))
        guard = f"case when isfinite(0e0 + {' + '.join(names)}) and {domain} then 0e0 end"
        yield (
            f"create or replace macro {identifier(database)}.main.{macro.__name__}"
            f"({', '.join(names)}) as {value} + {guard}"
        )
