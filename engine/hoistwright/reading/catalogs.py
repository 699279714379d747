"""Reads a catalogue: a table with a `name` column and units in its headings."""

from __future__ import annotations

import csv
import io
import re

import numpy as np

from hoistwright.errors import InputError, Location, Text, blaming, listing
from hoistwright.model.catalog import Catalog
from hoistwright.model.definitions import CatalogChoice, Column
from hoistwright.reading import files
from hoistwright.reading.scalars import read_value
from hoistwright.reading.schema import CatalogEntry
from hoistwright.units.quantity import read_unit_for

MAX_CATALOG_BYTES = 20 * files.MEGABYTE


def read_catalog(content: bytes, name: str, choice: CatalogChoice, entry: CatalogEntry) -> Catalog:
    header, *rows = csv.reader(io.StringIO(files.decode(content, name)))
    found = {}
    for position, heading in enumerate(header):
        match = re.fullmatch(r"\s*(.*?)\s*(?:\[(.*)\])?\s*", heading, re.DOTALL)
        assert match
        found[match[1]] = (position, match[2])
    if "name" not in found:
        raise InputError("the catalogue needs a `name` column.", Location(name, 1))
    columns = {}
    for heading, column in choice.columns.items():
        if heading in found:
            position, unit_text = found[heading]
            with blaming(Location(name, 1), column.name):
                unit = read_unit_for(unit_text, column.unit) if unit_text else None
            cells = [Text(row[position], Location(name, line)) for line, row in enumerate(rows, start=2)]
            columns[heading] = np.array([read_value(cell, column, [], bare=unit) if cell else np.nan for cell in cells])
    return Catalog(
        file=files.fingerprint(content, name),
        names=tuple(row[found["name"][0]] for row in rows),
        lines=tuple(range(2, len(rows) + 2)),
        columns=columns,
        headings=tuple(header),
    )


def missing_column(catalog: Catalog, column: Column, users: str) -> InputError:
    return InputError(
        f"there is no column '{column.heading}', which is needed by {users}. "
        f"The headings are: {listing(catalog.headings, 30)}.",
        Location(catalog.file.name, 1),
    )
