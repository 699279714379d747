"""Charts and scale drawings. Every coordinate is a formula, so a figure shows the design's own numbers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from hoistwright.formula.graph import Node
from hoistwright.model.definitions import Documented
from hoistwright.units.unit import Unit

RUNNING_VARIABLE = "#along"  # The leaf that a chart's curves run over.

ShapeForm = Literal["circle", "rectangle", "line", "dimension", "label"]
LineStyle = Literal["solid", "filled", "hidden", "center"]


@dataclass(frozen=True)
class Axis:
    title: str
    unit: Unit


@dataclass(frozen=True)
class Trace:
    """A curve's or a point's x and y, or a band's two ends."""

    title: str
    first: Node
    second: Node


@dataclass(frozen=True, kw_only=True)
class Chart(Documented):
    start: Node
    end: Node
    x: Axis
    y: Axis
    curves: tuple[Trace, ...]
    points: tuple[Trace, ...]
    bands: tuple[Trace, ...]


@dataclass(frozen=True)
class Outline:
    form: ShapeForm
    lengths: tuple[Node, ...]
    style: LineStyle
    text: str


@dataclass(frozen=True, kw_only=True)
class Drawing(Documented):
    unit: Unit
    shapes: tuple[Outline, ...]


Figure = Chart | Drawing
