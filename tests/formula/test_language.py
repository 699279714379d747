import contextlib
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hoistwright
from hoistwright.formula import intervals
from hoistwright.formula.compiler import compile_formula
from hoistwright.formula.evaluate import evaluate_point
from hoistwright.formula.graph import leaf, make
from hoistwright.formula.parser import parse_formula
from hoistwright.formula.text import formula_text
from support import refusal, si_values


def calculate(text):
    node = compile_formula(parse_formula(text), {}).node
    return float(evaluate_point([node], {})[node])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * 4^2", 50),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("8 / 4 / 2", 1),
        ("1 - 2 - 3", -4),
        ("2 m / 4", 0.5),
        ("12 N/mm^2", 12e6),
        ("60 rpm * 1 m / 2", math.pi),
        ("sin(30 deg) + hypot(3, 4) + log10(1000) + ln(exp(1))", 9.5),
        ("ceil(0.325 m / (5 mm))", 65),
        ("if(1 < 2 < 3, 10, 1 / 0)", 10),
        ("240 mm >= 300 * 0.8 mm", 1),
        ("240 mm > 300 * 0.8 mm", 0),
        ("not 1 > 2 and 2 > 1 or 1 > 3", 1),
        ("integral(x^2, x, 0, 3)", 9),
        ("integral(abs(x - 1), x, 0, 3)", 2.5),
        ("integral(integral(x * y, y, 0, x), x, 0, 2)", 2),
        ("integral(x^2 / x^2, x, -1, 1)", 2),
        ("root(x^2 - 2, x, 0, 2)", math.sqrt(2)),
    ],
)
def test_arithmetic(text, expected):
    assert calculate(text) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 kg + 1 m", "cannot add a mass (kg) and a length (m)"),
        ("6 deg <= 6.5", "Write the angle with its unit"),
        ("1450 rpm <= 25 Hz", "2 pi"),
        ("sin(30)", "takes an angle"),
        ("exp(1 m)", "pure number"),
        ("20 degC + 30 degC", "difference in K"),
        ("max(1, 1,5)", "decimal point"),
        ("9^9^9", "too large"),
        ("__import__('os')", "unknown function"),
        ("1+" * 1000 + "1", "the limit is 2000"),
        ("(" * 51 + "1" + ")" * 51, "nested more than 50"),
    ],
)
def test_refusals(text, cause):
    assert cause in refusal(calculate, text)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("1 / (x - 1)", "division by zero"),
        ("atan(1 / (x - 1)) / (1 rad)", "division by zero"),
        ("sqrt(-x)", "square root of a negative"),
        ("root(t^2 + x, t, 0, 5)", "not bracketed"),
        ("root(1 / (t - x), t, 0, 3)", "not bracketed"),
        ("integral(1 / (t - x), t, 0, 2)", "does not converge"),
        ("steps(x + 5)", "outside the table"),
    ],
)
def test_an_undefined_value_fails_each_check_and_names_its_cause(write, formula, cause):
    rules = f"""
inputs: {{x: {{default: 1}}}}
tables: {{steps: {{rows: {{0: 1, 2: 3}}}}}}
values: {{y: "{formula}"}}
checks: {{low: y <= 1e30, negated: not y > 1e30}}
"""
    [design] = hoistwright.check(write("rules.yaml", rules)).designs
    for check in design.checks.values():
        assert not check.passed
        assert cause in check.cause


def test_tables_and_functions(write):
    rules = """
inputs: {grade: {options: [soft, hard], default: hard}}
tables:
  strength: {by: grade, unit: MPa, rows: {soft: 200, hard: 600}}
  line: {argument: mm, rows: {10: 1, 20: 3}}
  stairs: {argument: mm, between: up_to, rows: {10: 1, 20: 3}}
functions:
  area: {arguments: {d: mm}, formula: pi * d^2 / 4, unit: mm^2}
values:
  force: {formula: strength(grade) * area(2 mm), unit: N}
  between: line(1.25 cm)
  step: stairs(1.25 cm)
  edge: stairs(1 cm)
"""
    values = si_values(hoistwright.check(write("rules.yaml", rules)))
    assert values == pytest.approx({"force": 600 * math.pi, "between": 1.5, "step": 3, "edge": 1})


PIECES = [
    "x",
    "2",
    "1.5 mm",
    "+",
    "-",
    "*",
    "/",
    "^",
    "(",
    ")",
    ",",
    "<=",
    "and",
    "not",
    "max(",
    "if(",
    " ",
    "'a'",
    "°",
]


@given(st.text() | st.lists(st.sampled_from(PIECES), max_size=9).map(" ".join))
def test_any_text_parses_and_reads_back_or_gives_our_own_error(text):
    with contextlib.suppress(hoistwright.InputError):
        tree = parse_formula(text)
        assert parse_formula(formula_text(tree)) == tree
        compile_formula(tree, {})


UNARY = ["sqrt", "exp", "ln", "sin", "cos", "tan", "asin", "acos", "atan", "abs", "negate", "floor", "ceil"]
TRIPLES = st.lists(st.floats(-4, 4, allow_subnormal=False) | st.integers(-3, 3), min_size=3, max_size=3).map(sorted)


@pytest.mark.parametrize("operation", [*UNARY, "+", "-", "*", "/", "^", "min", "max", "hypot"])
@given(TRIPLES, TRIPLES)
def test_bounds_hold_every_defined_value(operation, first, second):
    spans = [first] if operation in UNARY else [first, second]
    node = make(operation, *map(leaf, "ab"[: len(spans)]))
    result = evaluate_point([node], {"a": first[1], "b": second[1]})[node]
    with np.errstate(all="ignore"):
        low, high = intervals.bound(node, [(np.float64(span[0]), np.float64(span[2])) for span in spans])
        slack = 1e-12 * abs(result)
    assert not result < low - slack
    assert not result > high + slack
