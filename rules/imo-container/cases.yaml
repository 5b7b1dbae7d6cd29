# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: container
  vessel.length: 150 m
  declared.form_factor: 0.1
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - {name: 100 m long, facts: {vessel.length: 100 m}, applies: false}
  - {name: just over that, facts: {vessel.length: 100.01 m}, applies: true}
  - {name: a cargo ship, facts: {vessel.type: cargo}, applies: false}
  - name: a sound ship
    checks:
      area-0-30: {verdict: pass, value: 0.14769 m.rad, at_least: 0.09 m.rad}
      area-0-40: {verdict: pass, value: 0.23407 m.rad, at_least: 0.16 m.rad}
      area-30-40: {verdict: pass, value: 0.086376 m.rad, at_least: 0.06 m.rad}
      gz-30: {verdict: pass, value: 0.5 m, at_least: 0.33 m}
      gz-max: {verdict: pass, value: 0.5 m, at_least: 0.42 m}
      area-total: {verdict: pass, value: 0.34361 m.rad, at_least: 0.29 m.rad}
  - name: a tender ship
    facts: {condition.gz: {0: 0, 10: 0.0634861, 20: 0.0987979, 30: 0.0777611, 40: -0.0277986, 50: -0.246056}}
    checks:
      area-0-30: {verdict: fail, value: 0.036954 m.rad, at_least: 0.09 m.rad}
      area-0-40: {verdict: fail, value: 0.042748 m.rad, at_least: 0.16 m.rad}
      area-30-40: {verdict: fail, value: 0.0057943 m.rad, at_least: 0.06 m.rad}
      gz-30: {verdict: fail, value: 0.077761 m, at_least: 0.33 m}
      gz-max: {verdict: fail, value: 0.1 m, at_least: 0.42 m}
      area-total: {verdict: fail, value: 0.043197 m.rad, at_least: 0.29 m.rad}
