"""Everything that can reject a row once one more variable is chosen, cheapest and sharpest first."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from hoistwright.formula.graph import Node
from hoistwright.formula.operations import Array
from hoistwright.search.grid import Grid, holds
from hoistwright.search.ranking import Ranking
from hoistwright.search.rows import Rows

# With fewer completions than this, trying them all is quicker than bounding them.
_WORTH_BOUNDING = 20_000
_LONGEST_REST = 16


@dataclass
class _Test:
    condition: Node
    is_exact: bool
    pass_rate: float = 0.5
    idle_turns: int = 0
    rest: int = 0

    def apply(self, rows: Rows) -> Array:
        passed = holds(self.condition, rows.value) if self.is_exact else rows.may_hold(self.condition)
        self.pass_rate = np.count_nonzero(passed) / passed.size
        if not self.is_exact:
            # A bound is only a shortcut. One that rejects nothing is tried less and less often.
            self.idle_turns = min(2 * self.idle_turns + 1, _LONGEST_REST) if self.pass_rate > 0.95 else 0
            self.rest = self.idle_turns
        return passed


class Sieve:
    def __init__(
        self,
        grid: Grid,
        conditions: Sequence[Node],
        objectives: Sequence[Node],
        ranking: Ranking,
        chosen: int,
        new: int,
    ) -> None:
        """`chosen` includes the `new` axes. Conditions that do not depend on those were sieved before."""
        self.objectives = objectives
        self.ranking = ranking
        self.completions = grid.cells(grid.open_axes & ~chosen)
        masks = (grid.projection(axes, chosen) for axes in grid.masks if axes & new)
        self.masks = [mask for mask in masks if not mask.all()]
        self.tests: list[_Test] = []
        self.costly: list[Node] = []  # With integrals or roots; the caller takes these in small batches.
        for condition in conditions:
            support = grid.support(condition)
            if support & new or (not support and chosen == new):
                is_decided = not support & ~chosen
                self.tests.append(_Test(condition, is_decided and condition.repeats == 1))
                if is_decided and condition.repeats > 1:
                    self.costly.append(condition)

    def survivors(self, rows: Rows) -> Rows:
        keep = np.True_
        for mask in self.masks:
            keep = keep & rows.gather(mask)
        rows, keep = _compacted(rows, keep)
        if self.ranking.threshold is not None and rows.count:
            rows, keep = _compacted(rows, keep & self.ranking.may_enter(rows.keys(self.objectives)))
        self.tests.sort(key=lambda test: test.pass_rate + 0.3 * (not test.is_exact))
        for test in self.tests:
            if not rows.count:
                break
            if test.rest:
                test.rest -= 1
            elif test.is_exact or rows.count * self.completions * test.condition.repeats > _WORTH_BOUNDING:
                rows, keep = _compacted(rows, keep & test.apply(rows))
        return rows.where(keep)


def _compacted(rows: Rows, keep: Array) -> tuple[Rows, Array]:
    """Dropping rows loses what was computed for them, so it waits until most are gone."""
    if np.count_nonzero(keep) < 0.4 * keep.size:
        return rows.where(keep), np.True_
    return rows, keep
