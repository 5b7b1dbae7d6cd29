# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: oil_tanker
  vessel.max_deadweight: 5000 t
  vessel.keel_laid: 2000-01-01
  condition.slack_ballast_correction: 0.1 m
  condition.gz_constant_correction: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - name: slack ballast tanks take 0.1 m off GM, and 0.1·sin φ off GZ
    applies: true
    checks:
      gm: {verdict: pass, value: 0.7 m, at_least: 0.15 m}
      area-0-30: {verdict: pass, value: 0.13429 m.rad, at_least: 0.055 m.rad}
      area-0-40: {verdict: pass, value: 0.21067 m.rad, at_least: 0.09 m.rad}
      area-30-40: {verdict: pass, value: 0.076378 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: pass, value: 0.4435 m, at_least: 0.2 m}
      peak-angle: {verdict: pass, value: 33.795 deg, at_least: 25 deg}
    restrictions: [ballast-tanks]
    prescribed: [worst_transfer]
  - name: a tender ship that states its own free surfaces
    facts:
      condition.slack_ballast_correction: 0 m
      condition.gz_constant_correction: {0: 0, 10: 0.0634861, 20: 0.0987979, 30: 0.0777611, 40: -0.0277986, 50: -0.246056}
    checks:
      area-0-30: {verdict: fail, value: 0.036954 m.rad}
      area-0-40: {verdict: fail, value: 0.042748 m.rad}
      area-30-40: {verdict: fail, value: 0.0057943 m.rad}
      gz-30: {verdict: fail, value: 0.077761 m}
      peak-angle: {verdict: fail, value: 22 deg}
    restrictions: [ballast-tanks]
  - name: in port only GM counts, still with slack ballast tanks
    facts: {declared.in_port: true, condition.gm: 0.249 m}
    checks: {gm: fail, area-0-30: not_applicable, peak-angle: not_applicable}
    restrictions: [ballast-tanks, in-port]
  - {name: just under 5000 t, facts: {vessel.max_deadweight: 4999 t}, applies: false}
  - {name: a cargo ship, facts: {vessel.type: cargo}, applies: false}
  - {name: delivered on the first day, facts: {declared.delivered: 2002-02-01}, applies: true}
  - {name: delivered on the day before, facts: {declared.delivered: 2002-01-31}, applies: false}
  - {name: a delivery before the keel was laid is not believed, facts: {declared.delivered: 1999-01-01}, applies: true}
