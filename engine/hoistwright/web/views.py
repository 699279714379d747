"""What the page is told about a machine and about an answer."""

from __future__ import annotations

from hoistwright.explain.answers import Answer
from hoistwright.formula.text import formula_text
from hoistwright.model.definitions import CatalogChoice, Input
from hoistwright.model.problem import Menu, Problem
from hoistwright.output.as_json import Json
from hoistwright.output.figures.pictures import data_address, pictures
from hoistwright.output.overview import overview
from hoistwright.units.display import unit_symbol

_LONGEST_LIST = 1500  # A longer menu is typed into, not listed.


def form_json(problem: Problem) -> Json:
    rules = problem.rules
    inputs = rules.inputs_by_need
    return {
        "title": rules.title,
        "description": rules.description,
        "inputs": list(map(_input, inputs)),
        "choices": [_choice(problem, menu) for menu in problem.menus.values()],
        "checks": [{"name": name, "label": check.label} for name, check in rules.checks.items()],
    }


def _input(item: Input) -> Json:
    if item.default is not None:
        hint = item.show(item.default, 6)
    elif item.otherwise is not None:
        hint = formula_text(item.otherwise) if not item.node.leaves - {item.name} else "by formula"
    else:
        hint = f"such as {item.example}" if item.required else "optional"
    return {
        "name": item.name,
        "label": item.label,
        "required": item.required,
        "duty": item.duty,
        "options": list(item.options),
        "hint": hint,
        "source": item.source,
    }


def _choice(problem: Problem, menu: Menu) -> Json:
    listed = range(menu.listed if menu.listed <= _LONGEST_LIST else 0)
    choice, catalog = menu.choice, menu.catalog
    described: Json = {"name": choice.name, "label": choice.label, "options": list(map(menu.label, listed))}
    if catalog is None or not isinstance(choice, CatalogChoice):
        return described
    columns = [{"name": "name", "label": "Name", "unit": "", "needed": True}] + [
        {"name": key, "label": column.label, "unit": unit_symbol(column.unit), "needed": column.name in problem.needed}
        for key, column in choice.columns.items()
    ]
    for column in columns:
        source, fault = catalog.sources.get(str(column["name"])), catalog.faults.get(str(column["name"]))
        column["heading"] = source.heading if source else ""
        column["fault"] = f"{fault.where}: {fault.cause}" if fault else ""
    table = {"rows": len(catalog.names), "form": catalog.form, "headings": list(catalog.headings), "columns": columns}
    return described | {"catalog": table}


def answer_view(answer: Answer) -> Json:
    figures = pictures(answer.shown) if answer.shown else []
    return overview(answer) | {
        "figures": [
            {"title": item["title"], "why": item["why"], "image": data_address(item["svg"])} for item in figures
        ]
    }
