"""A batch of candidates in which some variables are chosen: exact values for those, bounds for the rest."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from hoistwright.formula import intervals
from hoistwright.formula.evaluate import compute
from hoistwright.formula.graph import Node, in_order
from hoistwright.formula.intervals import Interval
from hoistwright.formula.operations import TOLERANCE, Array
from hoistwright.search.grid import Grid
from hoistwright.search.ranking import rank_key

# Bounds are computed by other operations than the values, so they may be off in the last bits.
_BOUND_SLACK = 1e-12


class Rows:
    """`indices` gives each chosen axis an array of grid indices; together they broadcast to `shape`."""

    def __init__(self, grid: Grid, indices: dict[int, Array], shape: tuple[int, ...]) -> None:
        self.grid = grid
        self.indices = indices
        self.shape = shape
        self.count = math.prod(shape)
        self.chosen = sum(1 << axis for axis in indices)
        self._values: dict[Node, Array] = {}
        self._bounds: dict[Node, Interval] = {}
        self._offsets: dict[tuple[int, ...], Array] = {}
        self._keys: dict[Node, Array] = {}

    @staticmethod
    def joined(batches: Sequence[Rows]) -> Rows:
        first = batches[0]
        if len(batches) == 1:
            return first
        indices = {axis: np.concatenate([rows.indices[axis] for rows in batches]) for axis in first.indices}
        return Rows(first.grid, indices, (sum(rows.count for rows in batches),))

    def extended(self, axis: int) -> Rows:
        """Each row with each option of `axis`. What does not depend on it is still computed once a row."""
        size = self.grid.shape[axis]
        indices = {other: index[:, None] for other, index in self.indices.items()}
        return Rows(self.grid, {**indices, axis: np.arange(size)[None, :]}, (self.count, size))

    def taken(self, rows: Array) -> Rows:
        part = Rows(self.grid, {axis: index[rows] for axis, index in self.indices.items()}, (len(rows),))
        part._keys = {node: key[rows] if np.size(key) > 1 else key for node, key in self._keys.items()}
        return part

    def where(self, keep: Array) -> Rows:
        """The kept rows, as a flat batch."""
        flat = np.flatnonzero(np.broadcast_to(keep, self.shape))
        if len(self.shape) == 1:
            return self if len(flat) == self.count else self.taken(flat)
        *old_axes, new_axis = self.indices
        rows = flat // self.shape[1]
        indices = {axis: self.indices[axis][:, 0][rows] for axis in old_axes}
        return Rows(self.grid, {**indices, new_axis: flat - rows * self.shape[1]}, (len(flat),))

    def gather(self, table: Array) -> Array:
        """Each row's cell of a table over chosen axes."""
        if table.size == 1:
            return table.ravel()[0]
        if table.shape not in self._offsets:
            offset = None
            for axis, size in enumerate(table.shape):
                if size > 1:
                    offset = self.indices[axis] if offset is None else offset * size + self.indices[axis]
            self._offsets[table.shape] = offset
        return table.take(self._offsets[table.shape])

    def value(self, node: Node) -> Array:
        if not self._fetch_value(node):
            compute(in_order([node], self._fetch_value), self._values)
        return self._values[node]

    def _fetch_value(self, node: Node) -> bool:
        if node in self._values:
            return True
        if not node.leaves:  # A constant: the commonest case, and the cheapest to tell.
            self._values[node] = self.grid.table(node)
            return True
        # Looking up a table with fewer cells than there are rows beats computing for each row.
        if self.grid.fits(node, min(self.count, self.grid.batch_cells) * node.repeats // 2):
            self._values[node] = self.gather(self.grid.table(node))
            return True
        return False

    def bounds(self, node: Node) -> Interval:
        with np.errstate(all="ignore"):
            for part in in_order([node], self._fetch_bounds):
                self._bounds[part] = intervals.bound(part, [self._bounds[argument] for argument in part.arguments])
        return self._bounds[node]

    def _fetch_bounds(self, node: Node) -> bool:
        if node in self._bounds:
            return True
        support = self.grid.support(node)
        if not support or (not support & ~self.chosen and node.repeats == 1):
            self._bounds[node] = (self.value(node),) * 2
        elif self.grid.fits(node, self.grid.batch_cells // 4):
            low, high = self.grid.range(node, self.chosen)
            self._bounds[node] = self.gather(low), self.gather(high)
        return node in self._bounds

    def may_hold(self, condition: Node) -> Array:
        """False for the rows that no completion can make satisfy the condition."""
        if condition.operation not in ("<=", "<", "=="):
            return np.True_
        left, right = map(self.bounds, condition.arguments)
        with np.errstate(all="ignore"):
            ruled_out = left[0] > right[1] + 2 * TOLERANCE * abs(right[1])
            if condition.operation == "==":
                ruled_out = ruled_out | (left[1] < right[0] - 2 * TOLERANCE * abs(right[0]))
        return ~ruled_out

    def keys(self, objectives: Sequence[Node]) -> Iterator[Array]:
        """Lower bounds on the ranking keys, computed as they are asked for. Exact once all is chosen."""
        for objective in objectives:
            if objective not in self._keys:
                self._keys[objective] = rank_key(self._least(objective))
            yield self._keys[objective]
        for axis, variable in enumerate(self.grid.variables):
            yield variable.positions[self.indices.get(axis, 0)]

    def _least(self, objective: Node) -> Array:
        if not self.grid.support(objective) & ~self.chosen:
            return self.value(objective)
        low = self.bounds(objective)[0]
        return np.where(np.isfinite(low), low * (1 - _BOUND_SLACK * np.sign(low)), -np.inf)
