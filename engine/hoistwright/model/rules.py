"""A machine's rule set."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from hoistwright.errors import Text
from hoistwright.formula.compiler import Scope
from hoistwright.formula.graph import Node
from hoistwright.formula.syntax import Expression, names_in
from hoistwright.model.definitions import CatalogChoice, Choice, Definition, Documented, Input, NamedFunction, Value
from hoistwright.model.figures import Figure
from hoistwright.units.unit import Unit

CheckKind = Literal["safety", "function", "validity", "advice"]
# A pick as it was written: one value, a catalogue row, or a list of either.
WrittenPick = Text | Mapping[Text, Text] | list[Text | Mapping[Text, Text]]


@dataclass(frozen=True)
class Formula:
    expression: Expression
    node: Node
    unit: Unit


@dataclass(frozen=True)
class Comparison:
    """One `value operator limit` of a check."""

    value: Formula
    operator: str
    limit: Formula
    node: Node

    @property
    def unit(self) -> Unit:
        return self.value.unit


@dataclass(frozen=True, kw_only=True)
class Check(Documented):
    rule: Formula
    when: Formula | None = None
    node: Node  # True if the rule holds or does not apply.
    comparisons: tuple[Comparison, ...]  # Empty unless the rule is comparisons joined by `and`.
    kind: CheckKind = "function"
    is_requirement: bool = False  # From the project file, not from the rules.

    @property
    def names_used(self) -> list[str]:
        """The names in its rule, then in its guard."""
        guard = names_in(self.when.expression) if self.when else []
        return list(dict.fromkeys([*names_in(self.rule.expression), *guard]))


@dataclass(frozen=True, kw_only=True)
class Example(Documented):
    given: Mapping[Text, Text]
    pick: Mapping[Text, WrittenPick]
    expect: Mapping[str, float]
    within: float
    fails: tuple[str, ...] | None  # Exactly the checks that reject it, if the example says.


@dataclass(frozen=True, kw_only=True)
class Invariant(Documented):
    claim: Literal["holds", "increasing", "decreasing"]
    formula: Formula
    varied: str | None  # The input, series or column that `formula` rises or falls with.
    when: Formula | None
    given: Mapping[str, float]


@dataclass(frozen=True)
class SourceFile:
    """A file that a result rests on, so that a reader can tell whether it has changed."""

    name: str
    sha256: str
    path: Path | None = None  # None for an upload.


@dataclass(frozen=True, kw_only=True)
class RuleSet:
    name: str
    title: str
    description: str
    sections: tuple[str, ...]  # The titles of its files, parts first.
    definitions: Mapping[str, Definition]  # In the order of the files, parts first.
    choices: Mapping[str, Choice]
    functions: Mapping[str, NamedFunction]
    scope: Scope
    checks: Mapping[str, Check]
    objectives: tuple[Formula, ...]
    summary: tuple[str, ...]
    cautions: tuple[str, ...]
    not_checked: tuple[str, ...]
    examples: tuple[Example, ...]
    invariants: tuple[Invariant, ...]
    figures: tuple[Figure, ...]  # Drawings first.
    files: tuple[SourceFile, ...]

    @cached_property
    def inputs(self) -> Mapping[str, Input]:
        return {name: item for name, item in self.definitions.items() if isinstance(item, Input)}

    @property
    def inputs_by_need(self) -> list[Input]:
        """Those that are required, then the rest of the duty, then the assumptions."""
        return sorted(self.inputs.values(), key=lambda item: (not item.required, not item.duty))

    @property
    def catalog_choices(self) -> Mapping[str, CatalogChoice]:
        return {name: item for name, item in self.choices.items() if isinstance(item, CatalogChoice)}

    def key_figures(self, otherwise_last: int) -> Sequence[str]:
        """The summary, or if the rules state none, that many of the last values."""
        values = [name for name, item in self.definitions.items() if isinstance(item, Value)]
        return self.summary or values[-otherwise_last:]
