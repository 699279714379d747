format: 1
title: Braked worm hoist
description: >-
  A motor with a brake drives a drum through a worm gear, and the rope carries a hook block on one or more falls.
  Rope, drum and sheaves follow the mechanism group; the worm pair follows AGMA 6034. As the brake holds the load,
  the worm may be as steep and efficient as its teeth allow.
use:
  - parts/gravity
  - parts/duty-class
  - parts/motor
  - parts/rope
  - parts/drum
  - parts/worm-pair
  - parts/worm-agma
  - parts/speed-match
  - parts/worm-drive
  - parts/motor-start
  - parts/worm-shaft
  - parts/worm-heat

inputs:
  load: {unit: kg, above: 0, typical: [125, 10000], title: Mass lifted, symbol: Q}
  speed: {unit: m/s, above: 0, typical: [0.07, 0.5], title: Lifting speed asked for, symbol: v_0}
  lift_height: {unit: m, default: 10, above: 0, duty: true, typical: [3, 40], title: Height of lift, symbol: H, source: This project's own assumption}
  acceleration: {unit: m/s^2, default: 0.5, min: 0, title: Acceleration at the start, symbol: a_0, source: This project's own assumption}
  hook_block_mass:
    title: Mass of the hook block
    symbol: m_h
    unit: kg
    min: 0
    typical: [2, 200]
    otherwise: 2 kg + load * (0.005 + 0.0025 * falls)
    source: This project's own estimate; give the maker's figure
  sheave_efficiency:
    title: Efficiency of one sheave
    symbol: η_p
    default: 0.98
    above: 0
    max: 1
    typical: [0.9, 1]
    source: 0.98 on rolling bearings, 0.96 on plain ones (second-hand)
  service_factor:
    title: Service factor of the gear
    symbol: f_s
    min: 1
    typical: [1, 2]
    otherwise: 1 + 0.25 * max(duty_group - 5, 0)
    source: This project's own assumption; the rating is for 25,000 hours at the motor's full power, so only heavy groups add to it
  brake_factor:
    title: Brake torque over the load's torque
    symbol: k_B
    default: 1.5
    min: 1
    source: The usual figure (unconfirmed); California's Title 8, section 4898 asks for 1.25 at least
  fitted_brake_torque: {unit: N*m, optional: true, above: 0, title: Torque of the brake on the motor's shaft, symbol: M_B_fit}
  min_rope_diameter: {unit: mm, default: 5, min: 0, title: Least rope diameter, symbol: D_f_min, source: This project's own assumption}
  min_load_per_fall: {unit: kg, default: 500, min: 0, title: Least load for each fall of a tackle, symbol: Q_min, source: This project's own assumption}
  max_wheel_to_drum: {default: 3.5, above: 0, title: Largest wheel over drum diameter, symbol: k_D, source: This project's own assumption}

choices:
  falls: {values: [1, 2, 4], integer: true, title: Falls of rope that carry the hook, symbol: n}

values:
  lifted_weight: {formula: (load + hook_block_mass) * g, unit: N, title: Weight of load and hook block, symbol: W}
  tackle_efficiency:
    title: Efficiency of the tackle
    symbol: η_f
    formula: if(sheave_efficiency < 1, (1 - sheave_efficiency^falls) / (falls * (1 - sheave_efficiency)), 1)
    source: Each fall carries the force of the one before, less a sheave's loss
  steady_rope_force: {formula: lifted_weight / (falls * tackle_efficiency), unit: N, title: Rope force at the drum in steady lifting, symbol: T_0}
  rope_force:
    title: Rope force for sizing
    symbol: T
    formula: steady_rope_force * if(acceleration > 0.1 * g, 1 + acceleration / g, 1)
    unit: N
    source: ISO 4308-1:2003 counts acceleration only where it adds over 10 % (second-hand)
  wound_length: {formula: falls * lift_height, unit: m, title: Rope wound over the lift, symbol: l_r}
  min_sheave_diameter:
    title: Least sheave diameter, to the rope's centre
    symbol: D_s
    formula: min_sheave_to_rope * rope.diameter
    unit: mm
  groove_radius: {formula: 0.53 * rope.diameter, unit: mm, title: Groove radius of drum and sheaves, symbol: r_g, source: "ISO 4308-1:2003 (second-hand)"}
  lifting_speed: {formula: input_speed * drum_diameter / (2 * ratio * falls), unit: m/s, title: Lifting speed, symbol: v}
  total_efficiency: {formula: gearbox_efficiency * drum_efficiency * tackle_efficiency, title: Total efficiency, symbol: η_t}
  drum_torque: {formula: steady_rope_force * drum_diameter / 2, unit: N*m, title: The load's torque on the drum, symbol: M_d}
  holding_torque:
    title: The hanging load's torque at the motor
    symbol: M_H
    formula: lifted_weight * drum_diameter / (2 * falls * ratio)
    unit: N*m
    why: Friction is left out, since it helps the brake and vibration takes it away.
  brake_torque: {formula: brake_factor * holding_torque, unit: N*m, title: Brake torque needed on the motor's shaft, symbol: M_B}

checks:
  brake:
    title: Holding brake
    rule: brake_torque <= fitted_brake_torque
    when: given(fitted_brake_torque)
    kind: safety
    why: The brake alone holds the load, and must still do so when it is worn.
    source: The factor's source stands with brake_factor
  rope_size:
    title: Least rope size
    rule: rope.diameter >= min_rope_diameter
    why: A thinner rope kinks and rusts through too easily for a hoist.
    source: This project's own limit
  reeving:
    title: Load for each fall
    rule: load / falls >= min_load_per_fall
    when: falls > 1
    why: More falls make the gear smaller, but nobody reeves a tackle for a load that one thin rope carries.
    source: This project's own limit
  gear_size:
    title: A gear in proportion to the drum
    rule: wheel_diameter <= max_wheel_to_drum * drum_diameter
    why: A huge gear slides faster and so has less friction, but nobody builds one to save a motor size.
    source: This project's own limit
  short_lift:
    title: The rope's own weight is small
    rule: lift_height <= 50 m
    kind: validity
    why: The rope's weight is left out of the rope force and the power. At this height it is 3 % of the load at most.
    source: This project's own limit
  rope_rotation:
    title: A hook that does not spin
    rule: falls > 1
    kind: advice
    why: On one fall an ordinary rope untwists and spins the load. Guide the load, or take a rotation-resistant rope with its own factors.
    source: Rope makers' usual advice (unconfirmed)

minimize: [motor.power, center_distance, required_power, drum_diameter, rope.diameter]
summary:
  [duty_group, lifting_speed, required_power, total_efficiency, ratio, center_distance, lead_angle, rope_force,
   min_sheave_diameter, drum_length, brake_torque]

cautions:
  - This worm is not meant to hold the load. A brake of at least brake_torque, which closes when the power fails, must be fitted.
  - The method follows standards at second hand, and certifies nothing.
not_checked:
  - The brake's heat and stopping distance, limit switches and overload protection
  - The hook, the sheaves' pins, rope terminations, the fleet angle and the rope's own weight
  - The drum's wall and shaft, keys, bearings and frame
  - The motor's heating from starts, and loads from its starting torque
  - That the start stays within the assumed acceleration
  - Lifting people, molten metal or other dangerous loads, which need more

examples:
  - title: One tonne on two falls, worked by hand
    given: {load: 1000 kg, speed: 0.4 m/s, duty_class: M3}
    pick:
      motor: {power: 7.5 kW, speed: 1450 rpm, start_torque_ratio: 2.3}
      rope: {diameter: 6 mm, breaking_force: 21 kN}
      drum_diameter: 160 mm
      module: 6.3 mm
      worm_starts: 3
      wheel_teeth: 45
      worm_diameter: 63 mm
      falls: 2
    fails: []
    expect:
      min_rope_safety_factor: 3.55
      hook_block_mass: 12 kg
      tackle_efficiency: 0.99           # (1 + 0.98) / 2
      rope_force: 5014 N                # 1012 x 9.81 / 1.98
      min_sheave_diameter: 96 mm        # 16 x 6
      lifting_speed: 0.40492 m/s        # 151.84 x 0.08 / (15 x 2)
      lead_angle: 16.699 deg            # atan(0.3)
      friction: 0.02095                 # 983.0 ft/min: 0.103 exp(-0.110 x 22.216) + 0.012
      mesh_efficiency: 0.9246           # (0.93969 - 0.00629) / (0.93969 + 0.06983)
      total_efficiency: 0.7862          # 0.9246 x 0.86754 x 0.99 x 0.99
      required_power: 5113 W            # 9927.7 x 0.40492 / 0.7862
      starting_mesh_efficiency: 0.6214  # (0.93969 - 0.045) / (0.93969 + 0.5)
      breakaway_torque: 50.10 N*m       # 401.12 / (15 x 0.62145 x 0.85886)
      drum_length: 275.8 mm             # (20 / (pi 0.16) + 2) 6.6
      brake_torque: 39.71 N*m           # 1.5 x 9927.7 x 0.08 / 30
  - title: A start above 0.1 g counts in the rope force
    given: {load: 1000 kg, speed: 0.4 m/s, acceleration: 1.5 m/s^2, hook_block_mass: 0}
    pick: {falls: 4}
    expect: {tackle_efficiency: 0.9704, rope_force: 2913.8 N}   # (1 + 0.98 + 0.9604 + 0.9412) / 4; 11310 / 3.8816
  - title: A medium spectrum for 3200 hours is group M4
    given: {load: 1000 kg, speed: 0.4 m/s, load_spectrum: 0.25, service_hours: 3200 h}
    expect: {duty_group: 4, min_rope_safety_factor: 4, min_drum_to_rope: 16, min_sheave_to_rope: 18}
  - title: A light class needs a smaller motor than the self-locking winch's 7.5 kW
    given: {load: 1000 kg, speed: 0.4 m/s, duty_class: M3}
    expect: {motor.power: 5.5 kW}   # 4 kW would need an efficiency of 98 %

invariants:
  the_falls_carry_the_load:
    why: With four falls, the rope's force drops by one sheave's efficiency from each to the next.
    holds: steady_rope_force * (1 + sheave_efficiency + sheave_efficiency^2 + sheave_efficiency^3) == lifted_weight
    when: falls == 4
  without_losses_work_is_kept:
    holds: drum_torque * input_speed / ratio == lifted_weight * lifting_speed
    given: {sheave_efficiency: 1}
  power_in_is_power_out_plus_losses:
    holds: required_power * gearbox_efficiency * drum_efficiency == drum_torque * input_speed / ratio
    when: mesh_efficiency > 0 and lifting_speed >= speed
  the_brake_holds_without_friction:
    holds: brake_torque * input_speed >= lifted_weight * lifting_speed
  inertia_only_adds: {holds: rope_force * falls >= load * g}
  more_load_more_brake: {increasing: brake_torque, with: load}
