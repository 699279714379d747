"""What a search works on: variables, conditions and objectives, with no trace of files or units."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace

from hoistwright.formula.graph import Node
from hoistwright.formula.operations import Array
from hoistwright.model.problem import Problem


@dataclass(frozen=True, eq=False)
class Variable:
    name: str
    positions: Array  # Those still open, rising.
    columns: Mapping[str, Array]  # By leaf name, then by position.


@dataclass(frozen=True, eq=False)
class Space:
    """Candidates rank by the objectives in turn, then by their positions, variable by variable."""

    variables: tuple[Variable, ...]
    conditions: tuple[Node, ...]
    objectives: tuple[Node, ...]

    def restricted(self, name: str, positions: Array) -> Space:
        variables = (replace(item, positions=positions) if item.name == name else item for item in self.variables)
        return replace(self, variables=tuple(variables))

    def requiring(self, *conditions: Node) -> Space:
        return replace(self, conditions=(*self.conditions, *conditions))

    def minimizing(self, *objectives: Node) -> Space:
        return replace(self, objectives=objectives)


def space_of(problem: Problem, checks: Iterable[str] | None = None, freed: Collection[str] = ()) -> Space:
    """The problem's space, under the named binding checks (by default all) and all but the freed picks."""
    variables = tuple(
        Variable(name, problem.domain(name, freed) if freed else problem.domains[name], menu.columns)
        for name, menu in problem.menus.items()
    )
    names = problem.binding if checks is None else checks
    conditions = tuple(problem.folded[problem.binding[name].node] for name in names)
    return Space(variables, conditions, tuple(problem.folded[item.node] for item in problem.objectives))


def conjuncts(conditions: Iterable[Node]) -> list[Node]:
    """Conditions split at `and`, since each part may depend on fewer variables than the whole."""
    found: dict[Node, None] = {}
    stack = list(conditions)[::-1]
    while stack:
        node = stack.pop()
        if node.operation == "and":
            stack += node.arguments[::-1]
        else:
            found[node] = None
    return list(found)
