"""Bounds on an operation's result from bounds on its arguments, to rule out unfinished candidates.

An interval holds every defined value that the result can take. NaN at an end means that nothing is known
there; since it compares false, it never rules anything out.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import reduce

import numpy as np

from hoistwright.formula.graph import Node
from hoistwright.formula.operations import OPERATIONS, Array

Interval = tuple[Array, Array]

UNKNOWN: Interval = (np.float64(np.nan), np.float64(np.nan))
_RISING = ("+", "sqrt", "exp", "ln", "log10", "asin", "atan", "floor", "ceil")


def bound(node: Node, arguments: list[Interval]) -> Interval:
    """Call with NumPy's floating-point warnings off."""
    if node.operation in _RISING:
        return _rising(OPERATIONS[node.operation], *arguments)
    if node.operation == "table":
        return np.float64(min(node.detail[2])), np.float64(max(node.detail[2]))
    rule = _RULES.get(node.operation)
    return rule(*arguments) if rule else UNKNOWN


def _rising(function: Callable[..., Array], *arguments: Interval) -> Interval:
    return function(*(low for low, _ in arguments)), function(*(high for _, high in arguments))


def _corners(function: Callable[[Array, Array], Array], first: Interval, second: Interval) -> Interval:
    corners = [function(one, other) for one in first for other in second]
    return reduce(np.minimum, corners), reduce(np.maximum, corners)


def _only_where(valid: Array, interval: Interval) -> Interval:
    if valid.all():
        return interval
    return np.where(valid, interval[0], np.nan), np.where(valid, interval[1], np.nan)


def _multiply(first: Interval, second: Interval) -> Interval:
    if first[0].min() >= 0 and second[0].min() >= 0:
        return first[0] * second[0], first[1] * second[1]
    return _corners(np.multiply, first, second)


def _divide(first: Interval, second: Interval) -> Interval:
    if first[0].min() >= 0 and second[0].min() > 0:
        return first[0] / second[1], first[1] / second[0]
    return _only_where((second[0] > 0) | (second[1] < 0), _corners(np.divide, first, second))


def _absolute(value: Interval) -> Interval:
    low, high = value
    return np.fmax(np.fmax(low, -high), 0.0), np.maximum(-low, high)


def _power(base: Interval, exponent: Interval) -> Interval:
    if np.all((exponent[0] == exponent[1]) & (exponent[0] % 2 == 0)):
        base = _absolute(base)
    valid = (base[0] > 0) | ((base[0] == 0) & (exponent[0] > 0))
    return _only_where(valid, _corners(OPERATIONS["^"], base, exponent))


def _tangent(angle: Interval) -> Interval:
    return _only_where((angle[0] > -np.pi / 2) & (angle[1] < np.pi / 2), _rising(np.tan, angle))


def _sine(angle: Interval) -> Interval:
    rises = (angle[0] >= -np.pi / 2) & (angle[1] <= np.pi / 2)
    return np.where(rises, np.sin(angle[0]), -1.0), np.where(rises, np.sin(angle[1]), 1.0)


def _cosine(angle: Interval) -> Interval:
    low, high = _absolute(angle)
    falls = high <= np.pi
    return np.where(falls, np.cos(high), -1.0), np.where(falls, np.cos(low), 1.0)


def _choose(test: Interval, then: Interval, otherwise: Interval) -> Interval:
    either = np.minimum(then[0], otherwise[0]), np.maximum(then[1], otherwise[1])
    low, high = (
        np.where(test[0] == 1, then[end], np.where(test[1] == 0, otherwise[end], either[end])) for end in (0, 1)
    )
    return low, high


def _extreme(lower: Callable[..., Array], upper: Callable[..., Array]) -> Callable[..., Interval]:
    return lambda *values: (
        reduce(lower, (low for low, _ in values)),
        reduce(upper, (high for _, high in values)),
    )


_RULES: dict[str, Callable[..., Interval]] = {
    "-": lambda first, second: (first[0] - second[1], first[1] - second[0]),
    "*": _multiply,
    "/": _divide,
    "^": _power,
    "negate": lambda value: (-value[1], -value[0]),
    "abs": _absolute,
    "sin": _sine,
    "cos": _cosine,
    "tan": _tangent,
    "acos": lambda value: (np.arccos(value[1]), np.arccos(value[0])),
    "hypot": lambda *values: _rising(OPERATIONS["hypot"], *map(_absolute, values)),
    # One known end is enough to bound a maximum from below, or a minimum from above.
    "min": _extreme(np.minimum, np.fmin),
    "max": _extreme(np.fmax, np.maximum),
    "if": _choose,
    "when": lambda _, value: value,
    # A root lies between its limits.
    "root": lambda start, end, *_: (np.minimum(start[0], end[0]), np.maximum(start[1], end[1])),
}
