"""What each operation does to arrays.

NaN means "undefined" and spreads to everything computed from it. Truth is 1, 0 or NaN, so that `not`
cannot turn an undefined comparison into a pass.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

Array = Any  # A NumPy array or scalar. NumPy's own types cannot follow broadcasting.

TOLERANCE = 1e-9  # Relative. Within it two values are equal, whatever units they were typed in.


def at_most(small: Array, large: Array) -> Array:
    return small <= large + TOLERANCE * abs(large)


def below(small: Array, large: Array) -> Array:
    return small < large - TOLERANCE * abs(large)


def equal(first: Array, second: Array) -> Array:
    return abs(first - second) <= TOLERANCE * abs(second)


def unequal(first: Array, second: Array) -> Array:
    return abs(first - second) > TOLERANCE * abs(second)


# These give plain booleans, false where a side is undefined. `>` and `>=` are compiled with sides swapped.
PREDICATES = {"<=": at_most, "<": below, "==": equal, "!=": unequal}


def _truth(predicate: Callable[[Array, Array], Array]) -> Callable[[Array, Array], Array]:
    return lambda left, right: np.where(np.isnan(left) | np.isnan(right), np.nan, predicate(left, right))


def _choose(test: Array, then: Array, otherwise: Array) -> Array:
    return np.where(test == 1, then, np.where(test == 0, otherwise, np.nan))


def _power(base: Array, exponent: Array) -> Array:
    if np.ndim(exponent) == 0 and exponent != 0 and exponent == exponent:
        return base**exponent
    # IEEE 754 has NaN^0 and 1^NaN equal to 1.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, np.power(base, exponent))


def _whole(rounding: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """Rounding noise must not push 65.00000000000001 up to 66."""
    return lambda value: np.where(equal(value, np.rint(value)), np.rint(value), rounding(value))


def look_up(method: str, keys: tuple[float, ...], values: tuple[float, ...], argument: Array) -> Array:
    """A table is undefined beyond its ends: extrapolating would invent data."""
    points, results = np.array(keys), np.array([*values, np.nan])
    above = np.searchsorted(points + TOLERANCE * abs(points), argument)
    if method == "up_to":
        return results[above]
    inside = at_most(points[0], argument) & (above < len(points))
    if method == "exact":
        return np.where(equal(argument, np.take(points, above, mode="clip")), results[above], np.nan)
    return np.where(inside, np.interp(argument, points, results[:-1]), np.nan)


OPERATIONS: dict[str, Callable[..., Array]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": _power,
    "negate": np.negative,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "hypot": lambda *values: np.sqrt(reduce(np.add, [value * value for value in values])),
    "floor": _whole(np.floor),
    "ceil": _whole(np.ceil),
    "if": _choose,
    "when": lambda test, value: np.where(test == 1, value, np.nan),
    # The left side decides first, so it can guard the right: `x == 0 or 1 / x < 5`.
    "and": lambda left, right: _choose(left, right, 0.0),
    "or": lambda left, right: _choose(left, 1.0, right),
    "not": lambda truth: 1.0 - truth,
    "given": lambda value: np.where(np.isnan(value), 0.0, 1.0),
    **{symbol: _truth(predicate) for symbol, predicate in PREDICATES.items()},
}
