format: 1
title: Worm-gear winch
description: >-
  A motor drives a self-locking worm, whose wheel turns a drum that winds one rope. The method is that of
  Italian handbooks, after the 1967 state exam for technical institutes as L. Guarda solved it (second-hand).
use:
  - parts/gravity
  - parts/motor
  - parts/rope
  - parts/drum
  - parts/worm-pair
  - parts/worm-self-locking
  - parts/speed-match
  - parts/worm-drive
  - parts/motor-start
  - parts/worm-teeth
  - parts/worm-shaft
  - parts/worm-heat

inputs:
  load: {unit: kg, above: 0, typical: [100, 10000], title: Mass lifted, symbol: Q}
  speed: {unit: m/s, above: 0, typical: [0.15, 1], title: Lifting speed asked for, symbol: v_0}
  lift_height: {unit: m, default: 10, above: 0, duty: true, title: Height of lift, symbol: H, source: This project's own assumption}
  acceleration: {unit: m/s^2, default: 1.5, min: 0, title: Acceleration at the start, symbol: a_0, source: Handbook practice}
  pressure_angle: {unit: deg, default: 15, min: 10, max: 35, title: Pressure angle, symbol: Ψ, source: Handbook practice}
  min_rope_safety_factor: {default: 6, min: 1, title: Least rope safety factor, symbol: S_r_min, source: Handbook practice for goods winches}
  min_drum_to_wire:
    title: Least drum diameter over wire diameter
    symbol: k_w
    default: 300
    min: 1
    source: Handbook practice; up to 500 for heavy duty
  min_drum_to_rope:
    title: Least drum diameter over rope diameter
    symbol: k_r
    default: 18
    min: 1
    source: Handbook practice; up to 70 for heavy duty

values:
  rope_force: {formula: load * (g + acceleration), unit: N, title: Rope force, symbol: T}
  rope_area:
    title: Rope metal area
    symbol: A_r
    formula: rope.wires * pi * rope.wire_diameter^2 / 4
    unit: mm^2
    why: For information. It takes every wire to be as thick as the outer ones.
  rope_stress: {formula: rope_force / rope_area, unit: MPa, title: Mean tension in the wires, symbol: σ_r}
  lifted_weight: {formula: load * g, unit: N, title: Weight of the load, symbol: W}
  wound_length: {formula: lift_height, unit: m, title: Rope wound over the lift, symbol: l_r}
  lifting_speed: {formula: input_speed * drum_diameter / (2 * ratio), unit: m/s, title: Lifting speed, symbol: v}
  total_efficiency: {formula: gearbox_efficiency * drum_efficiency, title: Total efficiency, symbol: η_t}
  drum_torque: {formula: lifted_weight * drum_diameter / 2, unit: N*m, title: The load's torque on the drum, symbol: M_d}
  worm_axial_force:
    title: Axial force on the worm
    symbol: A
    formula: worm_tangential_force / tan(lead_angle + friction_angle)
    unit: N
  worm_radial_force: {formula: worm_axial_force * tan(pressure_angle), unit: N, title: Radial force on the worm, symbol: R}

checks:
  wire_bending:
    title: Bending of the wires
    rule: drum_diameter / rope.wire_diameter >= min_drum_to_wire
    kind: safety
    why: Wires that are bent too tightly break by fatigue.
    source: Handbook practice

minimize: [motor.power, center_distance, required_power, drum_diameter, rope.diameter]
summary: [lifting_speed, required_power, total_efficiency, ratio, center_distance, lead_angle, rope_force, face_width]

cautions:
  - Self-locking is no substitute for a brake. Vibration can set the load moving.
not_checked:
  - The brake, limit switches and overload protection
  - Rope terminations, the hook, and the rope's own weight
  - The drum's wall and shaft, keys, bearings and frame
  - Wear life of the wheel, and loads from the motor's starting torque
  - That the start stays within the assumed acceleration
  - Lifting people, for which this method is unfit

examples:
  - title: The exam's design, whose worm was rounded down to 70 mm
    source: The 1967 exam, recomputed without intermediate rounding
    given: {load: 1000 kg, speed: 0.40 m/s}
    pick:
      motor: {power: 7.5 kW, speed: 1450 rpm, poles: 4, start_torque_ratio: 2.5}
      rope: {diameter: 12 mm, breaking_force: 69.5 kN, wire_diameter: 0.79 mm, wires: 114}
      drum_diameter: 240 mm
      module: 8 mm
      worm_starts: 1
      wheel_teeth: 45
      worm_diameter: 70 mm
    fails: [lead_angle_window]
    expect:
      rope_force: 11310 N
      rope_safety_factor: 6.145
      rope_area: 55.88 mm^2
      rope_stress: 202.4 MPa
      ratio: 45
      lifting_speed: 0.40492 m/s
      lead_angle: 6.5198 deg
      sliding_speed: 5.3491 m/s
      friction_angle: 2.6193 deg
      mesh_efficiency: 0.7104
      total_efficiency: 0.6101
      required_power: 6510 W
      wheel_diameter: 360 mm
      center_distance: 215 mm
      worm_tip_diameter: 86 mm
      worm_root_diameter: 50.8 mm
      wheel_tip_diameter: 376 mm
      wheel_root_diameter: 340.8 mm
      axial_pitch: 25.13 mm
      normal_module: 7.948 mm
      worm_length: 123.3 mm
      face_width: 49.96 mm
      allowable_tooth_stress: 6.175 MPa
      form_factor: 1.3167
      wheel_force: 8006 N
      allowable_wheel_force: 10208 N
      min_worm_core: 27.57 mm
      worm_torque: 49.39 N*m
      worm_tangential_force: 1411 N
      worm_axial_force: 8772 N
      worm_radial_force: 2351 N
      bearing_span: 325 mm
      near_bearing_force: 230.6 N
      far_bearing_force: 2120 N
      side_bearing_force: 705.6 N
      worm_bending_moment: 363.07 N*m
      worm_bending_stress: 28.21 MPa
      worm_axial_stress: 4.328 MPa
      worm_torsion_stress: 1.919 MPa
      worm_stress: 32.71 MPa
      worm_safety_factor: 26.9
      # The exam has none of the figures below; each is worked by hand from those above.
      drum_length: 201.5 mm            # (10 / (pi 0.24) + 2) 1.1 x 12
      breakaway_torque: 64.08 N*m      # 9810 x 0.12 / (45 x 0.47532 x 0.85886)
      available_start_torque: 104.96 N*m   # 0.85 x 2.5 x 49.39
      worm_deflection: 0.02856 mm      # 2742 x 325^3 / (48 x 210000 x 326910)
      oil_temperature: 50.25 degC      # 20 + 0.4 x 6510 x 0.3837 / (31.4 x 1.0521)
  - title: The same with a 71 mm worm
    given: {load: 1000 kg, speed: 0.40 m/s}
    pick:
      motor: {power: 7.5 kW, speed: 1450 rpm, poles: 4, start_torque_ratio: 2.5}
      rope: {diameter: 12 mm, breaking_force: 69.5 kN, wire_diameter: 0.79 mm, wires: 114}
      drum_diameter: 240 mm
      module: 8 mm
      worm_starts: 1
      wheel_teeth: 45
      worm_diameter: 71 mm
    fails: []
    expect: {lead_angle: 6.429 deg, required_power: 6536 W}
  - title: The exam's own 6.5 kW motor is too small
    given: {load: 1000 kg, speed: 0.40 m/s}
    pick:
      motor: {power: 6.5 kW, speed: 1450 rpm, poles: 4, start_torque_ratio: 2.5}
      rope: {diameter: 12 mm, breaking_force: 69.5 kN, wire_diameter: 0.79 mm, wires: 114}
      drum_diameter: 240 mm
      module: 8 mm
      worm_starts: 1
      wheel_teeth: 45
      worm_diameter: 71 mm
    fails: [motor_power]
  - title: The smallest motor for the exam's duty
    given: {load: 1000 kg, speed: 0.40 m/s}
    expect: {motor.power: 7.5 kW}

invariants:
  inertia_only_adds: {holds: rope_force >= load * g}
  every_loss_is_paid_for:
    holds: required_power * mesh_efficiency >= load * g * lifting_speed
    when: mesh_efficiency > 0
  lossless_bearings_leave_the_mesh:
    holds: required_power == gearbox_loss + load * g * lifting_speed
    when: mesh_efficiency > 0 and lifting_speed >= speed
    given: {drum_efficiency: 1}
  power_in_is_power_out_plus_friction:
    why: The flank force times the sine of the friction angle is the friction, which works at the sliding speed.
    holds: >-
      input_power == worm_axial_force * input_speed / ratio * wheel_diameter / 2
      + hypot(worm_axial_force, worm_tangential_force) * sin(friction_angle) * sliding_speed
  forces_agree_with_the_efficiency:
    holds: wheel_force == worm_axial_force
    when: mesh_efficiency > 0
    given: {bearing_efficiency: 1, churning_efficiency: 1}

charts:
  efficiency:
    title: Efficiency against lead angle
    why: Self-locking needs a flat worm, and a flat worm wastes power.
    over: {name: angle, from: 0.2 deg, to: 25 deg}
    x: {title: Lead angle, unit: deg}
    y: {title: Efficiency of the mesh, unit: "%"}
    curves:
      - {title: In motion, y: tan(angle) / tan(angle + friction_angle)}
      - {title: From rest, y: tan(angle) / tan(angle + static_friction_angle)}
    bands:
      - {title: Locks at rest and lowers smoothly, from: friction_angle, to: static_friction_angle}
      - {title: Allowed window, from: min_lead_angle, to: max_lead_angle}
    points:
      - {title: This design, x: lead_angle, y: mesh_efficiency}
