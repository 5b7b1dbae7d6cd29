# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: pontoon
  vessel.length: 60 m
  vessel.breadth: 15 m
  condition.displacement: 4000 t
  condition.draught: 5 m
  condition.windage_area: 700 m2
  condition.windage_lever: 7 m
  condition.windage_height: 4.5 m
  vessel.depth: 7 m
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - {name: a pontoon, applies: true}
  - {name: a cargo ship, facts: {vessel.type: cargo}, applies: false}
  - name: a sound pontoon
    checks:
      area-to-peak: {verdict: pass, value: 0.1909 m.rad, at_least: 0.08 m.rad}
      wind-heel: {verdict: pass, value: 3.1553 deg, at_most: 7.5946 deg}
      range: {verdict: pass, value: 60.622 deg, at_least: 20 deg}
  - name: a low one
    facts: {condition.gz: {0: 0, 10: 0.0987979, 20: -0.0277986, 30: -0.605184}, condition.deck_edge_angle: 8 deg}
    checks:
      area-to-peak: {verdict: fail, value: 0.011999 m.rad}
      wind-heel: {verdict: fail, at_most: 4.0196 deg}
      range: {verdict: fail, value: 19.053 deg}
  - {name: 125 m long, facts: {vessel.length: 125 m}, checks: {range: {verdict: pass, at_least: 17.5 deg}}}
  - {name: 160 m long, facts: {vessel.length: 160 m}, checks: {range: {verdict: pass, at_least: 15 deg}}}
  - name: a light pontoon, whose bilge emerges before its deck edge goes under
    facts: {vessel.breadth: 20 m, vessel.depth: 4 m, condition.draught: 1 m, condition.deck_edge_angle: 21.8 deg}
    figures: {half_freeboard_angle: 8.5308 deg}
  - name: trimmed by the stern, where half a metre of freeboard is left
    facts: {condition.draught_aft: 6.5 m, condition.draught_fore: 3.5 m}
    checks: {wind-heel: {verdict: fail, at_most: 1.9092 deg}}
  - name: the least that is a pontoon
    facts: {vessel.breadth: 21.1 m, condition.block_coefficient: 0.9, declared.passengers: 0}
    checks: {unmanned: pass, block-form: pass, flat-form: pass}
    restrictions: [deck-cargo-only]
  - name: too fine, too deep, and with a passenger
    facts: {vessel.breadth: 21 m, condition.block_coefficient: 0.89, declared.passengers: 1}
    checks: {unmanned: fail, block-form: fail, flat-form: fail}
  - {name: with propulsion, facts: {vessel.power: 300 kW}, checks: {unmanned: fail}}
  - name: since 2008 the lever reaches at least to half the draught
    edition: "2008"
    facts: {condition.windage_height: 5 m}
    figures: {steady_lever: 0.072248 m}
  - name: a longer lever is kept
    facts: {condition.windage_height: 4 m}
    figures: {steady_lever: 0.067431 m}
