"""A parsed formula. The dimension check, the search and every printed form start from this one tree."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from hoistwright.units.unit import Unit


@dataclass(frozen=True)
class Number:
    text: str
    unit: Unit

    @property
    def si(self) -> float:
        return self.unit.to_si(float(self.text))


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Option:
    """A quoted word, to be compared with an input or choice that has options."""

    word: str


@dataclass(frozen=True)
class Prefix:
    operator: str  # "-" or "not"
    operand: Expression


@dataclass(frozen=True)
class Chain:
    """Operands joined by operators of one precedence. It is flat, so a long sum is not a deep tree."""

    operands: tuple[Expression, ...]
    operators: tuple[str, ...]

    @property
    def is_comparison(self) -> bool:
        return self.operators[0] in COMPARISONS


@dataclass(frozen=True)
class Power:
    base: Expression
    exponent: Expression


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Expression, ...]


Expression = Number | Name | Option | Prefix | Chain | Power | Call

COMPARISONS = ("<=", ">=", "<", ">", "==", "!=")
# From loosest to tightest. `not` binds between `and` and the comparisons.
CHAIN_LEVELS = (("or",), ("and",), COMPARISONS, ("+", "-"), ("*", "/"))
BINDERS = ("integral", "root")  # Their second argument names a variable of the first.


def children(expression: Expression) -> tuple[Expression, ...]:
    match expression:
        case Prefix(_, operand):
            return (operand,)
        case Chain(operands, _) | Call(_, operands):
            return operands
        case Power(base, exponent):
            return (base, exponent)
    return ()


def bound_variable(expression: Expression) -> str | None:
    match expression:
        case Call(function, (_, Name(variable), _, _)) if function in BINDERS:
            return variable
    return None


def names_in(expression: Expression) -> list[str]:
    """The names and functions that a formula refers to, in reading order."""
    return list(dict.fromkeys(_names(expression)))


def _names(expression: Expression) -> Iterator[str]:
    if isinstance(expression, Name):
        yield expression.name
    elif isinstance(expression, Call):
        yield expression.function
    variable = bound_variable(expression)
    for child in children(expression):
        yield from (name for name in _names(child) if name != variable)
