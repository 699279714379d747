import contextlib
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hoistwright import InputError
from hoistwright.units.display import exact_quantity, format_quantity
from hoistwright.units.numbers import beyond_doubt
from hoistwright.units.quantity import read_quantity
from hoistwright.units.unit import parse_unit
from support import refusal

RPM_1450 = 1450 * 2 * math.pi / 60
UNITS = ["", "%", "kg", "mm", "kN", "kW", "rpm", "deg", "degC", "m/s^2", "kg*m^2", "N*m", "W/(m^2*K)"]


def read(text, unit):
    return read_quantity(text, parse_unit(unit))


@pytest.mark.parametrize(
    ("texts", "unit", "si"),
    [
        (["1,5 kN", "150 daN", "1.5 KN", "1500N"], "N", 1500),
        (["0,75 kW", "0.75 Kw", "0.75 KW", "750 w"], "W", 750),
        (["1 500 kg", "1'500 kg", "1\u202f500 kg", "1500kg", "1500 Kg", "1.5 t", "1,5 T", "1.5 tonne"], "kg", 1500),
        (["1,500.5 kg", "1.500,5 kg", "1 500,5 kg"], "kg", 1500.5),
        (["1 1/2 in", '1½"', "1-1/2 in"], "mm", 0.0381),
        (["5/8 in"], "mm", 0.015875),
        ([f"1450 {unit}" for unit in ("1/min", "min^-1", "min⁻¹", "RPM", "r/min", "rev/min")], "rpm", RPM_1450),
        ([f"1450 {unit}" for unit in ("U/min", "giri/min", "g/min", "min-1", "/min")], "rpm", RPM_1450),
        (["49 Nm", "0.049 kNm", "49 N·m", "49 N m"], "N*m", 49),
        (["10 kgf", "10 kp"], "N", 98.0665),
        (["12 N/mm2", "12 N/mm²", "12 MPa"], "MPa", 12e6),
        (["0.03 kgm2", "0.03 kg·m²"], "kg*m^2", 0.03),
        (["10 CV", "10 PS"], "kW", 7354.9875),
        (["10 hp"], "kW", 7456.9987),
        (["6.5°", "6,5 °", "6°30'", "6.5 deg"], "deg", math.radians(6.5)),
        (["40 °C", "40 degC", "104 °F", "313.15 K"], "degC", 313.15),
        (["75 %", "0.75", "3/4"], "", 0.75),
        (["30:1"], "", 30),
        (["1/300"], "", 1 / 300),
        (["2.1e5"], "", 210000),
    ],
)
def test_forms_that_people_write(texts, unit, si):
    for text in texts:
        reading = read(text, unit)
        assert (reading.si, reading.notes) == (pytest.approx(si, rel=1e-7), ()), text


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        ("1,000 kg", "kg", "may mean 1 or 1000"),
        ("25 Hz", "rpm", "rpm or rad/s"),
        ("1 ton", "kg", "metric, short or long"),
        ("6.5", "deg", "needs a unit"),
        ("1000", "kg", "needs a unit"),
        ("kg", "kg", "does not start with a number"),
        ("nan kg", "kg", "not a finite number"),
        ("1e999 kg", "kg", "too large"),
        ("3 m", "kg", "measures a length"),
        ("1.2.3 kg", "kg", "one number"),
        ("1/0", "", "divides by zero"),
        ("7.5/9 kW", "kW", "a fraction or two values"),
        ("30:1", "kg", "is a ratio"),
    ],
)
def test_forms_that_are_refused(text, unit, cause):
    assert cause in refusal(read, text, unit)


@pytest.mark.parametrize(
    ("text", "unit", "si", "note"),
    [("1.000 kg", "kg", 1, "1000"), ("9.81 kN", "kg", 1000, "mass of that weight"), ("500 kg", "N", 4905, "weight of")],
)
def test_a_doubtful_reading_comes_with_a_note(text, unit, si, note):
    reading = read(text, unit)
    assert reading.si == pytest.approx(si)
    assert note in reading.notes[0]


@given(st.text() | st.text("0123456789.,' /:-+e°%kgNm^()*²", max_size=14), st.sampled_from(UNITS))
def test_any_text_gives_a_finite_value_or_our_own_error(text, unit):
    with contextlib.suppress(InputError):
        assert math.isfinite(read(text, unit).si)


@given(st.floats(1e-9, 1e12) | st.integers(1, 10**6).map(lambda whole: whole / 1000), st.sampled_from(UNITS))
def test_what_is_printed_reads_back(number, unit):
    si = parse_unit(unit).to_si(number)
    exact = read(beyond_doubt(exact_quantity(si, parse_unit(unit))), unit)
    assert (exact.si, exact.notes) == (pytest.approx(si, rel=1e-11), ())
    assert read(format_quantity(si, parse_unit(unit)), unit).si == pytest.approx(si, rel=1e-3)
