format: 1
title: Motor-driven screw actuator
description: A motor turns a power screw through a reducer.
use: [parts/motor, parts/power-screw, parts/speed-match, parts/motor-start]

inputs:
  speed: {unit: mm/s, above: 0, typical: [2, 50], title: Speed asked for, symbol: v_0}
  gear_efficiency: {default: 0.85, above: 0, max: 1, typical: [0.4, 1], title: Efficiency of the reducer, symbol: η_g, source: This project's own assumption}
  breakaway_friction: {default: 0.2, min: 0, max: 1, typical: [0.1, 0.3], title: Friction from rest, symbol: μ_0, source: Makers' figure for steel on bronze (second-hand)}
  max_pv: {unit: MPa*m/s, default: 1.75, above: 0, title: Largest pressure times sliding speed, symbol: pv_max, source: Makers' figure for bronze nuts (unconfirmed)}
  max_sliding_speed: {unit: m/s, default: 1, above: 0, title: Highest sliding speed, symbol: w_max, source: This project's own assumption}
  max_whirling_share: {unit: "%", default: 80, above: 0, max: 100, title: Share of the whirling speed that may be used, symbol: c_w, source: This project's own assumption}
  max_thread_diameter:
    title: Largest sensible thread
    symbol: d_max
    unit: mm
    above: 0
    otherwise: 20 mm + sqrt(load / (20 MPa)) + stroke / 40
    source: This project's own bound, well above what the nut's pressure and buckling ask for
  density: {unit: kg/m^3, default: 7850, above: 0, title: Density of the screw, symbol: ρ, source: The usual figure for steel}

choices:
  ratio: {from: 1, to: 100, step: 0.5, title: Ratio of the reducer, symbol: i}

tables:
  mode_factor:
    title: First bending mode of a uniform shaft
    symbol: k_m
    by: end_fixity
    rows: {fixed_free: 1.875, pinned: 3.1416, fixed_pinned: 3.927, fixed_fixed: 4.73}
    source: The first roots of the Euler-Bernoulli beam's frequency equations

values:
  screw_speed: {formula: motor.speed / ratio, unit: rpm, title: Speed of the screw, symbol: ω_s}
  lifting_speed: {formula: screw_speed * lead / (1 rev), unit: mm/s, title: Speed of the load, symbol: v}
  sliding_speed: {formula: screw_speed * thread.pitch_diameter / (2 * cos(lead_angle)), unit: m/s, title: Sliding speed, symbol: w}
  allowable_nut_pressure:
    title: Allowable pressure in the nut
    symbol: p_adm
    formula: if(sliding_speed <= 0.05 m/s, 11 MPa, 5.5 MPa)
    unit: MPa
    source: Textbook figures for steel on bronze (unconfirmed); at higher speeds the pv check takes over
  pv: {formula: nut_pressure * sliding_speed, unit: MPa*m/s, title: Pressure times sliding speed, symbol: pv}
  total_efficiency: {formula: efficiency * gear_efficiency, title: Total efficiency, symbol: η_t}
  required_power:
    title: Power needed
    symbol: P_r
    formula: load * max(lifting_speed, speed) / total_efficiency
    unit: kW
    why: Running slower than was asked earns no smaller motor.
  breakaway_friction_angle:
    title: Friction angle from rest
    symbol: φ_0
    formula: atan(max(breakaway_friction, thread_friction) / cos(thread.half_angle))
    unit: deg
  breakaway_torque:
    title: Torque to start the load, at the motor
    symbol: M_0
    formula: (load * thread.pitch_diameter / 2 * tan(lead_angle + breakaway_friction_angle) + collar_torque) / (ratio * gear_efficiency)
    unit: N*m
    when: lead_angle + breakaway_friction_angle < 90 deg
    if_undefined: The thread jams
  whirling_speed:
    title: Speed at which the screw whirls
    symbol: ω_cr
    formula: 1 rad * (mode_factor(end_fixity) / free_length)^2 * thread.core_diameter / 4 * sqrt(elastic_modulus / density)
    unit: rpm
    source: The first bending frequency of the core, without the axial load

checks:
  pv:
    title: Heat in the nut
    rule: pv <= max_pv
    why: Pressure times speed measures the heat that friction makes on the flanks.
    source: Makers' figure for bronze nuts (unconfirmed)
  sliding_speed_limit:
    title: Sliding speed
    rule: sliding_speed <= max_sliding_speed
    kind: validity
    why: The figures for friction and pressure are for a slow, greased thread.
    source: This project's own limit
  thread_size:
    title: A screw in proportion to its load
    rule: thread.diameter <= max_thread_diameter
    why: A huge screw with two starts is a little more efficient, but nobody buys one to save a motor size.
    source: This project's own limit
  whirling:
    title: Whirling
    rule: screw_speed <= max_whirling_share * whirling_speed
    why: A long, thin screw whips when it turns near its bending frequency.
    source: Beam theory; the margin is this project's own

minimize: [motor.power, thread.diameter, required_power, nut_length]
summary: [lifting_speed, required_power, total_efficiency, screw_speed, raise_torque, lead_angle]

cautions:
  - Self-locking is no substitute for a brake. Vibration can set the load moving.
not_checked:
  - The reducer, the thrust bearing, limit switches, and the force of a stalled motor
  - The share of the time that it may run before the nut overheats

examples:
  - title: A 10 kN actuator, worked by hand
    given: {load: 10 kN, stroke: 300 mm, speed: 10 mm/s}
    pick:
      motor: {power: 0.55 kW, speed: 1400 rpm, start_torque_ratio: 2.3}
      thread: Tr30x6
      starts: 1
      nut_length: 45 mm
      ratio: 14
    fails: []
    expect:
      lifting_speed: 10 mm/s           # 100 rpm x 6 mm
      sliding_speed: 0.14172 m/s       # 10 mm/s / sin(4.046 deg)
      efficiency: 0.3246               # tan(4.046 deg) / tan(12.293 deg)
      required_power: 362.4 W          # 100 W / (0.3246 x 0.85)
      pv: 0.7426 MPa*m/s               # 5.240 x 0.14172
      breakaway_torque: 3.198 N*m      # 135 x tan(15.744 deg) / 11.9
      whirling_speed: 9600 rpm         # (1.875 / 0.3225)^2 x 0.00575 x 5172.2 = 1005.3 rad/s

invariants:
  power_in_is_torque_times_speed:
    holds: required_power * gear_efficiency == raise_torque * screw_speed
    when: lifting_speed >= speed
  more_load_more_power: {increasing: required_power, with: load}
  starting_is_harder_than_running: {holds: breakaway_torque * ratio * gear_efficiency >= raise_torque}
