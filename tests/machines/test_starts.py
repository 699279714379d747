"""The lift's start and the clutch's slip, against their equations of motion."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

import hoistwright
from support import si_values

ROPE = {"diameter": "11 mm", "wire_diameter": "0.73 mm", "breaking_force": "65.7 kN"}


def until(reached, slopes, start):
    reached.terminal = True
    solution = solve_ivp(slopes, (0, 1e4), start, events=reached, rtol=1e-10, atol=1e-12)
    return solution.t_events[0][0], solution.y_events[0][0]


def lift(passengers, ratio, roping, flywheel, start, peak):
    motor = {"power": "2.2 kW", "speed": "2870 rpm", "poles": 2, "inertia": "0.0014 kg*m^2"}
    motor |= {"start_torque_ratio": start, "peak_torque_ratio": peak}
    pick = {"motor": motor, "rope": ROPE, "sheave_diameter": "584 mm", "ratio": ratio, "roping": roping}
    return hoistwright.check(
        "lift", given={"passengers": passengers}, pick=pick | {"flywheel_inertia": f"{flywheel:.8f} kg*m^2"}
    )


@settings(max_examples=20)
@given(
    st.integers(1, 6), st.integers(80, 150), st.integers(1, 2), st.floats(0, 0.2), st.floats(1.2, 3), st.floats(1.6, 3)
)
def test_the_lifts_start(passengers, ratio, roping, flywheel, start, peak):
    payload, radius = 80 * passengers + 20, 0.584 / (2 * ratio * roping)
    rated, synchronous = 2200 / (2870 * math.pi / 30), 100 * math.pi
    load = 9.81 * payload * 0.6 * radius / 0.75
    assume(load < 0.9 * min(start, peak) * rated)
    inertia = 0.0014 + flywheel + ((600 + 1.4 * payload) * radius**2 + 60 * 0.292**2 / 2 / ratio**2) / 0.75
    critical = (1 - 2870 / 3000) * (peak + math.sqrt(peak**2 - 1))

    def spare(omega):
        slip = 1 - omega / synchronous
        if slip <= critical:
            return 2 * peak * rated / (slip / critical + critical / slip) - load
        return rated * (peak + (start - peak) * (slip - critical) / (1 - critical)) - load

    running = brentq(spare, synchronous * (1 - critical), synchronous * (1 - 1e-9))
    time, (_, distance) = until(
        lambda _, state: state[0] - 0.9 * running,
        lambda _, state: [spare(state[0]) / inertia, state[0] * radius],
        [0, 0],
    )
    values = si_values(lift(passengers, ratio, roping, flywheel, start, peak))
    found = [values[name] for name in ("running_speed", "start_time", "start_distance")]
    assert found == pytest.approx([running * radius, time, distance], rel=1e-5)


@pytest.mark.parametrize(("passengers", "start"), [(20, 1.5), (6, 0.5)])
def test_a_stalled_motor_is_a_failed_check_with_its_cause(passengers, start):
    check = lift(passengers, 120, 1, 0.03, start, 2).designs[0].checks["start_distance"]
    assert not check.passed
    assert "The motor stalls" in check.cause


def test_the_default_lift_gets_2_2_kw_and_a_flywheel_that_is_enough():
    values = si_values(hoistwright.design("lift"))
    assert values["motor.power"] == 2200
    assert values["flywheel_inertia"] >= values["min_flywheel_inertia"] > 0
    assert values["worst_acceleration"] <= 0.981


@settings(max_examples=20)
@given(st.integers(100, 2000), st.integers(5, 40), st.floats(1.6, 3), st.floats(1.1, 2.5), st.floats(0.65, 0.9))
def test_the_clutchs_slip(mass, grade, peak, clutch, fraction):
    ratios = {"peak_torque_ratio": peak, "clutch_torque_ratio": clutch, "slip_end_fraction": fraction}
    duty = {"mass": f"{mass} kg", "grade": f"{grade} %", **ratios}
    values = si_values(hoistwright.check("clutch-start", given=duty, pick={"motor": "11kW-2p"}))
    full, weight = 100 * math.pi, mass * 9.81 * math.sin(math.atan(grade / 100))
    radius = 10 / full
    greatest = peak * weight * radius / 0.95

    def slopes(_, state):
        motor, trolley, _ = state
        friction = clutch * greatest
        pull = 0.95 * friction / radius - weight
        return [
            (greatest * motor / full - friction) / values["motor_inertia"],
            pull / mass,
            friction * (motor - trolley / radius),
        ]

    time, (_, speed, heat) = until(lambda _, state: state[0] * radius - state[1], slopes, [full, 0, 0])
    assert [time, speed, heat] == pytest.approx([values["slip_time"], 10 * fraction, values["slip_energy"]], rel=1e-6)
