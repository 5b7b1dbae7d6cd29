# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: beam_trawler
  vessel.length: 36 m
  vessel.length_overall: 40 m
  vessel.power: 1500 kW
  condition.gz: {0: 0, 10: 0.291837, 20: 0.534694, 30: 0.679592, 40: 0.677551, 50: 0.479592, 60: 0.0367347, 70: -0.7}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - {name: another fishing vessel, facts: {vessel.type: fishing, submitted.trawl: false}, applies: false}
  - {name: one that has a beam trawl, facts: {vessel.type: fishing, submitted.trawl: true}, applies: true}
  - name: a powerful cutter
    checks:
      area-0-30: {verdict: pass, value: 0.20677 m.rad, at_least: 0.088393 m.rad}
      area-0-40: {verdict: pass, value: 0.32769 m.rad, at_least: 0.14464 m.rad}
      area-30-40: {verdict: pass, value: 0.12093 m.rad, at_least: 0.048214 m.rad}
      gz-30: {verdict: pass, value: 0.7 m, at_least: 0.32143 m}
  - name: a tender one with little power
    facts:
      condition.gz: {0: 0, 10: 0.0634861, 20: 0.0987979, 30: 0.0777611, 40: -0.0277986, 50: -0.246056}
      vessel.power: 500 kW
    checks:
      area-0-30: {verdict: fail, value: 0.036954 m.rad, at_least: 0.066 m.rad}
      area-0-40: {verdict: fail, value: 0.042748 m.rad, at_least: 0.108 m.rad}
      area-30-40: {verdict: fail, value: 0.0057943 m.rad, at_least: 0.036 m.rad}
      gz-30: {verdict: fail, value: 0.077761 m, at_least: 0.24 m}
  - {name: gm on its limit, facts: {condition.gm: 0.50 m}, checks: {gm: pass}}
  - {name: gm just outside, facts: {condition.gm: 0.499 m}, checks: {gm: fail}}
  - {name: 30 m overall, facts: {vessel.length_overall: 30 m}, figures: {standard_power: 540 kW}}
  - {name: 36 m overall, facts: {vessel.length_overall: 36 m}, figures: {standard_power: 842.4 kW}}
  - name: fuel for a departure
    facts: {condition.fuel_filling: 80 %}
    prescribed: [outbound, leaving_grounds, home_full, home_light]
    cannot_be: [home_full, home_light, loaded_arrival, ballast_arrival, no_cargo_arrival, deck_cargo_arrival]
  - name: fuel for an arrival
    facts: {condition.fuel_filling: 25 %}
    cannot_be: [outbound, loaded_departure, ballast_departure, no_cargo_departure, deck_cargo_departure]
  - name: too little to depart
    facts: {condition.fuel_filling: 79 %}
    cannot_be: &neither
      [outbound, home_full, home_light, loaded_departure, loaded_arrival, ballast_departure, ballast_arrival,
       no_cargo_departure, no_cargo_arrival, deck_cargo_departure, deck_cargo_arrival]
  - {name: too much to come home, facts: {condition.fuel_filling: 26 %}, cannot_be: *neither}
