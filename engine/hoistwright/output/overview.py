"""An answer in words and rows, as the report's first pages and the web page both show it."""

from __future__ import annotations

from hoistwright.explain.answers import Answer, Diagnosis
from hoistwright.explain.rivals import Loss, lost_to
from hoistwright.formula.text import formula_text
from hoistwright.model.verdict import Outcome, Verdict
from hoistwright.output import wording
from hoistwright.output.as_json import Json, all_warnings
from hoistwright.units.display import exact_quantity
from hoistwright.units.numbers import beyond_doubt

_KEY_FIGURES_BY_DEFAULT = 8


def overview(answer: Answer) -> Json:
    problem, shown = answer.problem, answer.shown
    duty = wording.stated_duty(problem)
    return {
        "title": problem.title,
        "machine": problem.rules.name,
        "status": answer.status,
        "headline": wording.headline(answer),
        "duty": [{"label": problem.rules.inputs[name].label, "text": text} for name, text in duty.items()],
        "is_closest": shown is not None and not answer.verdicts,
        "parts": _parts(shown) if shown else [],
        "key_figures": _key_figures(shown) if shown else [],
        "checks": [check_row(shown, outcome) for outcome in shown.outcomes.values()] if shown else [],
        "warnings": all_warnings(answer),
        "not_checked": list(problem.rules.not_checked),
        "next_smaller": wording.next_smaller_text(answer.next_smaller) if answer.next_smaller else "",
        "alternatives": _alternatives(answer),
        **_diagnosis(answer, answer.diagnosis or Diagnosis()),
    }


def _part_text(verdict: Verdict, name: str) -> str:
    return verdict.show(name, 6) if name in verdict.values else verdict.choices[name]


def _parts(verdict: Verdict) -> list[Json]:
    problem = verdict.problem
    return [
        {
            "name": name,
            "label": menu.choice.label,
            "text": _part_text(verdict, name),
            "pick": verdict.choices[name],
            "figures": wording.part_figures(verdict, name),
            "is_picked": name in problem.picks and len(problem.domains[name]) == 1,
        }
        for name, menu in problem.menus.items()
    ]


def _key_figures(verdict: Verdict) -> list[Json]:
    rules = verdict.problem.rules
    names = rules.key_figures(_KEY_FIGURES_BY_DEFAULT)
    return [{"label": rules.definitions[name].label, "text": verdict.show(name)} for name in names]


def check_row(verdict: Verdict, outcome: Outcome) -> Json:
    check = outcome.check
    value, limit = wording.sides_text(outcome.tightest) if outcome.tightest else ("", "")
    return {
        "name": check.name,
        "label": check.label,
        "kind": check.kind,
        "word": wording.status_word(outcome),
        "value": value,
        "limit": limit,
        "utilization": outcome.utilization,
        "percent": wording.percent(outcome.utilization),
        "governs": verdict.feasible and any(other.check is check for other in verdict.governing),
        "miss": "" if outcome.passed else wording.miss_text(outcome),
        "rule": formula_text(check.rule.expression),
        "numbers": verdict.with_numbers(check.rule.expression, 5),
        "why": check.why,
        "source": check.source,
    }


def _alternatives(answer: Answer) -> list[Json]:
    rows = []
    if answer.diagnosis is not None and (loss := answer.diagnosis.loss) is not None:
        reason = wording.loss_text(answer.verdicts[0], loss).replace("It ", "The design shown ", 1)
        rows.append(_rival(answer.verdicts[0], loss.winner, f"The best without your picks. {reason}"))
    for rival in answer.alternatives:
        best = answer.verdicts[0]
        rows.append(_rival(best, rival, wording.loss_text(rival, lost_to(rival, best) or Loss(best, None))))
    return rows


def _rival(shown: Verdict, rival: Verdict, reason: str) -> Json:
    changed = {name: text for name, text in rival.choices.items() if text != shown.choices[name]}
    shown_as = {name: _part_text(rival, name) for name in changed}
    return {"text": wording.choices_text(shown_as), "changes": changed, "reason": reason}


def _diagnosis(answer: Answer, diagnosis: Diagnosis) -> Json:
    problem, conflict = answer.problem, None if answer.verdicts else answer.conflict
    checks = [problem.checks[name] for name in conflict.checks] if conflict else []
    notes = [wording.limits_note(diagnosis), wording.unfinished_text(diagnosis) if diagnosis.unfinished else ""]
    wider = wording.wider_range_texts(diagnosis)
    return {
        "conflict": wording.conflict_text(conflict) if conflict else "",
        "conflict_checks": [
            {"label": check.label, "rule": formula_text(check.rule.expression), "why": check.why} for check in checks
        ],
        "repairs": [
            {"text": wording.repair_text(problem, repair), "changes": dict(repair.changes)}
            for repair in diagnosis.repairs
        ],
        "limits": [
            {
                "text": wording.limit_text(limit),
                "given": {}
                if limit.is_requirement
                else {limit.name: beyond_doubt(exact_quantity(limit.si, limit.unit))},
            }
            for limit in diagnosis.limits
        ],
        "wider": [
            {"text": text, "changes": dict(diagnosis.extensions[place].picks) if diagnosis.extensions[place:] else {}}
            for place, text in enumerate(wider)
        ],
        "notes": list(filter(None, notes)),
    }
