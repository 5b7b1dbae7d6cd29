format: keelmark-cases/1
facts:
  submitted.strength: true
  condition.hogging_moment: 250000 kN.m
  condition.permissible_hogging: 250000 kN.m
  condition.sagging_moment: 220000 kN.m
  condition.permissible_sagging: 220000 kN.m
  condition.shear_force: 28000 kN
  condition.permissible_shear: 28000 kN
cases:
  - name: on every limit
    applies: true
    checks:
      hogging-moment: {verdict: pass, at_most: 250000 kN.m}
      sagging-moment: {verdict: pass, at_most: 220000 kN.m}
      shear-force: {verdict: pass, at_most: 28000 kN}
  - {name: hogging just outside, facts: {condition.hogging_moment: 250001 kN.m}, checks: {hogging-moment: fail}}
  - {name: sagging just outside, facts: {condition.sagging_moment: 220001 kN.m}, checks: {sagging-moment: fail}}
  - {name: shear just outside, facts: {condition.shear_force: 28001 kN}, checks: {shear-force: fail}}
  - {name: no permissible values, facts: {submitted.strength: false}, applies: false}
