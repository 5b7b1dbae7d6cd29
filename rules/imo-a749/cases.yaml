# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: cargo
  vessel.length: 100 m
  vessel.keel_laid: 2000-01-01
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - {name: keel laid on the day before the 2008 Code, facts: {vessel.keel_laid: 2010-06-30}, applies: true}
  - {name: keel laid on its first day, facts: {vessel.keel_laid: 2010-07-01}, applies: false}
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
      turning-heel: {verdict: pass, value: 2.8071 deg, at_most: 10 deg}
  - name: a passenger ship that heels too far
    facts: {vessel.type: passenger, crowding_arm: 0.25 m, turning_arm: 0.6 m}
    checks: {crowding-heel: {verdict: fail, value: 12.155 deg}, turning-heel: {verdict: fail, value: none}}
  - {name: twelve passengers on a cargo ship, facts: {declared.passengers: 12}, checks: {crowding-heel: not_applicable}}
  - {name: just over twelve, facts: {declared.passengers: 12.5}, checks: {crowding-heel: undetermined}}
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
    restrictions: []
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
