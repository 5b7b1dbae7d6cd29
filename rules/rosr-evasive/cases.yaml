# The shared facts lie on every limit of the first row.
format: keelmark-cases/1
facts:
  vessel.type: inland_cargo
  vessel.length: 80 m
  vessel.breadth: 9.5 m
  vessel.max_deadweight: 1350 t
  submitted.stopping_trials: false
  declared.evasive_load: 945 t
  declared.evasive_formation: motor_vessel
  declared.evasive_speed: 13 km/h
  declared.evasive_water_depth: 3 m
  declared.evasive_draught: 2.5 m
  declared.turn_rate_20: 20 deg/min
  declared.turn_rate_45: 28 deg/min
  declared.t4_port_20: 150 s
  declared.t4_starboard_20: 150 s
  declared.t4_port_45: 150 s
  declared.t4_starboard_45: 150 s
cases:
  - name: on every limit
    facts: {declared.turning_distance: 480 m, declared.turning_current: 1.3 m/s, declared.rudder_rate: 4 deg/s,
      declared.rudder_per_turn: 3 deg, declared.permitted_draught: 3.5 m}
    applies: true
    checks:
      depth: pass
      turn-rate-20: pass
      turn-rate-45: pass
      t4-port-20: pass
      t4-starboard-20: pass
      t4-port-45: pass
      t4-starboard-45: pass
      speed: {verdict: pass, at_least: 12 km/h, at_most: 14 km/h}
      keel-clearance: {verdict: pass, at_least: 0.5 m}
      load-fits: {verdict: pass, at_most: 1900 t}
      turn-plausible: {verdict: pass, at_least: 80 m}
      rudder-plausible: {verdict: pass, at_most: 25 deg/s}
      turning-distance: {verdict: pass, at_most: 480 m}
      rudder-rate: {verdict: pass, at_least: 4 deg/s}
      rudder-per-turn: {verdict: pass, at_least: 3 deg}
    figures: {least_load: 70 %}
    notes: []
    restrictions: []
    not_assessed: []
  - name: just outside each
    facts:
      declared.turn_rate_20: 19.9 deg/min
      declared.turn_rate_45: 27.9 deg/min
      declared.t4_port_20: 151 s
      declared.t4_starboard_20: 151 s
      declared.t4_port_45: 151 s
      declared.t4_starboard_45: 151 s
      declared.turning_distance: 306 m
      declared.turning_current: 1.29 m/s
      declared.rudder_rate: 3.9 deg/s
      declared.rudder_per_turn: 2.9 deg
    checks:
      turning-distance: {verdict: fail, at_most: 305 m}
      rudder-rate: fail
      rudder-per-turn: fail
      turn-rate-20: fail
      turn-rate-45: fail
      t4-port-20: fail
      t4-starboard-20: fail
      t4-port-45: fail
      t4-starboard-45: fail
  - name: too shallow and too slow
    facts: {declared.evasive_water_depth: 2.99 m, declared.evasive_speed: 11.9 km/h}
    checks: {depth: fail, speed: fail, t4-port-20: undetermined}
  - name: motor vessel of 135 by 17 m
    facts: {formation: motor_vessel, vessel.length: 135 m, vessel.breadth: 17 m}
    figures: {craft: small}
  - name: single file of 110 by 11.45 m
    facts: {formation: single_file, vessel.length: 110 m, vessel.breadth: 11.45 m}
    figures: {craft: small}
  - name: single file of 110.1 by 11.45 m
    facts: {formation: single_file, vessel.length: 110.1 m, vessel.breadth: 11.45 m}
    figures: {craft: medium}
  - name: single file of 193 by 11.45 m
    facts: {formation: single_file, vessel.length: 193 m, vessel.breadth: 11.45 m}
    figures: {craft: medium}
  - name: single file of 193.1 by 11.45 m
    facts: {formation: single_file, vessel.length: 193.1 m, vessel.breadth: 11.45 m}
    figures: {craft: a craft of this size}
  - name: single file of 100 by 11.46 m
    facts: {formation: single_file, vessel.length: 100 m, vessel.breadth: 11.46 m}
    figures: {craft: a craft of this size}
  - name: two abreast of 110 by 22.9 m
    facts: {formation: two_abreast, vessel.length: 110 m, vessel.breadth: 22.9 m}
    figures: {craft: medium}
  - name: two abreast of 110.1 by 22.9 m
    facts: {formation: two_abreast, vessel.length: 110.1 m, vessel.breadth: 22.9 m}
    figures: {craft: large}
  - name: two abreast of 193 by 22.9 m
    facts: {formation: two_abreast, vessel.length: 193 m, vessel.breadth: 22.9 m}
    figures: {craft: large}
  - name: two abreast of 193.1 by 22.9 m
    facts: {formation: two_abreast, vessel.length: 193.1 m, vessel.breadth: 22.9 m}
    figures: {craft: largest}
  - name: two abreast of 270 by 22.9 m
    facts: {formation: two_abreast, vessel.length: 270 m, vessel.breadth: 22.9 m}
    figures: {craft: largest}
  - name: two abreast of 270.1 by 22.9 m
    facts: {formation: two_abreast, vessel.length: 270.1 m, vessel.breadth: 22.9 m}
    figures: {craft: a craft of this size}
  - name: two abreast of 100 by 22.91 m
    facts: {formation: two_abreast, vessel.length: 100 m, vessel.breadth: 22.91 m}
    figures: {craft: a craft of this size}
  - name: three abreast of 193 by 34.35 m
    facts: {formation: three_abreast, vessel.length: 193 m, vessel.breadth: 34.35 m}
    figures: {craft: largest}
  - name: three abreast of 193.1 by 34.35 m
    facts: {formation: three_abreast, vessel.length: 193.1 m, vessel.breadth: 34.35 m}
    figures: {craft: a craft of this size}
  - name: three abreast of 193 by 34.36 m
    facts: {formation: three_abreast, vessel.length: 193 m, vessel.breadth: 34.36 m}
    figures: {craft: a craft of this size}
  - name: rates of a small craft
    facts: {craft: small}
    checks: {turn-rate-20: {verdict: pass, at_least: 20 deg/min}, turn-rate-45: {verdict: pass, at_least: 28 deg/min}}
  - {name: small at h/T 1.4, facts: {craft: small, depth_ratio: 1.4}, figures: {t4_limit: 150 s}}
  - {name: small at h/T 1.41, facts: {craft: small, depth_ratio: 1.41}, figures: {t4_limit: 110 s}}
  - {name: small at h/T 2, facts: {craft: small, depth_ratio: 2}, figures: {t4_limit: 110 s}}
  - {name: small at h/T 2.01, facts: {craft: small, depth_ratio: 2.01}, figures: {t4_limit: 110 s}}
  - name: rates of a medium craft
    facts: {craft: medium}
    checks: {turn-rate-20: {verdict: pass, at_least: 12 deg/min}, turn-rate-45: {verdict: pass, at_least: 18 deg/min}}
  - {name: medium at h/T 1.4, facts: {craft: medium, depth_ratio: 1.4}, figures: {t4_limit: 180 s}}
  - {name: medium at h/T 1.41, facts: {craft: medium, depth_ratio: 1.41}, figures: {t4_limit: 130 s}}
  - {name: medium at h/T 2, facts: {craft: medium, depth_ratio: 2}, figures: {t4_limit: 130 s}}
  - {name: medium at h/T 2.01, facts: {craft: medium, depth_ratio: 2.01}, figures: {t4_limit: 110 s}}
  - name: rates of a large craft
    facts: {craft: large}
    checks: {turn-rate-20: {verdict: pass, at_least: 8 deg/min}, turn-rate-45: {verdict: pass, at_least: 12 deg/min}}
  - {name: large at h/T 1.4, facts: {craft: large, depth_ratio: 1.4}, figures: {t4_limit: 180 s}}
  - {name: large at h/T 1.41, facts: {craft: large, depth_ratio: 1.41}, figures: {t4_limit: 130 s}}
  - {name: large at h/T 2, facts: {craft: large, depth_ratio: 2}, figures: {t4_limit: 130 s}}
  - {name: large at h/T 2.01, facts: {craft: large, depth_ratio: 2.01}, figures: {t4_limit: 110 s}}
  - name: rates of a largest craft
    facts: {craft: largest}
    checks: {turn-rate-20: {verdict: pass, at_least: 6 deg/min}, turn-rate-45: {verdict: pass, at_least: 8 deg/min}}
  - {name: the expert has set no limit, facts: {craft: largest}, checks: {t4-port-20: undetermined}, notes: [expert]}
  - {name: a size that the table lacks, facts: {craft: a craft of this size}, checks: {t4-port-20: undetermined}}
  - name: two narrow craft abreast have the second row
    facts: {declared.evasive_formation: two_abreast, vessel.length: 38.5 m, vessel.breadth: 10.1 m, declared.evasive_load: 900 t}
    checks: {formation-fits: {verdict: pass, at_least: 8 m}}
    figures: {craft: medium}
  - name: too narrow for three abreast
    facts: {declared.evasive_formation: three_abreast}
    checks: {formation-fits: {verdict: fail, at_least: 14 m}, turn-rate-20: undetermined}
  - name: longer than 110 m over all
    facts: {formation: single_file, vessel.length: 109 m, vessel.length_overall: 110.1 m, vessel.breadth: 11.45 m}
    figures: {craft: medium}
  - name: the expert's limit
    facts: {vessel.type: inland_convoy, craft: largest, declared.t4_set_by_expert: 200 s}
    checks: {t4-port-20: pass}
    restrictions: [expert-limit]
  - name: a slipped digit in one time
    facts: {declared.t4_port_45: 16 s}
    checks: {times-alike: {verdict: fail, value: 9.375, at_most: 3}, t4-port-45: undetermined}
  - name: a slipped digit in one rate
    facts: {declared.turn_rate_45: 250 deg/min}
    checks: {rates-alike: {verdict: fail, at_least: 10 deg/min, at_most: 100 deg/min}, turn-rate-45: undetermined}
  - {name: plausible times and rates, checks: {times-alike: pass, rates-alike: pass}}
  - name: both rates in degrees a second
    facts: {declared.turn_rate_20: 15 deg/s, declared.turn_rate_45: 22 deg/s}
    checks: {rate-plausible: {verdict: fail, at_most: 100 deg/min}, turn-rate-20: undetermined}
  - {name: a motor vessel by itself, checks: {rate-plausible: pass}, restrictions: []}
  - {name: a motor vessel that is judged as a convoy, facts: {craft: medium}, restrictions: [as-convoy]}
  - name: too little under the keel, though h/T will do
    facts: {declared.evasive_water_depth: 1.6 m, declared.evasive_draught: 1.2 m}
    checks: {depth: pass, keel-clearance: {verdict: fail, at_least: 0.5 m}, load-fits: fail, t4-port-20: undetermined}
  - name: a fifth of a deep draught
    facts: {declared.evasive_water_depth: 5 m, declared.evasive_draught: 3.5 m}
    checks: {keel-clearance: {verdict: pass, at_least: 0.7 m}}
  - name: slipped digits in the turn and the rudder
    facts: {declared.turning_distance: 48 m, declared.turning_current: 1.5 m/s, declared.rudder_rate: 39 deg/s}
    checks: {turn-plausible: fail, turning-distance: undetermined, rudder-plausible: fail, rudder-rate: undetermined}
  - name: turning at 110 by 11.45 m
    facts: {vessel.length: 110 m, vessel.breadth: 11.45 m, declared.turning_current: 1.5 m/s}
    figures: {turning_limit: 480 m}
  - {name: a longer vessel, facts: {vessel.length: 110.1 m, declared.turning_current: 1.3 m/s}, figures: {turning_limit: 550 m}}
  - name: a broader one in a weak current
    facts: {vessel.breadth: 11.46 m, declared.turning_current: 1.29 m/s}
    figures: {turning_limit: 350 m}
  - name: stopping stands in for turning up to 86 by 22.90 m
    facts: {submitted.stopping_trials: true, vessel.length: 86 m, vessel.breadth: 22.9 m}
    not_assessed: [steering]
  - {name: not if longer, facts: {submitted.stopping_trials: true, vessel.length: 86.1 m}, not_assessed: [turning, steering]}
  - {name: nor if broader, facts: {submitted.stopping_trials: true, vessel.breadth: 22.91 m}, not_assessed: [turning, steering]}
  - {name: under 70 % of the deadweight, facts: {declared.evasive_load: 944 t}, restrictions: [tested-load]}
  - {name: under 70 % of the draught, facts: {declared.permitted_draught: 3.6 m}, restrictions: [tested-load]}
  - {name: no load is stated, facts: {declared.evasive_load: unknown}, restrictions: [tested-load]}
  - name: a passenger vessel needs none
    facts: {vessel.type: inland_passenger, declared.evasive_formation: single_file, declared.evasive_load: unknown}
    restrictions: []
  - name: a tug with a barge does
    facts: {vessel.type: tug, declared.evasive_formation: single_file, declared.evasive_load: unknown}
    applies: true
    restrictions: [tested-load]
