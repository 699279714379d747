format: 1
title: Motor
description: A 50 Hz induction motor from a catalogue. The machine defines `required_power`.

choices:
  motor:
    title: Motor
    catalog: motors
    columns:
      power: {unit: kW, min: 0.01, max: 2000, title: Rated power, symbol: P}
      speed: {unit: rpm, min: 100, max: 30000, title: Rated speed, symbol: ω}
      poles: {integer: true, min: 2, max: 48, title: Poles, symbol: p_m}
      start_torque_ratio: {above: 0, max: 6, title: Starting torque over rated torque, symbol: k_s}
      peak_torque_ratio: {above: 1, max: 8, title: Breakdown torque over rated torque, symbol: λ}
      inertia: {unit: kg*m^2, above: 0, max: 1000, title: Rotor inertia, symbol: J_m}

values:
  motor_torque: {formula: motor.power / motor.speed, unit: N*m, title: Rated torque, symbol: M_n}

checks:
  motor_power:
    title: Motor power
    rule: required_power <= motor.power
    why: A motor that runs above its rated power overheats.
    source: The definition of rated power, for continuous duty
