"""A catalogue as it was understood."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from hoistwright.formula.operations import Array
from hoistwright.model.rules import SourceFile


@dataclass(frozen=True, eq=False, kw_only=True)
class Catalog:
    file: SourceFile
    names: tuple[str, ...]  # Each is unique.
    lines: tuple[int, ...]  # Where each row stands in the file.
    columns: Mapping[str, Array]  # SI, by the rule file's heading; NaN where a row has no figure.
    headings: tuple[str, ...]  # As the file has them.
    warnings: tuple[str, ...] = ()
