"""Integrals and roots for whole arrays of cases at once. A case that has no trustworthy answer gets NaN."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

import numpy as np

from hoistwright.formula.operations import Array

Function = Callable[..., Array]

_BATCH = 512  # Cases at a time; with the cap on panels, this bounds the memory.
_MAX_PANELS = 64
_MAX_SPLITS = 110
_RULE_POINTS = 9
_ACCURACY = 1e-11
# Off centre, so that a pole in the middle of the range cannot cancel itself.
_SPLIT_AT = 0.47


def integrate(function: Function, *arguments: Array) -> Array:
    """Adaptive Gauss-Lobatto quadrature from `arguments[0]` to `arguments[1]`.

    SciPy supplies the rule, but the panels are split here, case by case: its `tanhsinh` skips over
    undefined points and misjudges kinks, and `quad_vec` lets one bad case spoil the rest.
    """
    return _in_batches(_integrate, function, arguments)


def find_root(function: Function, *arguments: Array) -> Array:
    """Where `function` crosses zero between `arguments[0]` and `arguments[1]`."""
    return _in_batches(_find_root, function, arguments)


def _in_batches(solve: Function, function: Function, arguments: tuple[Array, ...]) -> Array:
    shape = np.broadcast_shapes(*map(np.shape, arguments))
    columns = [np.broadcast_to(argument, shape).ravel() for argument in arguments]
    results = np.full(len(columns[0]), np.nan)
    defined = np.flatnonzero(~np.isnan(columns[0] + columns[1]))
    for first in range(0, len(defined), _BATCH):
        cases = defined[first : first + _BATCH]
        results[cases] = solve(function, *(column[cases] for column in columns))
    return np.where(np.isfinite(results), results, np.nan).reshape(shape)


@cache
def _lobatto_rule() -> tuple[Array, Array]:
    """Points and weights on (0, 1). The ends are sampled so that no step can hide next to them."""
    from scipy.special import eval_legendre, roots_jacobi

    points = np.concatenate([[-1.0], roots_jacobi(_RULE_POINTS - 2, 1, 1)[0], [1.0]])
    weights = 1 / (_RULE_POINTS * (_RULE_POINTS - 1) * eval_legendre(_RULE_POINTS - 1, points) ** 2)
    # A hair inside, since an integrand such as sin(x) / x is undefined at the very end.
    return np.clip((points + 1) / 2, 1e-13, 1 - 1e-13), weights


def _integrate(function: Function, start: Array, end: Array, *captured: Array) -> Array:
    points, weights = _lobatto_rule()

    def areas(cases: Array, left: Array, right: Array) -> Array:
        width = right - left
        samples = function(left[:, None] + width[:, None] * points, *(value[cases, None] for value in captured))
        return width * (samples * weights).sum(axis=1)

    count = len(start)
    totals, settled_size = np.zeros(count), np.zeros(count)
    cases, left, right = np.arange(count), start, end
    # If a first sample is undefined, nothing is known yet, and the halves must not pass as agreeing with it.
    coarse = np.nan_to_num(areas(cases, left, right), nan=np.inf)
    for _ in range(_MAX_SPLITS):
        middle = left + _SPLIT_AT * (right - left)
        first, second = areas(cases, left, middle), areas(cases, middle, right)
        size = abs(first) + abs(second)
        scale = settled_size + np.bincount(cases, size, count)
        # Written so that an undefined panel counts as settled, and carries its NaN into the total.
        unsettled = abs(first + second - coarse) > _ACCURACY * scale[cases]
        totals += np.bincount(cases[~unsettled], (first + second)[~unsettled], count)
        settled_size += np.bincount(cases[~unsettled], size[~unsettled], count)
        # A panel as narrow as the floats allow has not converged, even though its halves will agree.
        exhausted = unsettled & (abs(right - left) <= 1e-13 * abs(middle))
        totals[cases[exhausted]] = np.nan
        totals[np.bincount(cases[unsettled], minlength=count) > _MAX_PANELS] = np.nan
        unsettled &= ~np.isnan(totals[cases])
        cases, left, right, coarse = (
            np.concatenate([one[unsettled], other[unsettled]])
            for one, other in ((cases, cases), (left, middle), (middle, right), (first, second))
        )
        if not len(cases):
            break
    totals[cases] = np.nan
    return totals


def _find_root(function: Function, start: Array, end: Array, *captured: Array) -> Array:
    from scipy.optimize import elementwise

    low, high = np.minimum(start, end), np.maximum(start, end)
    found = elementwise.find_root(function, (low, high), args=captured, maxiter=200)
    # A pole or a step changes sign too, but the function does not come near zero there.
    size = np.maximum(abs(function(low, *captured)), abs(function(high, *captured)))
    return np.where(found.success & (abs(found.f_x) <= 1e-7 * size), found.x, np.nan)
