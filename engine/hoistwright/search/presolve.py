"""Drops the options that no feasible candidate uses, for a solver that cannot reason with bounds."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from hoistwright.formula.graph import in_order
from hoistwright.search.budget import Budget
from hoistwright.search.grid import axes_in, consistent, narrow
from hoistwright.search.rows import Rows
from hoistwright.search.space import Space


def presolved(space: Space, budget: Budget) -> Space | None:
    """The space with shorter domains, or None if it has no feasible candidate."""
    narrowed = narrow(space, budget)
    if narrowed is None:
        return None
    grid, conditions = narrowed
    implied = []
    for condition in conditions:
        # A condition too large to tabulate still implies something for each of its smaller parts.
        for axes in {grid.support(node) for node in in_order([condition]) if grid.fits(node, grid.batch_cells)}:
            indices = {axis: grid.along(axis, np.arange(grid.shape[axis])) for axis in axes_in(axes)}
            shape = tuple(size if axes >> axis & 1 else 1 for axis, size in enumerate(grid.shape))
            mask = np.broadcast_to(Rows(grid, indices, shape).may_hold(condition), shape)
            for admitted in grid.admitted(axes):
                mask = mask & admitted
            implied.append(mask)
    for mask in implied:
        grid.add_mask(mask)
    shortened = consistent(grid)
    return None if shortened is None else replace(space, variables=tuple(shortened.variables))
