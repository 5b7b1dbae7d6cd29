# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: offshore_supply
  vessel.length: 60 m
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - {name: 100 m long, facts: {vessel.length: 100 m}, applies: true}
  - {name: just over that, facts: {vessel.length: 100.01 m}, applies: false}
  - {name: a cargo ship, facts: {vessel.type: cargo}, applies: false}
  - name: a peak past 30°
    checks:
      area-to-peak: {verdict: pass, value: 0.14769 m.rad, at_least: 0.055 m.rad}
      area-30-40: {verdict: pass, value: 0.086376 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: pass, value: 0.5 m, at_least: 0.2 m}
      peak-angle: {verdict: pass, value: 35 deg, at_least: 15 deg}
  - name: a peak at 24°
    facts: {condition.gz: {0: 0, 10: 0.529948, 20: 0.864583, 30: 0.808594, 40: 0.166667, 50: -1.25651}}
    checks:
      area-to-peak: {verdict: pass, value: 0.23562 m.rad, at_least: 0.061 m.rad}
      area-30-40: {verdict: pass, value: 0.09505 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: pass, value: 0.80859 m, at_least: 0.2 m}
      peak-angle: {verdict: pass, value: 24 deg, at_least: 15 deg}
  - name: a peak at 12°
    facts: {condition.gz: {0: 0, 10: 0.0960648, 20: 0.0185185, 30: -0.40625, 40: -1.35185}}
    checks:
      area-to-peak: {verdict: fail, value: 0.018152 m.rad, at_least: 0.07 m.rad}
      area-30-40: {verdict: fail, value: -0.14459 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: fail, value: -0.40625 m, at_least: 0.2 m}
      peak-angle: {verdict: fail, value: 12 deg, at_least: 15 deg}
  - {name: gm on its limit, facts: {condition.gm: 0.15 m}, checks: {gm: pass}}
  - {name: gm just outside, facts: {condition.gm: 0.149 m}, checks: {gm: fail}}
  - name: a special purpose ship under 100 m
    edition: "2008"
    facts: {vessel.type: special_purpose, vessel.length: 99.9 m}
    applies: true
    restrictions: [similar-form]
  - {name: one of 100 m, facts: {vessel.type: special_purpose, vessel.length: 100 m}, applies: false}
