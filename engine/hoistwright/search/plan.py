"""Chooses the order in which variables are joined, so that few rows are ever made.

The order affects only the time taken, never the answer.
"""

from __future__ import annotations

import heapq
import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from hoistwright.formula.graph import Node
from hoistwright.search.grid import Grid, axes_in, holds
from hoistwright.search.rows import Rows
from hoistwright.search.sieve import Sieve

Estimate = Callable[[list[int]], float]  # How many rows survive once these axes are joined.
StepCost = Callable[[list[int], int], float]  # The work of going on from these axes to that one.

_SAMPLE_ROWS = 1500
_ORDERS_TRIED_A_LEVEL = 35  # Every set of up to seven variables; a beam beyond that.
_OBJECTIVE_PASS_RATE = 0.2  # A guess at what best-first order and the incumbent leave to be joined.


def cheapest_order(axes: int, step_cost: StepCost) -> tuple[list[int], float]:
    """The order of `axes` that costs least, and its cost: a shortest path through sets of axes."""
    queue: list[tuple[float, list[int]]] = [(0.0, [])]
    reached: set[int] = set()
    tried: Counter[int] = Counter()
    while True:
        cost, order = heapq.heappop(queue)
        chosen = _as_set(order)
        if chosen == axes:
            return order, cost
        if chosen not in reached and tried[len(order)] < _ORDERS_TRIED_A_LEVEL:
            reached.add(chosen)
            tried[len(order)] += 1
            for axis in axes_in(axes & ~chosen):
                if chosen | 1 << axis not in reached:
                    heapq.heappush(queue, (cost + step_cost(order, axis), [*order, axis]))


def cost_of(order: list[int], step_cost: StepCost) -> float:
    return sum(step_cost(order[:level], axis) for level, axis in enumerate(order))


def join_cost(grid: Grid, estimate: Estimate) -> StepCost:
    """A join makes every surviving row with every option of the next axis."""
    return lambda order, axis: estimate(order) * grid.shape[axis]


def _as_set(order: Sequence[int]) -> int:
    return sum(1 << axis for axis in order)


def random_rows(grid: Grid, random: np.random.Generator) -> Rows:
    indices = {axis: random.integers(grid.shape[axis], size=_SAMPLE_ROWS) for axis in axes_in(grid.open_axes)}
    return Rows(grid, indices, (_SAMPLE_ROWS,))


def independent_estimate(sample: Rows, conditions: Sequence[Node], objectives: Sequence[Node]) -> Estimate:
    """Quick: takes the conditions to be independent, and knows nothing of what bounds can rule out."""
    grid = sample.grid
    rates = [(axes, np.count_nonzero(mask) / mask.size) for axes, mask in grid.masks.items()]
    for condition in conditions:
        if condition.repeats == 1:
            passed = holds(condition, sample.value)
            rates.append((grid.support(condition), max(np.count_nonzero(passed), 0.5) / passed.size))
    needed = 0
    for objective in objectives:
        needed |= grid.support(objective)
        rates.append((needed, _OBJECTIVE_PASS_RATE))

    @cache
    def survivors(chosen: int) -> float:
        return float(grid.cells(chosen)) * math.prod(rate for axes, rate in rates if axes and not axes & ~chosen)

    return lambda order: survivors(_as_set(order))


def sampled_estimate(grid: Grid, sieve_for: Callable[[int, int], Sieve], random: np.random.Generator) -> Estimate:
    """Slower but true to life: carries a sample of the surviving rows through the real sieves."""
    found: dict[int, tuple[float, Rows]] = {0: (1.0, Rows(grid, {}, (1,)))}

    def estimate(order: list[int]) -> float:
        chosen = _as_set(order)
        if chosen not in found:
            axis = order[-1]
            count, parents = found[_as_set(order[:-1])]
            size = grid.shape[axis]
            if parents.count * size <= _SAMPLE_ROWS:
                sample = parents.extended(axis).where(np.True_)
            else:
                drawn = parents.taken(random.integers(parents.count, size=_SAMPLE_ROWS))
                sample = Rows(grid, {**drawn.indices, axis: random.integers(size, size=drawn.count)}, drawn.shape)
            survivors = sieve_for(chosen, 1 << axis).survivors(sample)
            share = max(survivors.count, 0.3) / sample.count
            found[chosen] = (count * size * share, survivors if survivors.count else sample)
        return found[chosen][0]

    return estimate
