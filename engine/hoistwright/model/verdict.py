"""Judges one candidate: every value and every check, from a single evaluation."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from hoistwright.formula.causes import describe_fault, path_to_fault
from hoistwright.formula.evaluate import evaluate_point
from hoistwright.formula.graph import Node
from hoistwright.formula.operations import Array
from hoistwright.formula.syntax import Expression, names_in
from hoistwright.formula.text import formula_text
from hoistwright.model.definitions import Definition, Value
from hoistwright.model.problem import Problem, Selection
from hoistwright.model.rules import Check, Comparison, Formula

GOVERNING_UTILIZATION = 0.95


@dataclass(frozen=True)
class Sides:
    comparison: Comparison
    value: float
    limit: float
    passed: bool

    @property
    def utilization(self) -> float | None:
        """Demand over capacity: 1 at the limit. None where a ratio would mean nothing."""
        operator, unit = self.comparison.operator, self.comparison.unit
        # On the scale shown, so that 45 degC is half of 90 degC.
        value, limit = unit.from_si(self.value), unit.from_si(self.limit)
        small, large = (value, limit) if operator.startswith("<") else (limit, value)
        if operator in ("==", "!=") or not small * large > 0:
            return 0.0 if operator[0] == "<" and value == 0 < limit else None
        return small / large if large > 0 else large / small

    @property
    def miss(self) -> float | None:
        """How far the value is from the limit, as a share of the limit."""
        limit = self.comparison.unit.from_si(self.limit)
        gap = abs(self.comparison.unit.from_si(self.value) - limit)
        return gap / abs(limit) if limit and math.isfinite(gap) else None


@dataclass(frozen=True)
class Outcome:
    check: Check
    passed: bool
    applies: bool
    sides: tuple[Sides, ...]
    cause: str | None  # Why it could not be evaluated.
    waiver: str | None

    @property
    def is_binding(self) -> bool:
        return self.check.kind != "advice" and self.waiver is None

    @property
    def rejects(self) -> bool:
        return self.is_binding and not self.passed

    @property
    def tightest(self) -> Sides | None:
        return max(self.sides, key=lambda side: (not side.passed, side.utilization or 0), default=None)

    @property
    def utilization(self) -> float | None:
        return self.tightest.utilization if self.tightest else None


@dataclass(frozen=True, eq=False)
class Verdict:
    problem: Problem
    selection: Selection
    known: Mapping[Node, Array]

    @cached_property
    def choices(self) -> Mapping[str, str]:
        return {name: menu.label(self.selection[name]) for name, menu in self.problem.menus.items()}

    @cached_property
    def values(self) -> Mapping[str, float]:
        """SI, and NaN where undefined."""
        return {name: float(self.known[item.node]) for name, item in self.problem.rules.definitions.items()}

    @cached_property
    def outcomes(self) -> Mapping[str, Outcome]:
        return {name: self._outcome(check) for name, check in self.problem.checks.items()}

    @property
    def objectives(self) -> list[float]:
        return [float(self.known[objective.node]) for objective in self.problem.objectives]

    @property
    def failures(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes.values() if outcome.rejects]

    @property
    def feasible(self) -> bool:
        return not self.failures

    @cached_property
    def governing(self) -> list[Outcome]:
        """The binding checks with almost no margin left, or else the one with the least."""
        rated = [item for item in self.outcomes.values() if item.is_binding and item.utilization is not None]
        rated.sort(key=lambda outcome: -(outcome.utilization or 0))
        return [item for item in rated if (item.utilization or 0) >= GOVERNING_UTILIZATION] or rated[:1]

    def show(self, name: str, digits: int = 4) -> str:
        return self.problem.rules.definitions[name].show(self.values[name], digits)

    def with_numbers(self, expression: Expression, digits: int = 4) -> str:
        names = [name for name in names_in(expression) if name in self.values]
        return formula_text(expression, {name: self.show(name, digits) for name in names})

    def cause(self, node: Node) -> str | None:
        """Why a node is undefined, or None if it is not."""
        if not math.isnan(self.known[node]):
            return None
        path = path_to_fault(node, self.known)
        fault = describe_fault(path[-1], self.known)
        holder = next((self._values_by_node[step] for step in reversed(path) if step in self._values_by_node), None)
        if holder is None or path[-1].operation == "leaf":
            return fault
        if holder.if_undefined:
            return f"{holder.if_undefined.rstrip('.')} ({holder.name} is undefined)"
        return f"{holder.name} meets {fault}"

    @cached_property
    def _values_by_node(self) -> Mapping[Node, Value]:
        return {item.node: item for item in self.problem.rules.definitions.values() if isinstance(item, Value)}

    def _outcome(self, check: Check) -> Outcome:
        known = self.known
        applies = check.when is None or bool(known[check.when.node] != 0)
        sides = tuple(
            Sides(
                part,
                float(known[part.value.node]),
                float(known[part.limit.node]),
                bool(known[part.node] == 1),
            )
            for part in (check.comparisons if applies else ())
        )
        passed = bool(known[check.node] == 1)
        return Outcome(check, passed, applies, sides, self.cause(check.node), self.problem.waivers.get(check.name))


def judge(problem: Problem, selection: Selection) -> Verdict:
    named: list[Definition | Check | Formula] = [
        *problem.rules.definitions.values(),
        *problem.checks.values(),
        *problem.objectives,
    ]
    return Verdict(problem, selection, evaluate_point([item.node for item in named], problem.leaves(selection)))
