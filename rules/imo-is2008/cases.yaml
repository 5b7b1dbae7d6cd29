# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: cargo
  vessel.length: 100 m
  vessel.keel_laid: 2020-01-01
  vessel.breadth: 15 m
  vessel.bilge: round
  vessel.keel_area: 18 m2
  condition.displacement: 4000 t
  condition.draught: 5 m
  condition.fluid_vcg: 6 m
  condition.waterline_length: 100 m
  condition.block_coefficient: 0.52
  condition.windage_area: 700 m2
  condition.windage_lever: 7 m
  condition.flooding_angle: none
  condition.deck_edge_angle: 20 deg
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - {name: keel laid on the day before the 2008 Code, facts: {vessel.keel_laid: 2010-06-30}, applies: false}
  - {name: keel laid on its first day, facts: {vessel.keel_laid: 2010-07-01}, applies: true}
  - {name: a fishing vessel, facts: {vessel.type: fishing}, applies: false}
  - name: a sound ship
    checks:
      area-0-30: {verdict: pass, value: 0.14769 m.rad, at_least: 0.055 m.rad}
      area-0-40: {verdict: pass, value: 0.23407 m.rad, at_least: 0.09 m.rad}
      area-30-40: {verdict: pass, value: 0.086376 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: pass, value: 0.5 m, at_least: 0.2 m}
      peak-angle: {verdict: pass, value: 35 deg, at_least: 25 deg}
      crowding-heel: not_applicable
  - name: a tender ship
    facts: {condition.gz: {0: 0, 10: 0.0634861, 20: 0.0987979, 30: 0.0777611, 40: -0.0277986, 50: -0.246056}}
    checks:
      area-0-30: {verdict: fail, value: 0.036954 m.rad, at_least: 0.055 m.rad}
      area-0-40: {verdict: fail, value: 0.042748 m.rad, at_least: 0.09 m.rad}
      area-30-40: {verdict: fail, value: 0.0057943 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: fail, value: 0.077761 m, at_least: 0.2 m}
      peak-angle: {verdict: fail, value: 22 deg, at_least: 25 deg}
  - {name: gm on its limit, facts: {condition.gm: 0.15 m}, checks: {gm: pass}}
  - {name: gm just outside, facts: {condition.gm: 0.149 m}, checks: {gm: fail}}
  - name: a passenger ship
    facts:
      vessel.type: passenger
      declared.passengers: 400
      declared.crowding_lever: 6 m
      declared.service_speed: 18 kn
      condition.displacement: 2000 t
      condition.waterline_length: 100 m
      condition.fluid_vcg: 6 m
      condition.draught: 5 m
    checks:
      crowding-heel: {verdict: pass, value: 4.2205 deg, at_most: 10 deg}
      turning-heel: {verdict: pass, value: 2.8617 deg, at_most: 10 deg}
  - name: a passenger ship that heels too far
    facts: {vessel.type: passenger, crowding_arm: 0.25 m, turning_arm: 0.6 m}
    checks: {crowding-heel: {verdict: fail, value: 12.155 deg}, turning-heel: {verdict: fail, value: none}}
  - name: a ship in the standard wind
    checks:
      rolls: pass
      steady-heel: {verdict: pass, value: 2.9439 deg, at_most: 16 deg}
      steady-heel-deck-edge: {verdict: pass, at_most: 16 deg}
      gust-area: {verdict: pass, value: 3.4128, at_least: 1}
    figures:
      steady_lever: 0.062936 m
      roll_period: 13.383 s
      roll_angle: 17.679 deg
      area_a: 0.067318 m.rad
      area_b: 0.22974 m.rad
    notes: []
  - name: too much windage
    facts: {condition.windage_area: 2900 m2}
    checks: {gust-area: {verdict: fail, value: 0.32639}}
  - name: a wind that the curve never reaches
    facts: {steady_lever: 0.6 m}
    checks: {steady-heel: fail, steady-heel-deck-edge: fail, gust-area: fail}
  - {name: steady-heel on its limit, facts: {steady_angle: 16 deg}, checks: {steady-heel: pass}}
  - {name: steady-heel just outside, facts: {steady_angle: 16.01 deg}, checks: {steady-heel: fail}}
  - name: steady-heel-deck-edge on its limit
    facts: {condition.deck_edge_angle: 10 deg, steady_angle: 8 deg}
    checks: {steady-heel-deck-edge: pass}
  - name: steady-heel-deck-edge just outside
    facts: {condition.deck_edge_angle: 10 deg, steady_angle: 8.01 deg}
    checks: {steady-heel-deck-edge: fail}
  - {name: no GM, facts: {condition.gm: 0 m}, checks: {rolls: fail, gust-area: undetermined}}
  - {name: sharp bilges, facts: {vessel.bilge: sharp}, figures: {k: 0.7}}
  - {name: X1 at 2.45, facts: {breadth_ratio: 2.45}, figures: {x1: 0.99}}
  - {name: X1 at 2.55, facts: {breadth_ratio: 2.55}, figures: {x1: 0.97}}
  - {name: X1 at 2.65, facts: {breadth_ratio: 2.65}, figures: {x1: 0.955}}
  - {name: X1 at 2.75, facts: {breadth_ratio: 2.75}, figures: {x1: 0.94}}
  - {name: X1 at 2.85, facts: {breadth_ratio: 2.85}, figures: {x1: 0.92}}
  - {name: X1 at 2.95, facts: {breadth_ratio: 2.95}, figures: {x1: 0.905}}
  - {name: X1 at 3.05, facts: {breadth_ratio: 3.05}, figures: {x1: 0.89}}
  - {name: X1 at 3.15, facts: {breadth_ratio: 3.15}, figures: {x1: 0.87}}
  - {name: X1 at 3.25, facts: {breadth_ratio: 3.25}, figures: {x1: 0.85}}
  - {name: X1 at 3.35, facts: {breadth_ratio: 3.35}, figures: {x1: 0.83}}
  - {name: X1 at 3.45, facts: {breadth_ratio: 3.45}, figures: {x1: 0.81}}
  - {name: X1 at 4.2, facts: {breadth_ratio: 4.2}, figures: {x1: 0.8}}
  - {name: X2 at 0.475, facts: {condition.block_coefficient: 0.475}, figures: {x2: 0.785}}
  - {name: X2 at 0.525, facts: {condition.block_coefficient: 0.525}, figures: {x2: 0.855}}
  - {name: X2 at 0.575, facts: {condition.block_coefficient: 0.575}, figures: {x2: 0.92}}
  - {name: X2 at 0.625, facts: {condition.block_coefficient: 0.625}, figures: {x2: 0.96}}
  - {name: X2 at 0.675, facts: {condition.block_coefficient: 0.675}, figures: {x2: 0.985}}
  - {name: X2 at 0.84, facts: {condition.block_coefficient: 0.84}, figures: {x2: 1}}
  - {name: k at 7.5 m2, facts: {vessel.keel_area: 7.5 m2}, figures: {k: 0.99}}
  - {name: k at 18.75 m2, facts: {vessel.keel_area: 18.75 m2}, figures: {k: 0.965}}
  - {name: k at 26.25 m2, facts: {vessel.keel_area: 26.25 m2}, figures: {k: 0.915}}
  - {name: k at 33.75 m2, facts: {vessel.keel_area: 33.75 m2}, figures: {k: 0.835}}
  - {name: k at 41.25 m2, facts: {vessel.keel_area: 41.25 m2}, figures: {k: 0.765}}
  - {name: k at 48.75 m2, facts: {vessel.keel_area: 48.75 m2}, figures: {k: 0.73}}
  - {name: k at 56.25 m2, facts: {vessel.keel_area: 56.25 m2}, figures: {k: 0.71}}
  - {name: k at 72 m2, facts: {vessel.keel_area: 72 m2}, figures: {k: 0.7}}
  - {name: s at 6.5 s, facts: {roll_period: 6.5 s}, figures: {s: 0.099}}
  - {name: s at 7.5 s, facts: {roll_period: 7.5 s}, figures: {s: 0.0955}}
  - {name: s at 10 s, facts: {roll_period: 10 s}, figures: {s: 0.079}}
  - {name: s at 13 s, facts: {roll_period: 13 s}, figures: {s: 0.059}}
  - {name: s at 15 s, facts: {roll_period: 15 s}, figures: {s: 0.0485}}
  - {name: s at 17 s, facts: {roll_period: 17 s}, figures: {s: 0.041}}
  - {name: s at 19 s, facts: {roll_period: 19 s}, figures: {s: 0.0365}}
  - {name: s at 24 s, facts: {roll_period: 24 s}, figures: {s: 0.035}}
  - {name: B/d on the edge of the tables, facts: {breadth_ratio: 3.5}, notes: [broad]}
  - {name: B/d just inside, facts: {breadth_ratio: 3.49}, notes: []}
  - {name: a roll of 20 s, facts: {roll_period: 20 s}, notes: [slow-roll]}
  - {name: a quicker roll, facts: {roll_period: 19.9 s}, notes: []}
  - {name: G high, facts: {condition.fluid_vcg: 7.51 m}, notes: [centre-of-gravity]}
  - {name: "G just inside, high", facts: {condition.fluid_vcg: 7.5 m}, notes: []}
  - {name: G low, facts: {condition.fluid_vcg: 3.49 m}, notes: [centre-of-gravity]}
  - {name: "G just inside, low", facts: {condition.fluid_vcg: 3.5 m}, notes: []}
  - {name: twelve passengers on a cargo ship, facts: {declared.passengers: 12}, checks: {crowding-heel: not_applicable}}
  - {name: just over twelve, facts: {declared.passengers: 12.5}, checks: {crowding-heel: undetermined}}
  - {name: no deck edge, facts: {condition.deck_edge_angle: none}, notes: [no-deck-edge]}
  - name: slipped figures on a passenger ship
    facts:
      vessel.type: passenger
      vessel.breadth: 16 m
      declared.passengers: 0
      declared.crowding_lever: 0.6 m
      declared.service_speed: 1.8 kn
    checks:
      crowd-aboard: {verdict: fail, at_least: 1}
      crowd-off-centre: {verdict: fail, at_least: 1.6 m}
      under-way: {verdict: fail, at_least: 4 kn}
      crowding-heel: undetermined
      turning-heel: undetermined
  - name: the least that a passenger ship can plausibly state
    facts:
      vessel.type: passenger
      vessel.breadth: 16 m
      declared.passengers: 1
      declared.crowding_lever: 1.6 m
      declared.service_speed: 4 kn
    checks: {crowd-aboard: pass, crowd-off-centre: pass, under-way: pass}
  - name: a cargo ship with liquid cargo, and just enough fuel for a departure
    facts: {condition.has_liquid_cargo: true, condition.has_deck_cargo: false, condition.fuel_filling: 80 %}
    restrictions: [no-oil]
    prescribed: [loaded_departure, loaded_arrival, ballast_departure, ballast_arrival]
    cannot_be: [loaded_arrival, ballast_arrival, no_cargo_arrival, deck_cargo_arrival]
  - name: a supply vessel with deck cargo, and just little enough fuel for an arrival
    facts: {vessel.type: offshore_supply, condition.has_liquid_cargo: true, condition.has_deck_cargo: true, condition.fuel_filling: 25 %}
    restrictions: [stern-freeboard-unknown]
    prescribed:
      [loaded_departure, loaded_arrival, ballast_departure, ballast_arrival, deck_cargo_departure, deck_cargo_arrival, worst_service]
    cannot_be: [loaded_departure, ballast_departure, no_cargo_departure, deck_cargo_departure]
  - name: a passenger ship with too little fuel for a departure
    facts: {vessel.type: passenger, condition.has_deck_cargo: false, condition.fuel_filling: 79 %}
    prescribed: [loaded_departure, loaded_arrival, no_cargo_departure, no_cargo_arrival]
    cannot_be: &neither
      [loaded_departure, ballast_departure, no_cargo_departure, deck_cargo_departure,
       loaded_arrival, ballast_arrival, no_cargo_arrival, deck_cargo_arrival]
  - {name: too much fuel for an arrival, facts: {condition.fuel_filling: 26 %}, cannot_be: *neither}
  - name: the stern of a supply vessel on its limit
    facts: {vessel.type: offshore_supply, condition.stern_freeboard: 0.5 m}
    checks: {stern-freeboard: {verdict: pass, at_least: 0.5 m}}
  - {name: just under it, facts: {vessel.type: offshore_supply, condition.stern_freeboard: 0.499 m}, checks: {stern-freeboard: fail}}
