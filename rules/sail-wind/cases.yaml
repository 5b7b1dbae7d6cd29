# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: sailing
  vessel.breadth: 15 m
  vessel.bilge: round
  vessel.keel_area: 18 m2
  condition.displacement: 4000 t
  condition.draught: 5 m
  condition.fluid_vcg: 6 m
  condition.waterline_length: 100 m
  condition.block_coefficient: 0.52
  condition.windage_area: 700.6 m2
  condition.windage_lever: 7 m
  condition.flooding_angle: none
  condition.deck_edge_angle: 20 deg
  declared.sail_wind_force: 7
  condition.windage_height: 4.506 m
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - name: at Beaufort 7
    applies: true
    checks:
      steady-heel: pass
      steady-heel-deck-edge: pass
      gust-area: pass
      area-0-30: {verdict: pass, value: 0.14769 m.rad, at_least: 0.055 m.rad}
      area-0-40: {verdict: pass, value: 0.23407 m.rad, at_least: 0.09 m.rad}
      area-30-40: {verdict: pass, value: 0.08638 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: pass, value: 0.5 m, at_least: 0.2 m}
      peak-angle: {verdict: pass, value: 35 deg, at_least: 30 deg}
      gm: {verdict: pass, at_least: 0.15 m}
    figures: {steady_lever: 0.022871 m, lateral_area: {value: 700 m2, within: 0.01 m2}, lateral_height: 4.5 m}
    restrictions: [strike-sail]
    not_assessed: [bare-poles, passengers]
  - name: a weak curve that peaks early, under too much sail
    facts:
      condition.gz: {0: 0, 10: 0.0636184, 20: 0.108947, 30: 0.117695, 40: 0.0715745, 50: -0.0477061, 60: -0.258436, 70: -0.578906}
      condition.gm: 0.149 m
      condition.windage_area: 9000 m2
    checks:
      steady-heel: fail
      steady-heel-deck-edge: fail
      gust-area: fail
      area-0-30: fail
      area-0-40: fail
      area-30-40: fail
      gz-30: {verdict: fail, value: 0.11770 m}
      peak-angle: fail
      gm: fail
  - {name: no sailing ship, facts: {vessel.type: cargo}, applies: false}
  - {name: past the table, facts: {declared.sail_wind_force: 12}, checks: {steady-heel: undetermined}}
  - {name: Beaufort 1, facts: {declared.sail_wind_force: 1}, figures: {wind_pressure: 1.4 Pa}}
  - {name: Beaufort 2, facts: {declared.sail_wind_force: 2}, figures: {wind_pressure: 6.8 Pa}}
  - {name: Beaufort 3, facts: {declared.sail_wind_force: 3}, figures: {wind_pressure: 18 Pa}}
  - {name: Beaufort 4, facts: {declared.sail_wind_force: 4}, figures: {wind_pressure: 39 Pa}}
  - {name: Beaufort 5, facts: {declared.sail_wind_force: 5}, figures: {wind_pressure: 72 Pa}}
  - {name: Beaufort 6, facts: {declared.sail_wind_force: 6}, figures: {wind_pressure: 119 Pa}}
  - {name: Beaufort 7, facts: {declared.sail_wind_force: 7}, figures: {wind_pressure: 183 Pa}}
  - {name: Beaufort 8, facts: {declared.sail_wind_force: 8}, figures: {wind_pressure: 268 Pa}}
  - {name: Beaufort 9, facts: {declared.sail_wind_force: 9}, figures: {wind_pressure: 372 Pa}}
  - {name: Beaufort 10, facts: {declared.sail_wind_force: 10}, figures: {wind_pressure: 504 Pa}}
  - {name: Beaufort 11, facts: {declared.sail_wind_force: 11}, figures: {wind_pressure: 660 Pa}}
