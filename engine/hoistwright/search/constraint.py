"""The python-constraint2 back end: backtracking with forward checking, one candidate at a time.

The library gets shortened domains, a variable order and a best-first split, without which it takes minutes.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

import constraint
import numpy as np

from hoistwright.formula.graph import Node
from hoistwright.formula.scalar import compile_scalar
from hoistwright.search import plan
from hoistwright.search.budget import Budget
from hoistwright.search.grid import BATCH_CELLS, Grid, holds
from hoistwright.search.presolve import presolved
from hoistwright.search.ranking import Ranking, rank_key
from hoistwright.search.space import Space, conjuncts

_CALLS_BETWEEN_CLOCK_READS = 256
_CALLS_FOR_ONE_ASSIGNMENT = 10
_REMEMBERED_RESULTS = 50_000

_Compiled = tuple[Callable[..., float], list[int]]  # A callable, and the variables that it takes.


def search(space: Space, ranking: Ranking, budget: Budget) -> None:
    if not all(len(variable.positions) for variable in space.variables):
        return
    nodes = conjuncts(space.conditions)
    conditions = [_compile(node, space, budget) for node in nodes]
    if any(not scope and function() != 1 for function, scope in conditions):
        return
    keys = [_as_key(*_compile(node, space, budget)) for node in space.objectives]
    keys += [(float, [number]) for number in range(len(space.variables))]
    for level in filter(None, (presolved(part, budget) for part in _best_first(space, keys, ranking))):
        order, sharpest_first = _plan(level, nodes)
        backtracking = constraint.OptimizedBacktrackingSolver()
        backtracking.getSortedVariables = lambda *_, order=order: order
        solver = constraint.Problem(backtracking)
        for number, variable in enumerate(level.variables):
            solver.addVariable(number, variable.positions[::-1].tolist())  # It takes values from the end.
        # Callables only: the library would pass a constraint given as text to eval.
        for length in range(1, len(keys) + 1):
            scope = sorted({number for _, own in keys[:length] for number in own})
            if scope:
                solver.addConstraint(_may_enter(keys[:length], scope, ranking), scope)
        for function, scope in (conditions[number] for number in sharpest_first):
            if scope:
                solver.addConstraint(_is_true(function), scope)
        for solution in solver.getSolutionIter() if order else [{}]:
            budget.spend(1)
            ranking.offer([[key(*(solution[number] for number in scope)) for key, scope in keys]])
            if ranking.is_settled:
                return


def _plan(space: Space, conditions: list[Node]) -> tuple[list[int], list[int]]:
    """Orders for the variables and the conditions. The library's own would take minutes on a real machine."""
    grid = Grid(space.variables, [], BATCH_CELLS)
    sample = plan.random_rows(grid, np.random.default_rng(0))
    estimate = plan.independent_estimate(sample, conditions, ())
    supports = {grid.support(condition) for condition in conditions}

    def step_cost(order: list[int], axis: int) -> float:
        # Forward checking tries what is left of each variable that is the last open one of a condition.
        chosen = sum(1 << other for other in (*order, axis))
        last = {support & ~chosen for support in supports if support >> axis & 1}
        tried = sum(estimate([*order, axes.bit_length() - 1]) for axes in last if axes.bit_count() == 1)
        return estimate([*order, axis]) * (_CALLS_FOR_ONE_ASSIGNMENT + tried / estimate(order))

    def pass_rate(number: int) -> float:
        return float(np.mean(holds(conditions[number], sample.value))) if conditions[number].repeats == 1 else 2

    fixed = [axis for axis, size in enumerate(grid.shape) if size == 1]
    return fixed + plan.cheapest_order(grid.open_axes, step_cost)[0], sorted(range(len(conditions)), key=pass_rate)


def _compile(node: Node, space: Space, budget: Budget) -> _Compiled:
    scope = [number for number, item in enumerate(space.variables) if not node.leaves.isdisjoint(item.columns)]
    sources = {
        name: (argument, space.variables[number].columns[name].tolist())
        for argument, number in enumerate(scope)
        for name in node.leaves.intersection(space.variables[number].columns)
    }
    function, calls = compile_scalar(node, sources), itertools.count()
    interval = 1 if node.repeats > 1 else _CALLS_BETWEEN_CLOCK_READS

    @lru_cache(_REMEMBERED_RESULTS)
    def timed(*positions: int) -> float:
        if next(calls) % interval == 0:
            budget.spend(interval)
        return function(*positions)

    return timed, scope


def _as_key(objective: Callable[..., float], scope: list[int]) -> _Compiled:
    return lru_cache(_REMEMBERED_RESULTS)(lambda *at: float(rank_key(np.float64(objective(*at))))), scope


def _is_true(condition: Callable[..., float]) -> Callable[..., bool]:
    return lambda *positions: condition(*positions) == 1


def _may_enter(keys: Sequence[_Compiled], scope: list[int], ranking: Ranking) -> Callable[..., bool]:
    """Branch and bound: a constraint that tightens as the ranking improves."""
    arguments = [(key, [scope.index(number) for number in own]) for key, own in keys]

    def may_enter(*positions: int) -> bool:
        for (key, own), limit in zip(arguments, ranking.threshold or (), strict=False):
            value = key(*[positions[argument] for argument in own])
            if value != limit:
                return value < limit
        return True

    return may_enter


def _best_first(space: Space, keys: list[_Compiled], ranking: Ranking) -> Iterator[Space]:
    """The space, split by rising value of the first objective if that depends on one variable."""
    if not space.objectives or len(keys[0][1]) != 1:
        yield space
        return
    key, [number] = keys[0]
    variable = space.variables[number]
    for value, group in itertools.groupby(sorted(variable.positions.tolist(), key=key), key):
        if ranking.threshold is not None and value > ranking.threshold[0]:
            return
        yield space.restricted(variable.name, np.array(list(group)))
