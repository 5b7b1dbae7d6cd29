# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: fishing
  vessel.length: 44.9 m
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
  condition.windage_height: 3 m
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - name: a small vessel in the lesser wind
    checks:
      steady-heel: {verdict: pass, value: 2.5042 deg}
      steady-heel-deck-edge: pass
      gust-area: {verdict: pass, value: 3.6722}
  - name: too much windage
    facts: {condition.windage_area: 9000 m2}
    checks: {steady-heel: fail, steady-heel-deck-edge: fail, gust-area: fail}
  - {name: from 45 m, facts: {vessel.length: 45 m}, figures: {wind_pressure: 504 Pa}}
  - {name: the pressure at 1.5 m, facts: {condition.windage_height: 1.5 m}, figures: {wind_pressure: 351 Pa}}
  - {name: the pressure at 2.5 m, facts: {condition.windage_height: 2.5 m}, figures: {wind_pressure: 407.5 Pa}}
  - {name: the pressure at 3.5 m, facts: {condition.windage_height: 3.5 m}, figures: {wind_pressure: 444.5 Pa}}
  - {name: the pressure at 4.5 m, facts: {condition.windage_height: 4.5 m}, figures: {wind_pressure: 472.5 Pa}}
  - {name: the pressure at 5.5 m, facts: {condition.windage_height: 5.5 m}, figures: {wind_pressure: 494.5 Pa}}
  - {name: the pressure at 7.2 m, facts: {condition.windage_height: 7.2 m}, figures: {wind_pressure: 504 Pa}}
