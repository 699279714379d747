"""The default back end: joins the variables one by one, in batches, best first, with branch and bound.

A row is dropped only if it breaks a condition, if bounds show that every completion of it would, or if
none could enter the ranking. So the result is exact, and no batch outgrows a fixed size.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from hoistwright.formula.graph import Node
from hoistwright.search import plan
from hoistwright.search.budget import Budget
from hoistwright.search.grid import Grid, holds, narrow
from hoistwright.search.ranking import Ranking, smallest
from hoistwright.search.rows import Rows
from hoistwright.search.sieve import Sieve
from hoistwright.search.space import Space

# The first batches are small, to find an incumbent that prunes the later ones.
_FIRST_BATCH_CELLS = 1 << 14
_FIRST_COSTLY_BATCH = 32
_LARGEST_COSTLY_BATCH = 2048
# A careful plan takes about as long as this many rows, so it is made only for a search that has run as long.
_ROWS_BEFORE_REPLANNING = 3_000_000


class _BetterOrder(Exception):
    pass


def search(space: Space, ranking: Ranking, budget: Budget) -> None:
    narrowed = narrow(space, budget)
    if narrowed is not None:
        _Search(*narrowed, space.objectives, ranking, budget).run()


class _Search:
    def __init__(
        self,
        grid: Grid,
        conditions: list[Node],
        objectives: tuple[Node, ...],
        ranking: Ranking,
        budget: Budget,
    ) -> None:
        self.grid = grid
        self.conditions = conditions
        self.objectives = objectives
        self.ranking = ranking
        self.budget = budget
        self.random = np.random.default_rng(0)
        self.order: list[int] = []
        self.first_cells = min(_FIRST_BATCH_CELLS, grid.batch_cells)
        self.work = 0
        self.replan_at = _ROWS_BEFORE_REPLANNING

    def run(self) -> None:
        grid = self.grid
        if not all(holds(item, grid.table) for item in self.conditions if not grid.support(item)):
            return
        self.conditions = [item for item in self.conditions if grid.support(item)]
        sample = plan.random_rows(grid, self.random)
        estimate = plan.independent_estimate(sample, self.conditions, self.objectives)
        if self.ranking.any_will_do:
            # Where witnesses are plentiful, a random sample holds one.
            sieve = self.sieve(grid.open_axes, grid.open_axes)
            self.collect(self.costly_checked(iter([sieve.survivors(sample)]), sieve.costly))
        if not self.ranking.is_settled:
            self.order, _ = plan.cheapest_order(grid.open_axes, plan.join_cost(grid, estimate))
        while not self.ranking.is_settled:
            try:
                self.collect(self.complete_rows())
                return
            except _BetterOrder:
                continue

    def sieve(self, chosen: int, new: int) -> Sieve:
        return Sieve(self.grid, self.conditions, self.objectives, self.ranking, chosen, new)

    def complete_rows(self) -> Iterator[Rows]:
        # A sieve costs as much for ten rows as for a thousand, so the first few axes share one.
        start, order = Rows(self.grid, {}, (1,)), self.order
        while order[1:] and start.count * self.grid.shape[order[0]] * self.grid.shape[order[1]] <= self.first_cells:
            start, order = start.extended(order[0]).where(np.True_), order[1:]
        batches, chosen, sieved = iter([start]), start.chosen, 0
        for axis in order:
            chosen |= 1 << axis
            sieve, sieved = self.sieve(chosen, chosen & ~sieved), chosen
            batches = self.costly_checked(self.joined(batches, axis, sieve), sieve.costly)
        return batches

    def joined(self, batches: Iterator[Rows], axis: int, sieve: Sieve) -> Iterator[Rows]:
        size, most = self.grid.shape[axis], self.grid.batch_cells
        amounts = _doubling(max(self.first_cells // size, 1), max(most // size, 1))
        # Survivors of several parts go on together, since each batch has a fixed cost further on.
        quotas = _doubling(1, max(most // 4, 1), factor=8)
        quota = next(quotas)
        for batch in batches:
            waiting: list[Rows] = []
            for part in self.best_first(batch, amounts):
                self.spend(part.count * size)
                waiting.append(sieve.survivors(part.extended(axis)))
                if sum(rows.count for rows in waiting) >= quota:
                    yield Rows.joined(waiting)
                    waiting, quota = [], next(quotas)
            if waiting:
                yield Rows.joined(waiting)

    def costly_checked(self, batches: Iterator[Rows], conditions: list[Node]) -> Iterator[Rows]:
        if not conditions:
            yield from batches
            return
        amounts = _doubling(_FIRST_COSTLY_BATCH, _LARGEST_COSTLY_BATCH)
        for batch in batches:
            for part in self.best_first(batch, amounts):
                for condition in sorted(conditions, key=lambda node: node.repeats):
                    self.budget.spend(part.count)
                    part = part.where(holds(condition, part.value)) if part.count else part
                yield part

    def best_first(self, rows: Rows, amounts: Iterator[int]) -> Iterator[Rows]:
        """The rows in parts of the given sizes, less those that lose their chance in the meantime."""
        pruned_at = None
        while rows.count:
            if self.ranking.threshold != pruned_at:
                pruned_at = self.ranking.threshold
                rows = rows.where(self.ranking.may_enter(rows.keys(self.objectives)))
                continue
            amount = next(amounts)
            if rows.count <= amount:
                yield rows
                return
            if self.ranking.any_will_do:
                # Witnesses cluster, so a spread of rows meets one sooner than a run of neighbours.
                first = np.arange(amount) * rows.count // amount
            else:
                first = smallest(rows.keys(self.objectives), rows.count, amount)
            yield rows.taken(first)
            rest = np.ones(rows.count, bool)
            rest[first] = False
            rows = rows.where(rest)

    def collect(self, batches: Iterator[Rows]) -> None:
        for rows in batches:
            if rows.count:
                best = rows.taken(smallest(rows.keys(self.objectives), rows.count, self.ranking.size))
                keys = [np.broadcast_to(key, best.shape).tolist() for key in best.keys(self.objectives)]
                self.ranking.offer(zip(*keys, strict=True) if keys else [()])
            if self.ranking.is_settled:
                return

    def spend(self, rows: int) -> None:
        self.budget.spend(rows)
        self.work += rows
        if self.work >= self.replan_at:
            self.replan_at *= 6
            step_cost = plan.join_cost(self.grid, plan.sampled_estimate(self.grid, self.sieve, self.random))
            order, cost = plan.cheapest_order(self.grid.open_axes, step_cost)
            if 2 * cost + self.work < plan.cost_of(self.order, step_cost):
                self.order = order
                raise _BetterOrder


def _doubling(first: int, most: int, factor: int = 2) -> Iterator[int]:
    while True:
        yield min(first, most)
        first = min(first * factor, most)
