"""Checks a parsed formula's names and dimensions, and turns it into a graph."""

from __future__ import annotations

import math
from collections import ChainMap
from collections.abc import Mapping, MutableMapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from itertools import pairwise

from hoistwright.errors import InputError, suggestion
from hoistwright.formula import kinds
from hoistwright.formula.evaluate import evaluate_point
from hoistwright.formula.graph import Node, bind, constant, in_order, leaf, make, substitute
from hoistwright.formula.kinds import Kind
from hoistwright.formula.syntax import (
    BINDERS,
    Call,
    Chain,
    Expression,
    Name,
    Number,
    Option,
    Power,
    Prefix,
    bound_variable,
)
from hoistwright.formula.text import formula_text
from hoistwright.units.dimension import NUMBER

MAX_FUNCTION_STEPS = 5000
MAX_REPEATS = 20_000

_OF_ANGLE = ("sin", "cos", "tan")
_TO_ANGLE = ("asin", "acos", "atan")
_OF_NUMBER = ("exp", "ln", "log10", "floor", "ceil")
_OF_MANY = ("min", "max", "hypot")
_ARGUMENT_COUNTS = {
    **dict.fromkeys((*_OF_ANGLE, *_TO_ANGLE, *_OF_NUMBER, "sqrt", "abs", "given"), 1),
    **dict.fromkeys(BINDERS, 4),
    "if": 3,
}
BUILT_IN_FUNCTIONS = (*_ARGUMENT_COUNTS, *_OF_MANY)


@dataclass(frozen=True)
class Term:
    node: Node
    kind: Kind


@dataclass(frozen=True)
class Function:
    """A named formula or table. A call puts its arguments in the place of the parameters' leaves."""

    parameters: tuple[Term, ...]
    result: Term


Scope = Mapping[str, Term | Function]


def compile_formula(expression: Expression, scope: Scope) -> Term:
    match expression:
        case Number(_, unit):
            is_zero = not unit.text and expression.si == 0
            return Term(constant(expression.si), replace(kinds.kind_of(unit), is_zero=is_zero))
        case Name(name):
            return _named(name, scope)
        case Option(word):
            raise InputError(f"'{word}' in quotes can only be compared with something that has options.")
        case Prefix("not", operand):
            term = compile_formula(operand, scope)
            return Term(make("not", term.node), kinds.truth(term.kind))
        case Prefix(_, operand):
            term = compile_formula(operand, scope)
            return Term(make("negate", term.node), kinds.numeric(term.kind))
        case Power(base, exponent):
            return _power(compile_formula(base, scope), compile_formula(exponent, scope))
        case Chain() if expression.is_comparison:
            links = zip(pairwise(expression.operands), expression.operators, strict=True)
            nodes = [compare(left, operator, right, scope)[0] for (left, right), operator in links]
            return Term(reduce(lambda first, second: make("and", first, second), nodes), kinds.TRUTH)
        case Chain():
            return _chain(expression, scope)
        case Call():
            return _call(expression, scope)


def compare(left: Expression, operator: str, right: Expression, scope: Scope) -> tuple[Node, Term, Term]:
    """The comparison's node and its two sides."""
    first, second = _side(left, right, scope), _side(right, left, scope)
    if not (first.kind.options and first.kind.options == second.kind.options):
        kinds.common(first.kind, second.kind, "compare")
    elif operator not in ("==", "!="):
        raise InputError("options can only be compared with == or !=.")
    if operator in (">", ">="):
        return make(operator.replace(">", "<"), second.node, first.node), first, second
    return make(operator, first.node, second.node), first, second


def _side(side: Expression, other: Expression, scope: Scope) -> Term:
    opposite = scope.get(other.name) if isinstance(other, Name) else None
    if isinstance(side, Option) and isinstance(opposite, Term) and (options := opposite.kind.options):
        if side.word not in options:
            raise InputError(f"'{side.word}' is not one of the options. {suggestion(side.word, options)}")
        return Term(constant(options.index(side.word)), opposite.kind)
    return compile_formula(side, scope)


def _named(name: str, scope: Scope) -> Term:
    if name == "pi":
        return Term(constant(math.pi), kinds.ANY_NUMBER)
    found = scope.get(name)
    if isinstance(found, Term):
        return found
    if found is not None:
        raise InputError(f"'{name}' is a function. Call it as {name}(...).")
    if any(isinstance(term, Term) and name in term.kind.options for term in scope.values()):
        raise InputError(f"unknown name '{name}'. To compare with that option, put it in quotes.")
    raise InputError(f"unknown name '{name}'. {suggestion(name, scope)}")


def _chain(chain: Chain, scope: Scope) -> Term:
    result = compile_formula(chain.operands[0], scope)
    for position, operator in enumerate(chain.operators, start=1):
        operand = compile_formula(chain.operands[position], scope)
        if operator in ("and", "or"):
            kinds.truth(result.kind)
            kind = kinds.truth(operand.kind)
        elif operator in ("+", "-"):
            if operator == "+" and result.kind.on_scale and operand.kind.on_scale:
                _refuse_added_scale(chain.operands[position - 1 : position + 1])
            kind = kinds.total(result.kind, operand.kind, operator)
        else:
            kind = kinds.product(result.kind, kinds.power(operand.kind, 1 if operator == "*" else -1))
        result = Term(make(operator, result.node, operand.node), kind)
    return result


def _refuse_added_scale(operands: tuple[Expression, ...]) -> None:
    for operand in operands:
        if isinstance(operand, Number):
            raise InputError(
                f"adding {formula_text(operand)} to a temperature would add {operand.si:g} K. "
                "Write a temperature difference in K."
            )


def _power(base: Term, exponent: Term) -> Term:
    _pure(exponent, "an exponent")
    node = make("^", base.node, exponent.node)
    if not node.leaves and _constant_value(base) > 0 and math.isnan(evaluate_point([node], {})[node]):
        raise InputError("a power in this formula is too large to calculate with.")
    if kinds.numeric(base.kind).dimension == NUMBER:
        return Term(node, Kind(angle=0 if base.kind.angle == 0 else None))
    if exponent.node.leaves or not abs(value := _constant_value(exponent)) <= 100:
        raise InputError(
            f"{base.kind.describe()} can only be raised to a fixed, modest power. "
            "Divide it by its unit first, as in (length / (1 mm))^n."
        )
    return Term(node, kinds.power(base.kind, Fraction(value).limit_denominator(10_000)))


def _constant_value(term: Term) -> float:
    return float(evaluate_point([term.node], {})[term.node])


def _pure(term: Term, role: str) -> None:
    if kinds.numeric(term.kind).dimension != NUMBER:
        raise InputError(
            f"{role} must be a pure number, not {term.kind.describe()}. Divide it by a unit, such as (1 mm)."
        )


def _call(call: Call, scope: Scope) -> Term:
    name, count = call.function, len(call.arguments)
    function = scope.get(name)
    if not isinstance(function, Function) and name not in BUILT_IN_FUNCTIONS:
        known = [*BUILT_IN_FUNCTIONS, *(key for key, item in scope.items() if isinstance(item, Function))]
        advice = "Write ln or log10." if name == "log" else suggestion(name, known)
        raise InputError(f"unknown function '{name}'. {advice}")
    wanted = len(function.parameters) if isinstance(function, Function) else _ARGUMENT_COUNTS.get(name)
    if count != (wanted or max(count, 2)):
        raise InputError(f"{name}() takes {wanted or '2 or more'} argument(s), not {count}.")
    if name in BINDERS:
        return _binder(call, scope)
    arguments = [compile_formula(argument, scope) for argument in call.arguments]
    if isinstance(function, Function):
        return _expand(name, function, arguments)
    if name == "given":
        subject = call.arguments[0]
        if not isinstance(subject, Name) or subject.name not in arguments[0].node.leaves:
            raise InputError("given() takes the name of an input or of a catalogue column.")
        return Term(make(name, leaf(subject.name)), kinds.TRUTH)
    return Term(make(name, *(argument.node for argument in arguments)), _result_kind(name, arguments))


def _result_kind(name: str, arguments: list[Term]) -> Kind:
    first = arguments[0].kind
    if name == "if":
        kinds.truth(first)
        then, otherwise = arguments[1].kind, arguments[2].kind
        return then if then == otherwise else kinds.common(then, otherwise, "choose between")
    if name in _OF_MANY:
        return reduce(lambda a, b: kinds.common(a, b, f"take {name}() of"), (term.kind for term in arguments))
    if name == "abs":
        return kinds.numeric(first)
    if name == "sqrt":
        return kinds.power(first, Fraction(1, 2))
    _pure(arguments[0], f"the argument of {name}()")
    if name in _OF_ANGLE and first.angle == 0 and not first.is_zero:
        raise InputError(f"{name}() takes an angle. Give it a unit, such as 30 deg or 0.5 rad.")
    if name in ("floor", "ceil") and first.angle == 1:
        raise InputError(f"{name}() of an angle would round its radians. Divide it by (1 deg) first.")
    return kinds.ANGLE if name in _TO_ANGLE else kinds.ANY_NUMBER


def _expand(name: str, function: Function, arguments: list[Term]) -> Term:
    replacements = {}
    for parameter, argument in zip(function.parameters, arguments, strict=True):
        if not parameter.kind.options:
            kinds.common(parameter.kind, argument.kind, f"match, in the call of {name}(),")
        elif parameter.kind.options != argument.kind.options:
            raise InputError(f"{name}() looks up one of the options {', '.join(parameter.kind.options)}.")
        replacements[parameter.node] = argument.node
    node = substitute(function.result.node, replacements)
    if len(in_order([node])) > MAX_FUNCTION_STEPS:
        raise InputError(f"the call of {name}() takes more than {MAX_FUNCTION_STEPS} steps. Simplify it.")
    return Term(node, function.result.kind)


def _binder(call: Call, scope: Scope) -> Term:
    variable = bound_variable(call)
    if variable is None or variable == "pi" or variable in scope:
        raise InputError(f"the second argument of {call.function}() must be a new name for its variable.")
    start, end = (compile_formula(limit, scope) for limit in call.arguments[2:])
    span = replace(kinds.common(start.kind, end.kind, "run between"), is_zero=False)
    if span.angle == 0 and span.dimension == NUMBER:
        span = kinds.ANY_NUMBER
    own: MutableMapping[str, Term | Function] = {variable: Term(leaf(f"#bound {variable}"), span)}
    body = compile_formula(call.arguments[0], ChainMap(own, dict(scope)))
    node = bind(call.function, body.node, f"#bound {variable}", start.node, end.node)
    if node.repeats > MAX_REPEATS:
        raise InputError("integrals and roots are nested too deeply. Give the inner ones names as values.")
    area = kinds.product(body.kind, span)
    return Term(node, replace(area, angle=None) if call.function == "integral" else span)
