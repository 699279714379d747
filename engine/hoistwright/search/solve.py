"""One interface over the two back ends."""

from __future__ import annotations

import importlib
from dataclasses import dataclass, replace
from typing import Literal

from hoistwright.model.problem import Selection
from hoistwright.search.budget import Budget, Stopped
from hoistwright.search.ranking import Ranking
from hoistwright.search.space import Space

Solver = Literal["vector", "constraint"]


@dataclass(frozen=True)
class Found:
    selections: list[Selection]  # Best first.
    proven: bool  # False if the search was stopped: there may be better ones, or some where none was found.


def find_best(space: Space, budget: Budget, count: int = 1, solver: Solver = "vector") -> Found:
    return _run(space, Ranking(count), budget, solver)


def find_any(space: Space, budget: Budget) -> Selection | None:
    """A candidate that meets the conditions, or None if there is none. Raises Stopped if that stays open."""
    found = _run(space.minimizing(), Ranking(1, any_will_do=True), budget, "vector")
    if not found.selections and not found.proven:
        raise Stopped
    return found.selections[0] if found.selections else None


def _run(space: Space, ranking: Ranking, budget: Budget, solver: Solver) -> Found:
    used = {name for node in (*space.conditions, *space.objectives) for name in node.leaves}
    # Of a variable that nothing depends on, only the first few options can reach the ranking.
    variables = tuple(
        replace(item, positions=item.positions[: ranking.size]) if used.isdisjoint(item.columns) else item
        for item in space.variables
    )
    proven = False
    try:
        back_end = importlib.import_module(f"hoistwright.search.{solver}")
        budget.spend(0)
        back_end.search(replace(space, variables=variables), ranking, budget)
        proven = True
    except KeyboardInterrupt:
        budget.progress.interrupted = True
    except Stopped:
        pass
    names = [variable.name for variable in variables]
    positions = (map(int, entry[len(space.objectives) :]) for entry in ranking.entries)
    return Found([dict(zip(names, row, strict=True)) for row in positions], proven)
