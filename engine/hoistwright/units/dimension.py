"""Physical dimensions, and their names for messages."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction

BASE_UNITS = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K", "[current]": "A"}


@dataclass(frozen=True)
class Dimension:
    """Exponents in the order of BASE_UNITS."""

    exponents: tuple[Fraction | int, ...]

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __pow__(self, power: Fraction | int) -> Dimension:
        return Dimension(tuple(exponent * power for exponent in self.exponents))

    @property
    def is_number_or_rate(self) -> bool:
        """Only in these can a radian hide: elsewhere, as in omega * radius, it drops out."""
        mass, length, _, temperature, current = self.exponents
        return not (mass or length or temperature or current)

    @property
    def si_unit(self) -> str:
        if self in _NAMED:
            return _NAMED[self][1]
        return "*".join(
            unit if exponent == 1 else f"{unit}^{float(exponent):g}"
            for unit, exponent in zip(BASE_UNITS.values(), self.exponents, strict=True)
            if exponent
        )

    def describe(self, angular: bool = False) -> str:
        if angular and self in (NUMBER, RATE):
            return "an angle" if self == NUMBER else "a shaft speed"
        if self not in _NAMED:
            return f"a quantity in {self.si_unit}"
        name, unit = _NAMED[self]
        return f"{name} ({unit})" if unit else name


def _dimension(mass: int = 0, length: int = 0, time: int = 0, temperature: int = 0) -> Dimension:
    return Dimension((mass, length, time, temperature, 0))


NUMBER = _dimension()
MASS = _dimension(mass=1)
RATE = _dimension(time=-1)
ACCELERATION = _dimension(length=1, time=-2)
FORCE = MASS * ACCELERATION
TEMPERATURE = _dimension(temperature=1)

_NAMED = {
    NUMBER: ("a pure number", ""),
    MASS: ("a mass", "kg"),
    RATE: ("a frequency", "1/s"),
    ACCELERATION: ("an acceleration", "m/s^2"),
    FORCE: ("a force", "N"),
    TEMPERATURE: ("a temperature", "K"),
    _dimension(length=1): ("a length", "m"),
    _dimension(length=2): ("an area", "m^2"),
    _dimension(length=3): ("a volume", "m^3"),
    _dimension(time=1): ("a time", "s"),
    _dimension(length=1, time=-1): ("a speed", "m/s"),
    _dimension(mass=1, length=2): ("a moment of inertia", "kg*m^2"),
    _dimension(mass=1, length=2, time=-2): ("a torque or energy", "N*m"),
    _dimension(mass=1, length=2, time=-3): ("a power", "W"),
    _dimension(mass=1, length=-1, time=-2): ("a stress or pressure", "Pa"),
}
