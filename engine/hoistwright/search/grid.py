"""A space as a grid with one axis per variable, and tables of whatever depends on few enough of them.

A set of axes is an integer with one bit per axis.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from hoistwright.formula.evaluate import evaluate
from hoistwright.formula.graph import Node, in_order, leaf
from hoistwright.formula.intervals import Interval
from hoistwright.formula.operations import PREDICATES, Array
from hoistwright.search.budget import Budget
from hoistwright.search.space import Space, Variable, conjuncts

# Array sizes, in cells. Larger ones would fall out of the processor's cache.
BATCH_CELLS = 1 << 16
_MASK_CELLS = (1 << 12, 1 << 14, 1 << 17)
_CELLS_IN_MEMORY = 1 << 24


def axes_in(axes: int) -> list[int]:
    return [axis for axis in range(axes.bit_length()) if axes >> axis & 1]


def holds(condition: Node, value: Callable[[Node], Array]) -> Array:
    if condition.operation in PREDICATES:
        return PREDICATES[condition.operation](*map(value, condition.arguments))
    return value(condition) == 1


class Grid:
    def __init__(self, variables: Sequence[Variable], masks: Sequence[Array], batch_cells: int) -> None:
        self.variables = variables
        self.batch_cells = batch_cells
        self.shape = tuple(len(variable.positions) for variable in variables)
        self.open_axes = self.axes_of(self.shape)
        self.masks: dict[int, Array] = {}  # The cells that the tabulated conditions admit, by their axes.
        self._tables: dict[Node, Array] = {}
        self._axis_of_leaf: dict[str, int] = {}
        self._supports: dict[frozenset[str], int] = {}
        self._cells: dict[int, int] = {}
        self._admitted: dict[int, Array] = {}
        self._ranges: dict[tuple[Node, int], Interval] = {}
        for axis, variable in enumerate(variables):
            for name, column in variable.columns.items():
                self._axis_of_leaf[name] = axis
                self._tables[leaf(name)] = self.along(axis, column[variable.positions])
        for mask in masks:
            self.add_mask(mask)

    @staticmethod
    def axes_of(shape: tuple[int, ...]) -> int:
        return sum(1 << axis for axis, size in enumerate(shape) if size > 1)

    def along(self, axis: int, values: Array) -> Array:
        if len(values) == 1:
            return values[0]
        return values.reshape([-1 if other == axis else 1 for other in range(len(self.shape))])

    def support(self, node: Node) -> int:
        """The open axes that a node depends on."""
        axes = self._supports.get(node.leaves)
        if axes is None:
            axes = sum({1 << self._axis_of_leaf[name] for name in node.leaves}) & self.open_axes
            self._supports[node.leaves] = axes
        return axes

    def cells(self, axes: int) -> int:
        if axes not in self._cells:
            self._cells[axes] = math.prod(self.shape[axis] for axis in axes_in(axes))
        return self._cells[axes]

    def fits(self, node: Node, cells: int) -> bool:
        """Whether the node's table takes no more work than `cells` plain evaluations."""
        axes = self.support(node)
        return not axes or node.operation == "leaf" or self.cells(axes) * node.repeats <= cells

    def table(self, node: Node) -> Array:
        if node not in self._tables:
            evaluate([node], self._tables)
        return self._tables[node]

    def add_mask(self, mask: Array) -> None:
        if not mask.all():
            axes = self.axes_of(mask.shape)
            self.masks[axes] = self.masks[axes] & mask if axes in self.masks else mask

    def admitted(self, axes: int) -> list[Array]:
        """Each mask that bears on `axes`, as seen from them: true where some completion is admitted."""
        return [self.projection(own, axes) for own in self.masks if own & axes]

    def projection(self, own: int, axes: int) -> Array:
        key = own << len(self.shape) | own & axes
        if key not in self._admitted:
            self._admitted[key] = self.masks[own].any(axis=tuple(axes_in(own & ~axes)), keepdims=True)
        return self._admitted[key]

    def range(self, node: Node, kept: int) -> Interval:
        """The least and greatest admitted value of a node over all its axes but the kept ones."""
        support = self.support(node)
        key = (node, support & kept)
        if key not in self._ranges:
            table = self.table(node)
            for mask in self.admitted(support):
                table = np.where(mask, table, np.nan)
            others = tuple(axes_in(support & ~kept))
            self._ranges[key] = (
                np.fmin.reduce(table, axis=others, keepdims=True),
                np.fmax.reduce(table, axis=others, keepdims=True),
            )
        return self._ranges[key]


def narrow(space: Space, budget: Budget) -> tuple[Grid, list[Node]] | None:
    """Tabulate the small conditions, and drop each option that one of them rules out (arc consistency).

    Returns the grid and the conditions that were too large, or None if nothing is left.
    """
    pending = conjuncts(space.conditions)
    # A large rule set keeps more arrays alive, so each gets fewer cells.
    share = max(_CELLS_IN_MEMORY // (len(in_order([*pending, *space.objectives])) + 1), 1)
    grid: Grid | None = Grid(space.variables, [], min(BATCH_CELLS, share))
    for cells in _MASK_CELLS:
        if grid is None or 0 in grid.shape:
            return None
        small = [condition for condition in pending if grid.fits(condition, min(cells, 2 * share))]
        for condition in small:
            budget.spend(grid.cells(grid.support(condition)))
            grid.add_mask(holds(condition, grid.table))
        pending = [condition for condition in pending if condition not in small]
        grid = consistent(grid) if small else grid
    return None if grid is None else (grid, pending)


def consistent(grid: Grid) -> Grid | None:
    variables, masks = list(grid.variables), list(grid.masks.values())
    unsettled = True
    while unsettled:
        unsettled = False
        for number in range(len(masks)):
            if not masks[number].any():
                return None
            for axis in axes_in(Grid.axes_of(masks[number].shape)):
                others = tuple(other for other in range(len(variables)) if other != axis)
                alive = masks[number].any(axis=others)
                if not alive.all():
                    variables[axis] = replace(variables[axis], positions=variables[axis].positions[alive])
                    masks = [
                        mask.compress(alive, axis) if mask.ndim and mask.shape[axis] > 1 else mask for mask in masks
                    ]
                    unsettled = True
    return Grid(variables, masks, grid.batch_cells)
