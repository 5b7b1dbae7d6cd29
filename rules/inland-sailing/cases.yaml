# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: inland_passenger
  vessel.length: 30 m
  condition.displacement: 500 t
  condition.windage_area: 2000 m2
  condition.windage_lever: 7 m
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - name: a sound vessel
    applies: true
    checks:
      sail-heel: {verdict: pass, value: 9.5617 deg, at_most: 20 deg}
      range: {verdict: pass, value: 60.622 deg, at_least: 60 deg}
      area-0-30: {verdict: pass, value: 0.14769 m.rad, at_least: 0.055 m.rad}
      area-0-40: {verdict: pass, value: 0.23407 m.rad, at_least: 0.09 m.rad}
      area-30-40: {verdict: pass, value: 0.086376 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: pass, value: 0.5 m, at_least: 0.2 m}
      peak-angle: {verdict: pass, value: 35 deg, at_least: 25 deg}
  - name: a tender one
    facts: {condition.gz: {0: 0, 10: 0.0634861, 20: 0.0987979, 30: 0.0777611, 40: -0.0277986, 50: -0.246056}}
    checks:
      sail-heel: fail
      range: {verdict: fail, value: 38.105 deg}
      area-0-30: {verdict: fail, value: 0.036954 m.rad, at_least: 0.055 m.rad}
      area-0-40: {verdict: fail, value: 0.042748 m.rad, at_least: 0.09 m.rad}
      area-30-40: {verdict: fail, value: 0.0057943 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: fail, value: 0.077761 m, at_least: 0.2 m}
      peak-angle: {verdict: fail, value: 22 deg, at_least: 25 deg}
