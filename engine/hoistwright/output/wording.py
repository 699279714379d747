"""The sentences of an answer, shared by the terminal, the report and the web page."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from hoistwright.explain import limits
from hoistwright.explain.answers import Answer, Diagnosis
from hoistwright.explain.conflicts import Conflict
from hoistwright.explain.repairs import Repair
from hoistwright.explain.rivals import Loss, NextSmaller
from hoistwright.formula.syntax import Name
from hoistwright.formula.text import formula_text
from hoistwright.model.definitions import CatalogChoice, Value
from hoistwright.model.problem import Problem
from hoistwright.model.rules import Formula
from hoistwright.model.verdict import Outcome, Sides, Verdict
from hoistwright.units.display import digits_to_tell_apart, exact_quantity, format_number, format_quantity

SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">", "==": "=", "!=": "≠"}


def in_words(items: Sequence[str], conjunction: str = "and") -> str:
    return f" {conjunction} ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))


def headline(answer: Answer) -> str:
    problem = answer.problem
    count = (
        f"{problem.combinations:,}"
        if problem.combinations < 10**9
        else f"{problem.combinations:.2g}".replace("e+", "e")
    )
    within = " with your picks" if problem.picks else ""
    if not answer.searched or (problem.combinations == 1 and answer.verdicts):
        verdict = answer.verdicts[0]
        if verdict.failures:
            return f"Rejected: it fails {in_words([outcome.check.name for outcome in verdict.failures])}."
        waived = any(outcome.waiver and not outcome.passed for outcome in verdict.outcomes.values())
        return "Feasible: every binding check holds" + (", under the waivers below." if waived else ".")
    if answer.status == "unknown":
        return "Unknown: the search was stopped before it found a design or proved that there is none."
    if answer.status == "infeasible":
        tried = (
            "the only candidate does not meet"
            if problem.combinations == 1
            else f"none of {count} combinations{within} meets"
        )
        return f"No feasible design: {tried} every check."
    if not answer.proven:
        return "Feasible, but not proven best: the search was stopped early."
    if answer.compared_by:
        names = in_words([formula_text(objective.expression) for objective in answer.compared_by])
        if len(answer.verdicts) == 1:
            return f"Feasible: there is no trade-off. One of {count} combinations{within} is least in both {names}."
        return f"Feasible: the exact trade-off between {names}, among {count} combinations{within}."
    return f"Feasible: proven best of {count} combinations{within}."


def stated_duty(problem: Problem) -> dict[str, str]:
    stated = [name for name in problem.duty if not math.isnan(problem.inputs[name])]
    return {name: problem.rules.inputs[name].show(problem.inputs[name], 6) for name in stated}


def duty_text(problem: Problem) -> str:
    return choices_text(stated_duty(problem))


def picks_text(problem: Problem) -> str:
    return choices_text({pick.name: pick.text for pick in problem.picks.values()})


def part_figures(verdict: Verdict, choice: str) -> str:
    """The catalogue figures of a part that the design rests on."""
    definition = verdict.problem.rules.choices[choice]
    columns = definition.columns.values() if isinstance(definition, CatalogChoice) else ()
    used = [column for column in columns if column.name in verdict.problem.needed]
    return ", ".join(f"{column.heading.replace('_', ' ')} {verdict.show(column.name)}" for column in used)


def percent(share: float | None) -> str:
    """Whole per cent, but never 100 % for something that is off the limit."""
    if share is None:
        return ""
    decimals = next((places for places in range(3) if round(share * 100, places) != 100), 0)
    return f"{share * 100:.{decimals}f} %" if share < 100 else f"{format_number(share * 100, 2)} %"


def status_word(outcome: Outcome) -> str:
    if not outcome.applies:
        return "n/a"
    if outcome.passed:
        return "ok"
    return "waived" if outcome.waiver else "warning" if outcome.check.kind == "advice" else "FAIL"


def sides_text(sides: Sides) -> tuple[str, str]:
    """The value, and the limit with its sign."""
    unit = sides.comparison.unit
    digits = 4 if sides.passed else digits_to_tell_apart(sides.value, sides.limit, unit)
    limit = f"{SIGNS[sides.comparison.operator]} {format_quantity(sides.limit, unit, digits)}"
    return format_quantity(sides.value, unit, digits), limit


def miss_text(outcome: Outcome) -> str:
    """How a check fails, in one sentence."""
    sides = outcome.tightest
    if outcome.cause or sides is None:
        return f"It cannot be evaluated: {outcome.cause}." if outcome.cause else "The condition does not hold."
    value, limit = sides_text(sides)
    side = "too high" if sides.value > sides.limit else "too low"
    gap = f": {format_number(100 * sides.miss, 2)} % {side}" if sides.miss and sides.miss > 1e-9 else ""
    return f"{formula_text(sides.comparison.value.expression)} is {value}, but must be {limit}{gap}."


def working_text(verdict: Verdict, outcome: Outcome) -> str:
    """How the value that misses came about, if it is a named one."""
    side = outcome.tightest.comparison.value.expression if outcome.tightest else None
    value = verdict.problem.rules.definitions.get(side.name) if isinstance(side, Name) else None
    if not isinstance(value, Value):
        return ""
    return f"{value.name} = {formula_text(value.formula)} = {verdict.with_numbers(value.formula)}"


def verdict_warnings(verdict: Verdict) -> list[str]:
    """Waivers and failed advice."""
    notes = []
    for name, outcome in verdict.outcomes.items():
        if outcome.waiver is not None:
            state = "It holds all the same." if outcome.passed else miss_text(outcome)
            notes.append(f'{name} ({outcome.check.kind}) is waived: "{outcome.waiver}" {state}')
        elif outcome.check.kind == "advice" and not outcome.passed:
            says_nothing = outcome.check.why and not outcome.sides and not outcome.cause
            notes.append(
                " ".join(filter(None, [f"{name}:", "" if says_nothing else miss_text(outcome), outcome.check.why]))
            )
    return notes


def conflict_text(conflict: Conflict) -> str:
    names = in_words(conflict.checks)
    if len(conflict.checks) == 1:
        return f"no candidate meets {names}"
    claim = f"{names} cannot {'both' if len(conflict.checks) == 2 else 'all'} hold"
    return claim if conflict.minimal else f"{claim} (time ran out, so some of these may be spare)"


def next_smaller_text(smaller: NextSmaller) -> str:
    return f"The next smaller {smaller.name}, {smaller.text}, fails: {conflict_text(smaller.conflict)}."


def objective_text(verdict: Verdict, objective: Formula, digits: int = 4) -> str:
    return format_quantity(float(verdict.known[objective.node]), objective.unit, digits)


def objectives_text(problem: Problem) -> str:
    return ", then ".join(formula_text(objective.expression) for objective in problem.objectives)


def choices_text(choices: Mapping[str, str]) -> str:
    return ", ".join(f"{name} {text}" for name, text in choices.items())


def loss_text(candidate: Verdict, loss: Loss) -> str:
    if loss.objective is None:
        return "It ties with the best design on every objective; a tie goes to the one listed first."
    node, unit = loss.objective.node, loss.objective.unit
    digits = digits_to_tell_apart(float(candidate.known[node]), float(loss.winner.known[node]), unit)
    own, best = (objective_text(verdict, loss.objective, digits) for verdict in (candidate, loss.winner))
    return f"It loses on {formula_text(loss.objective.expression)}: {own} against {best}."


def repair_text(problem: Problem, repair: Repair) -> str:
    return "; ".join(f"{name} {text} instead of {problem.picks[name].text}" for name, text in repair.changes.items())


def limit_text(limit: limits.Limit) -> str:
    new, old = exact_quantity(limit.si, limit.unit), format_quantity(limit.present, limit.unit, 6)
    subject = f"the limit in {limit.name} at" if limit.is_requirement else limit.name
    return f"{subject} {new} instead of {old}" + ("" if limit.nearest else " (a nearer value may work too)")


def limits_note(diagnosis: Diagnosis) -> str:
    notes = []
    if any(limit.nearest and not limit.is_requirement for limit in diagnosis.limits):
        notes.append(
            f"Each is the nearest {limits.DIGITS}-digit value with a design. "
            "Parts come in steps, so a value farther off need not work."
        )
    if diagnosis.no_help:
        names, reach = in_words(diagnosis.no_help, "or"), 10**limits.DECADES
        notes.append(f"Changing only {names} does not help (inputs were tried up to {reach} times larger and smaller).")
    return " ".join(notes)


def wider_range_texts(diagnosis: Diagnosis) -> list[str]:
    texts = [
        f"A longer series: with {choices_text(extension.picks)}, a design exists. Pick that if it can be had."
        for extension in diagnosis.extensions
    ]
    if diagnosis.closest is not None:
        texts += [
            f"A wider catalogue may help: the closest design already has the largest {name}, "
            f"{diagnosis.closest.show(name)}."
            for name in diagnosis.catalog_ends
        ]
    return texts


def unfinished_text(diagnosis: Diagnosis) -> str:
    return f"Time ran out before this was settled: {'; '.join(diagnosis.unfinished)}. All else above is proven."
