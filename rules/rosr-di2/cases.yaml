# The shared facts are the instruction's worked example I. Values are by its formulas, without rounding.
format: keelmark-cases/1
facts:
  vessel.type: inland_convoy
  vessel.length: 110 m
  vessel.breadth: 22.8 m
  vessel.max_deadweight: 5500 t
  vessel.max_displacement: 6474 m3
  stopping_trial.formation: two_abreast
  stopping_trial.propulsion: modern_nozzle
  stopping_trial.power: 1500 kW
  stopping_trial.load: 4400 t
  stopping_trial.displacement: 5179 m3
  stopping_trial.draught: 2.96 m
  stopping_trial.water_depth: 5 m
  stopping_trial.current: 1.4 m/s
  stopping_trial.ground_speed: 4.9 m/s
  stopping_trial.reversal_time: 16 s
  stopping_trial.stopping_distance: 340 m
  stopping_trial.resistance_coefficient: 10.8 kN.s2/m2
  stopping_trial.speed_ahead: 14 km/h
  stopping_trial.manoeuvrable: true
cases:
  - name: worked example I
    applies: true
    checks:
      entry-speed: {verdict: pass, value: 12.6 km/h, at_least: 12 km/h, at_most: 14 km/h}
      current: {verdict: pass, at_least: 1.3 m/s, at_most: 2.2 m/s}
      keel-clearance: {verdict: pass, value: 2.04 m, at_least: 0.592 m}
      resistance-read: pass
      stopping-distance: {verdict: pass, value: 361.82 m, at_most: 550 m, within: 5 mm}
      manoeuvrable: pass
    figures:
      chart_abscissa: {value: 496.90 m2, within: 0.005 m2}
      limiting_displacement: {value: 8724.7 m3, within: 0.05 m3}
      permitted_displacement: 6474 m3
    notes: [usual-slope]
    restrictions: []
  - name: worked example II
    facts:
      vessel.length: 186.5 m
      vessel.max_deadweight: 10700 t
      vessel.max_displacement: 11960 m3
      stopping_trial.load: 8560 t
      stopping_trial.displacement: 9568 m3
      stopping_trial.ground_speed: 4.8 m/s
      stopping_trial.stopping_distance: 580 m
      stopping_trial.resistance_coefficient: 14 kN.s2/m2
    checks: {stopping-distance: {verdict: fail, value: 637.94 m, within: 5 mm}}
    figures:
      chart_abscissa: {value: 609.71 m2, within: 0.005 m2}
      limiting_displacement: {value: 8021.0 m3, within: 0.05 m3}
      permitted_displacement: 8021 m3
      proportional_deadweight: 7176 t
      permitted_deadweight: 6761 t
    restrictions: [downstream-displacement]
  - name: example I with the digitised chart's resistance
    facts: {stopping_trial.resistance_coefficient: 10.6587 kN.s2/m2}
    figures: {s_norm: {value: 361.84 m, within: 5 mm}, limiting_displacement: {value: 8722.4 m3, within: 0.05 m3}}
  - name: example II with the digitised chart's resistance
    facts:
      stopping_trial.displacement: 9568 m3
      stopping_trial.ground_speed: 4.8 m/s
      stopping_trial.stopping_distance: 580 m
      stopping_trial.resistance_coefficient: 13.7219 kN.s2/m2
    figures: {s_norm: {value: 638.13 m, within: 5 mm}, limiting_displacement: {value: 8019.0 m3, within: 0.05 m3}}
  - name: example II applying for less
    facts:
      vessel.length: 186.5 m
      vessel.max_deadweight: 10700 t
      vessel.max_displacement: 11960 m3
      stopping_trial.load: 8560 t
      stopping_trial.displacement: 9568 m3
      stopping_trial.ground_speed: 4.8 m/s
      stopping_trial.stopping_distance: 580 m
      stopping_trial.resistance_coefficient: 14 kN.s2/m2
      stopping_trial.requested_displacement: 7900 m3
    checks:
      stopping-distance: {verdict: pass, value: 543.12 m}
      requested-displacement: {verdict: pass, at_least: 1260 m3}
  - name: applying for less than the lightship
    facts: {stopping_trial.requested_displacement: 973 m3}
    checks: {requested-displacement: fail}
  - name: single file with modern nozzle
    facts: {stopping_trial.formation: single_file, stopping_trial.propulsion: modern_nozzle}
    figures: {s_ist: {value: 297.4896 m, within: 1 mm}, s_soll: {value: 316.107 m, within: 1 mm}}
  - name: two abreast with classic nozzle
    facts: {stopping_trial.formation: two_abreast, stopping_trial.propulsion: classic_nozzle}
    figures: {s_ist: {value: 314.185 m, within: 1 mm}, s_soll: {value: 334.3378 m, within: 1 mm}}
  - name: three abreast with open propeller
    facts: {stopping_trial.formation: three_abreast, stopping_trial.propulsion: open_propeller}
    figures: {s_ist: {value: 356.2557 m, within: 1 mm}, s_soll: {value: 379.6493 m, within: 1 mm}}
  - name: single file with rudder propeller nozzle
    facts: {stopping_trial.formation: single_file, stopping_trial.propulsion: rudder_propeller_nozzle}
    figures: {s_ist: {value: 247.0734 m, within: 1 mm}, s_soll: {value: 262.5297 m, within: 1 mm}}
  - name: two abreast with rudder propeller open
    facts: {stopping_trial.formation: two_abreast, stopping_trial.propulsion: rudder_propeller_open}
    figures: {s_ist: {value: 312.2681 m, within: 1 mm}, s_soll: {value: 332.2999 m, within: 1 mm}}
  - name: still water
    facts: {stopping_trial.current: 0.199 m/s, stopping_trial.ground_speed: 3.8 m/s}
    checks: {current: not_applicable}
    figures: {s_soll: 175.96 m}
  - {name: too much current for still water, facts: {stopping_trial.current: 0.2 m/s}, checks: {current: fail}}
  - {name: 110 by 11.45 m, facts: {vessel.length: 110 m, vessel.breadth: 11.45 m}, figures: {distance_limit: 480 m}}
  - name: the same in still water
    facts: {vessel.length: 110 m, vessel.breadth: 11.45 m, still_water: true}
    figures: {distance_limit: 305 m}
  - name: 110.01 by 11.45 m
    facts: {vessel.length: 110.01 m, vessel.breadth: 11.45 m}
    figures: {distance_limit: 550 m}
  - name: the same in still water
    facts: {vessel.length: 110.01 m, vessel.breadth: 11.45 m, still_water: true}
    figures: {distance_limit: 350 m}
  - {name: 110 by 11.46 m, facts: {vessel.length: 110 m, vessel.breadth: 11.46 m}, figures: {distance_limit: 550 m}}
  - name: the same in still water
    facts: {vessel.length: 110 m, vessel.breadth: 11.46 m, still_water: true}
    figures: {distance_limit: 350 m}
  - {name: speed-ahead on its limit, facts: {stopping_trial.speed_ahead: 13 km/h}, checks: {speed-ahead: pass}}
  - {name: speed-ahead just outside, facts: {stopping_trial.speed_ahead: 12.99 km/h}, checks: {speed-ahead: fail}}
  - name: speed-astern on its limit
    facts:
      stopping_trial.current: 0.199 m/s
      stopping_trial.ground_speed: 3.8 m/s
      stopping_trial.speed_astern: 6.5 km/h
    checks: {speed-astern: pass}
  - name: speed-astern just outside
    facts:
      stopping_trial.current: 0.199 m/s
      stopping_trial.ground_speed: 3.8 m/s
      stopping_trial.speed_astern: 6.49 km/h
    checks: {speed-astern: fail}
  - name: keel-clearance on its limit
    facts: {stopping_trial.draught: 2 m, stopping_trial.water_depth: 2.5 m}
    checks: {keel-clearance: pass}
  - name: keel-clearance just outside
    facts: {stopping_trial.draught: 2 m, stopping_trial.water_depth: 2.49 m}
    checks: {keel-clearance: fail}
  - {name: out of control, facts: {stopping_trial.manoeuvrable: false}, checks: {manoeuvrable: fail}}
  - name: too fast
    facts: {stopping_trial.ground_speed: 5.4 m/s}
    checks: {entry-speed: fail, stopping-distance: undetermined}
  - name: the chart was not read
    facts: {stopping_trial.resistance_coefficient: unknown}
    checks: {resistance-read: fail}
  - name: too steep to stop
    facts: {stopping_trial.slope: 5 m/km}
    checks: {stopping-distance: {verdict: fail, value: none}}
  - name: a slow reversal
    facts: {stopping_trial.reversal_time: 20.1 s}
    figures: {t_1: 20 s}
    notes: [slow-reversal, usual-slope]
  - name: a light trial
    facts: {stopping_trial.load: 3849 t}
    figures: {permitted_displacement: 5179 m3}
    notes: [light-trial, usual-slope]
  - {name: a load of 70 %, facts: {stopping_trial.load: 3850 t}, restrictions: []}
  - name: a slope that takes half the thrust
    facts: {thrust_astern: 200 kN, slope_force: 115 kN}
    checks: {slope: {verdict: pass, at_most: 115 kN}}
  - name: a steeper one
    facts: {thrust_astern: 200 kN, slope_force: 116 kN}
    checks: {slope: fail, stopping-distance: undetermined}
  - name: a load that the displacement does not bear out
    facts: {stopping_trial.displacement: 4000 m3}
    figures: {permitted_displacement: 4000 m3}
    notes: [doubtful-load, light-trial, usual-slope]
  - name: longer than 110 m over all
    facts: {vessel.length: 109 m, vessel.length_overall: 110.01 m, vessel.breadth: 11.45 m}
    figures: {distance_limit: 550 m}
  - name: a slipped digit in the distance
    facts: {s_ist: 400 m, stopping_trial.stopping_distance: 58 m}
    checks: {distance-plausible: {verdict: fail, at_least: 100 m}, stopping-distance: undetermined}
  - {name: a plausible distance, checks: {distance-plausible: pass}}
  - name: a passenger vessel needs no load, and may apply for the tested displacement
    facts: {vessel.type: inland_passenger, vessel.max_deadweight: unknown, stopping_trial.load: unknown,
      stopping_trial.formation: single_file, stopping_trial.requested_displacement: 5179 m3}
    checks: {stopping-distance: pass, requested-displacement: not_applicable}
    notes: [usual-slope]
    restrictions: [downstream-displacement-alone]
  - name: for less, its lightship has to be known
    facts: {vessel.type: inland_passenger, vessel.max_deadweight: unknown, stopping_trial.load: unknown,
      stopping_trial.formation: single_file, stopping_trial.requested_displacement: 5000 m3}
    checks: {requested-displacement: undetermined}
  - name: a tug with a light barge is a convoy
    facts: {vessel.type: tug, submitted.stopping_trials: true, stopping_trial.formation: single_file, stopping_trial.load: 3849 t}
    applies: true
    figures: {permitted_displacement: 5179 m3}
