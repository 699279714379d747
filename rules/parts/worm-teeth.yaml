format: 1
title: Wheel teeth
description: >-
  The strength of a bronze wheel's teeth by the handbook method. The machine defines `input_power`,
  `pressure_angle`, `bearing_efficiency` and `churning_efficiency`.
use: [worm-self-locking]

inputs:
  service_factor:
    title: Service factor
    symbol: f_s
    default: 1.25
    min: 1
    source: Handbook figure for an electric motor and moderate shock
  max_counted_sliding_speed:
    title: Sliding speed up to which the allowable stress rises
    symbol: w_σ
    unit: m/s
    default: 6
    min: 0
    source: This project's own assumption; without it, speed would be rewarded without end
  min_worm_proportion: {default: 7, above: 0, title: Least worm diameter over module, symbol: q_min, source: This project's own assumption}
  max_worm_proportion: {default: 25, above: 0, title: Largest worm diameter over module, symbol: q_max, source: This project's own assumption}

values:
  face_width:
    title: Face width of the wheel
    symbol: b
    formula: 2 * module * sqrt(1 + worm_starts / tan(lead_angle))
    unit: mm
  allowable_tooth_stress:
    title: Allowable tooth stress
    symbol: σ_adm
    formula: 3.5 MPa + 0.5 MPa * min(sliding_speed, max_counted_sliding_speed) / (1 m/s)
    unit: MPa
    source: Handbook figure for phosphor bronze
  form_factor: {formula: 1.85 - 24 / wheel_teeth, title: Form factor, symbol: q, source: Handbook figure}
  wheel_force:
    title: Tangential force on the wheel
    symbol: F_t
    formula: 2 * input_power * mesh_efficiency * bearing_efficiency^2 * churning_efficiency / (wheel_diameter * input_speed / ratio)
    unit: N
  allowable_wheel_force:
    title: Allowable force on the wheel
    symbol: F_t_adm
    formula: pi * module * face_width * allowable_tooth_stress * form_factor
    unit: N

checks:
  tooth_strength:
    title: Tooth strength
    rule: wheel_force * service_factor <= allowable_wheel_force
    kind: safety
    why: The wheel's teeth carry the load, and must take the motor's full rated power.
    source: Handbook method for bronze worm wheels
  undercut:
    title: No undercut
    rule: wheel_teeth >= 2 / sin(pressure_angle)^2
    why: With fewer teeth the cutter undercuts them and weakens their roots.
    source: This project's own check, from the involute rack's geometry
  worm_proportion:
    title: Worm proportion
    rule: min_worm_proportion <= worm_diameter / module <= max_worm_proportion
    kind: validity
    why: The method is meant for worms of usual shape, neither spindly nor fat.
    source: This project's own limits
