"""Why a feasible candidate is not the best, and why nothing smaller than the best works."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from hoistwright.explain.conflicts import Conflict, find_conflict
from hoistwright.formula.operations import below, equal
from hoistwright.model.problem import Pick
from hoistwright.model.rules import Formula
from hoistwright.model.verdict import Verdict
from hoistwright.search.budget import Budget
from hoistwright.search.designs import confirmed, rank_of
from hoistwright.search.ranking import rank_key
from hoistwright.search.solve import find_best
from hoistwright.search.space import space_of


@dataclass(frozen=True)
class Loss:
    winner: Verdict
    objective: Formula | None  # The first on which they differ. None: tied, and the winner is listed first.


@dataclass(frozen=True)
class NextSmaller:
    name: str
    text: str
    conflict: Conflict


def lost_to(candidate: Verdict, winner: Verdict) -> Loss | None:
    """None if the candidate is the winner, or beats it with parts from outside the series and catalogues."""
    own, other = (rank_key(np.array(verdict.objectives)) for verdict in (candidate, winner))
    for objective, own_key, other_key in zip(candidate.problem.objectives, own, other, strict=True):
        if own_key != other_key:
            return Loss(winner, objective) if other_key < own_key else None
    return None if candidate.selection == winner.selection else Loss(winner, None)


def alternatives(best: Verdict, budget: Budget) -> list[Verdict]:
    """For each open choice, the best design that chooses otherwise; best first. `best` must be proven."""
    problem, space = best.problem, space_of(best.problem)
    found: dict[tuple[float, ...], Verdict] = {}
    for choice in problem.open_choices:
        others = problem.domains[choice][problem.domains[choice] != best.selection[choice]]
        rival = find_best(space.restricted(choice, others), budget)
        for selection in rival.selections if rival.proven else ():
            verdict = confirmed(problem, selection)
            found[rank_of(verdict)] = verdict
    return [found[key] for key in sorted(found)]


def next_smaller(best: Verdict, budget: Budget) -> NextSmaller | None:
    """Why the first objective cannot be one step lower, if it is a choice or column. `best` must be proven."""
    problem = best.problem
    first = problem.folded[problem.objectives[0].node] if problem.objectives else None
    if first is None or first.operation != "leaf":
        return None
    name = first.detail
    choice = name.partition(".")[0]
    domain = problem.domains[choice]
    figures = problem.menus[choice].columns[name][domain]
    smaller = figures[below(figures, best.values[name])]
    if not len(smaller):
        return None
    text = problem.rules.definitions[name].exact(float(smaller.max()))
    pick = Pick(name, text, domain[equal(figures, smaller.max())])
    return NextSmaller(name, text, find_conflict(problem.with_pick(pick), budget))
