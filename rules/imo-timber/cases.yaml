# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: cargo
  vessel.length: 100 m
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - {name: a passenger ship, facts: {vessel.type: passenger}, applies: false}
  - name: a sound ship
    facts: {condition.gz: {0: 0, 10: 0.307762, 20: 0.533528, 30: 0.595299, 40: 0.411079, 50: -0.10113, 60: -1.02332}}
    checks:
      area-0-40: {verdict: pass, value: 0.29615 m.rad, at_least: 0.08 m.rad}
      gz-max: {verdict: pass, value: 0.6 m, at_least: 0.25 m}
  - name: a tender ship
    facts: {condition.gz: {0: 0, 10: 0.0634861, 20: 0.0987979, 30: 0.0777611, 40: -0.0277986, 50: -0.246056}}
    checks:
      area-0-40: {verdict: fail, value: 0.042748 m.rad, at_least: 0.08 m.rad}
      gz-max: {verdict: fail, value: 0.1 m, at_least: 0.25 m}
  - {name: gm-departure on its limit, facts: {condition.gm: 0.10 m}, checks: {gm-departure: pass}}
  - {name: gm-departure just outside, facts: {condition.gm: 0.099 m}, checks: {gm-departure: fail}}
  - name: on arrival a little GM will do
    edition: "1993"
    facts: {declared.at_departure: false, condition.gm: 0.01 m}
    checks: {gm: pass, gm-departure: not_applicable}
  - {name: but not none, facts: {condition.gm: 0 m}, checks: {gm: fail}}
  - name: since 2008 the least GM holds on arrival too
    edition: "2008"
    facts: {declared.at_departure: false, condition.gm: 0.099 m}
    checks: {gm: {verdict: fail, at_least: 0.10 m}}
    notes: [not-a-departure]
  - {name: GM of 3 % of the breadth, facts: {vessel.breadth: 20 m, condition.gm: 0.6 m}, checks: {gm: pass}, notes: []}
  - {name: stiffer than that, edition: "2008", facts: {vessel.breadth: 20 m, condition.gm: 0.61 m}, notes: [stiff]}
  - name: a prescribed departure is one, whatever is declared
    facts: {declared.at_departure: false, condition.prescribed: loaded_departure, condition.gm: 0.05 m}
    checks: {gm-departure: fail}
    restrictions: [timber-stow]
  - name: in ballast the general criteria hold
    facts: {condition.prescribed: ballast_arrival}
    checks: {area-0-40: not_applicable, gz-max: not_applicable, gm: not_applicable}
    restrictions: []
  - name: as they do without timber on deck
    facts: {declared.timber_on_deck: false}
    checks: {area-0-40: not_applicable}
    cannot_be: &neither [timber_departure, timber_arrival]
  - {name: just enough fuel for a departure, facts: {condition.fuel_filling: 80 %}, cannot_be: [timber_arrival]}
  - {name: just too little, facts: {condition.fuel_filling: 79 %}, cannot_be: *neither}
  - {name: just little enough for an arrival, facts: {condition.fuel_filling: 25 %}, cannot_be: [timber_departure]}
  - {name: just too much, facts: {condition.fuel_filling: 26 %}, cannot_be: *neither}
  - {name: no deck cargo at all, facts: {condition.has_deck_cargo: false}, figures: {with_timber: false}}
