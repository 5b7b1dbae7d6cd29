# The other checks are those of imo-a749, and have their cases there.
# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts: {vessel.type: fishing, vessel.length: 69.9 m, condition.has_deck_cargo: false}
cases:
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - {name: a cargo ship, facts: {vessel.type: cargo}, applies: false}
  - {name: gm on its limit, facts: {condition.gm: 0.35 m}, checks: {gm: pass}}
  - {name: gm just outside, facts: {condition.gm: 0.349 m}, checks: {gm: fail}, notes: []}
  - name: from 70 m only the authority may lower the limit
    facts: {vessel.length: 70 m, condition.gm: 0.349 m}
    checks: {gm: {verdict: fail, at_least: 0.35 m}}
    notes: [may-be-lowered]
  - name: likewise with a complete superstructure
    facts: {declared.complete_superstructure: true, condition.gm: 0.15 m}
    checks: {gm: {verdict: fail, at_least: 0.35 m}}
    notes: [may-be-lowered]
  - {name: no need to lower it, facts: {vessel.length: 70 m, condition.gm: 0.35 m}, notes: []}
  - name: just enough fuel to leave
    facts: {condition.fuel_filling: 80 %}
    prescribed: [outbound, leaving_grounds, home_full, home_light]
    cannot_be: [home_full, home_light, loaded_arrival, ballast_arrival, no_cargo_arrival, deck_cargo_arrival]
  - name: just little enough to come home
    facts: {condition.fuel_filling: 25 %}
    cannot_be: [outbound, loaded_departure, ballast_departure, no_cargo_departure, deck_cargo_departure]
  - name: too little to leave
    facts: {condition.fuel_filling: 79 %}
    cannot_be: &neither
      [outbound, loaded_departure, ballast_departure, no_cargo_departure, deck_cargo_departure,
       home_full, home_light, loaded_arrival, ballast_arrival, no_cargo_arrival, deck_cargo_arrival]
  - {name: too much to come home, facts: {condition.fuel_filling: 26 %}, cannot_be: *neither}
  - name: the turn of a vessel with passengers, by the coefficient of 2008
    edition: "2008"
    facts:
      declared.passengers: 13
      declared.service_speed: 18 kn
      condition.waterline_length: 100 m
      condition.fluid_vcg: 6 m
      condition.draught: 5 m
      condition.equilibrium_angle: 0 deg
      condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
    checks: {turning-heel: {verdict: pass, value: 2.8617 deg}}
  - name: a turn that heels it too far
    edition: "2008"
    facts:
      declared.passengers: 13
      turning_arm: 0.25 m
      condition.equilibrium_angle: 0 deg
      condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
    checks: {turning-heel: {verdict: fail, value: 12.155 deg}}
