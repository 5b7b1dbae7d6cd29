# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: cargo
  vessel.length: 24 m
  vessel.breadth: 10 m
  vessel.depth: 4 m
  vessel.keel_laid: 2010-07-01
  condition.equilibrium_angle: 0 deg
  condition.gz: {0: 0, 10: 0.529948, 20: 0.864583, 30: 0.808594, 40: 0.166667, 50: -1.25651}
cases:
  - name: a peak at 24°, on the shortest, narrowest and oldest ship in scope
    applies: true
    checks:
      peak-angle: {verdict: pass, value: 24 deg, at_least: 15 deg}
      area-to-peak: {verdict: pass, value: 0.23562 m.rad, at_least: 0.061 m.rad}
    restrictions: [approved]
  - name: a peak at 12°
    facts: {condition.gz: {0: 0, 10: 0.096065, 20: 0.018519, 30: -0.40625, 40: -1.35185}}
    checks:
      peak-angle: {verdict: fail, value: 12 deg}
      area-to-peak: {verdict: fail, value: 0.018152 m.rad, at_least: 0.07 m.rad}
  - name: a peak past 30°
    facts: {condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}}
    checks: {area-to-peak: {verdict: pass, value: 0.14769 m.rad, at_least: 0.055 m.rad}}
  - {name: just too narrow, facts: {vessel.breadth: 9.99 m}, applies: false}
  - {name: keel laid on the day before the 2008 Code, facts: {vessel.keel_laid: 2010-06-30}, applies: false}
