"""All of a design's figures, ready to embed."""

from __future__ import annotations

import base64

from hoistwright.model.figures import Chart
from hoistwright.model.verdict import Verdict
from hoistwright.output.as_json import Json
from hoistwright.output.figures.charts import chart_svg
from hoistwright.output.figures.drawings import drawing_svg


def pictures(verdict: Verdict) -> list[Json]:
    """A figure of which nothing is defined for this design is left out."""
    found = []
    for figure in verdict.problem.rules.figures:
        svg = chart_svg(figure, verdict) if isinstance(figure, Chart) else drawing_svg(figure, verdict)
        if svg is not None:
            section = figure.section if isinstance(figure, Chart) else None
            found.append({"title": figure.label, "why": figure.why, "section": section, "svg": svg.decode()})
    return found


def data_address(svg: str) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()
