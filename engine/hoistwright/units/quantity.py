"""Reads a quantity for a purpose: the unit that is wanted decides what the text may mean."""

from __future__ import annotations

import math
from dataclasses import dataclass

from hoistwright.errors import InputError
from hoistwright.units.dimension import ACCELERATION, FORCE, MASS, NUMBER, RATE
from hoistwright.units.display import format_quantity
from hoistwright.units.numbers import DecimalMark, split_number
from hoistwright.units.unit import Unit, parse_unit

GRAVITY = 9.81  # m/s^2, for a load typed as a weight where a mass is wanted, and the reverse.


@dataclass(frozen=True)
class Reading:
    si: float
    unit: Unit  # As typed, and scaled so that it converts to the wanted kind of quantity.
    notes: tuple[str, ...] = ()


def read_quantity(
    text: str, wanted: Unit, *, bare: Unit | None = None, decimal_mark: DecimalMark | None = None
) -> Reading:
    """`text` as a quantity of the same kind as `wanted`. A number without a unit is in `bare`, if any."""
    number = split_number(text, decimal_mark)
    notes = [number.doubt] if number.doubt else []
    if number.rest in ("1", "-"):
        raise InputError(f"cannot read '{text}' as one number.")
    if number.is_ratio and (wanted.dimension != NUMBER or wanted.angle):
        raise InputError(f"'{text}' is a ratio, but {wanted.describe()} is needed.")
    if number.fraction and wanted.dimension != NUMBER and not _is_common_fraction(*number.fraction):
        raise two_values_error(text)
    if number.rest:
        unit = read_unit_for(number.rest, wanted)
    elif bare is not None:
        unit = bare
    else:
        unit = _unit_of_bare_number(text, number.value, wanted)
        if wanted.text == "%" and number.value:
            notes.append(f"'{text}' was read as {format_quantity(number.value, wanted)}.")
    si = unit.to_si(number.value)
    if not math.isfinite(si) or not math.isfinite(wanted.from_si(si)):
        raise InputError(f"'{text}' is too large to calculate with.")
    if number.rest and changes_mass_and_weight(unit):
        meaning = "the mass of that weight" if wanted.dimension == MASS else "the weight of that mass"
        notes.append(f"'{text}' was read as {meaning}, {format_quantity(si, wanted)} (g = {GRAVITY} m/s²).")
    return Reading(si, unit, tuple(notes))


def _is_common_fraction(above: float, below: float) -> bool:
    return above.is_integer() and below.is_integer() and above < below <= 64


def two_values_error(text: str) -> InputError:
    return InputError(f"'{text}' may be a fraction or two values. Write the one that you mean, as a decimal.")


def read_unit_for(text: str, wanted: Unit) -> Unit:
    """The unit `text`, checked to measure what `wanted` measures."""
    if wanted.is_shaft_speed and text.replace(" ", "").lower() == "g/min":
        text = "giri/min"
    if wanted.dimension == ACCELERATION and text == "g":
        return Unit(text, GRAVITY, ACCELERATION)
    unit = parse_unit(text)
    if {unit.dimension, wanted.dimension} == {MASS, FORCE}:
        factor = unit.factor * GRAVITY if unit.dimension == MASS else unit.factor / GRAVITY
        return Unit(text, factor, wanted.dimension, pint_name=unit.pint_name)
    if wanted.is_shaft_speed and unit.dimension == RATE and unit.angle != 1:
        raise InputError(f"'{text}' may count turns or radians. Give a shaft speed in rpm or rad/s.")
    if unit.dimension != wanted.dimension or (wanted.dimension.is_number_or_rate and unit.angle != wanted.angle):
        way_out = f"Give it in {wanted.text}, for example." if wanted.text else "Leave the unit out."
        raise InputError(f"'{text}' measures {unit.describe()}, but {wanted.describe()} is needed. {way_out}")
    return unit


def changes_mass_and_weight(unit: Unit) -> bool:
    """Whether `read_unit_for` made this unit turn a mass into its weight, or the reverse."""
    return unit.dimension in (MASS, FORCE) and parse_unit(unit.text).dimension != unit.dimension


def _unit_of_bare_number(text: str, value: float, wanted: Unit) -> Unit:
    if value == 0 and not wanted.offset:
        return wanted
    is_pure = wanted.dimension == NUMBER and not wanted.angle
    if not is_pure or (wanted.text == "%" and abs(value) > 1):
        raise InputError(f"'{text}' needs a unit. Write {text.strip()} {wanted.text} if that is what you mean.")
    return parse_unit("")
