# 80 by 9.5 m at 2.5 m and 1350 t needs 70 × √(80 / 76) × 9.5 × 2.5 = 1705.7 kg.
format: keelmark-cases/1
facts:
  vessel.type: inland_cargo
  vessel.length: 80 m
  vessel.breadth: 9.5 m
  vessel.max_deadweight: 1350 t
  declared.permitted_draught: 2.5 m
  declared.first_bow_anchor: 900 kg
  declared.second_bow_anchor: 850 kg
  declared.stern_anchors: 450 kg
cases:
  - name: a Rhine-Herne canal ship
    applies: true
    checks:
      bow-anchors: {verdict: pass, value: 1750 kg, at_least: 1705.7 kg}
      lighter-bow-anchor: {verdict: pass, at_least: 787.5 kg}
      stern-anchors: {verdict: pass, at_least: 426.4 kg}
  - name: light and unequal anchors and none astern
    facts: {declared.second_bow_anchor: 700 kg, declared.stern_anchors: none}
    checks: {bow-anchors: fail, lighter-bow-anchor: fail, stern-anchors: fail}
  - name: one bow anchor
    facts: {declared.first_bow_anchor: 1710 kg, declared.second_bow_anchor: none}
    checks: {bow-anchors: pass, lighter-bow-anchor: not_applicable}
  - name: a pushed barge
    facts: {vessel.type: inland_barge}
    checks: {bow-anchors: {verdict: pass, at_least: 1662.5 kg}, stern-anchors: not_applicable}
  - {name: 400 t, facts: {vessel.max_deadweight: 400 t}, figures: {c: 45 kg/m2}}
  - {name: 401 t, facts: {vessel.max_deadweight: 401 t}, figures: {c: 55 kg/m2}}
  - {name: 650 t, facts: {vessel.max_deadweight: 650 t}, figures: {c: 55 kg/m2}}
  - {name: 651 t, facts: {vessel.max_deadweight: 651 t}, figures: {c: 65 kg/m2}}
  - {name: 1000 t, facts: {vessel.max_deadweight: 1000 t}, figures: {c: 65 kg/m2}}
  - {name: 1001 t, facts: {vessel.max_deadweight: 1001 t}, figures: {c: 70 kg/m2}}
  - {name: 86 m long, facts: {vessel.length: 86 m, required_bow_mass: 2000 kg}, figures: {required_stern_mass: 500 kg}}
  - name: 86.1 m long
    facts: {vessel.length: 86.1 m, required_bow_mass: 2000 kg}
    figures: {required_stern_mass: 1000 kg}
  - {name: a stern anchor of 150 kg, facts: {required_bow_mass: 600 kg}, checks: {stern-anchors: pass}}
  - {name: a lighter one is not needed, facts: {required_bow_mass: 599 kg}, checks: {stern-anchors: not_applicable}}
  - {name: a draught that can carry the load, checks: {draught: {verdict: pass, at_most: 1900 t}}}
  - {name: one that cannot, facts: {declared.permitted_draught: 1.4 m}, checks: {draught: fail, bow-anchors: undetermined}}
  - {name: only one length is stated, restrictions: [greatest-length]}
  - {name: a barge's anchors do not depend on it, facts: {vessel.type: inland_barge}, restrictions: []}
  - name: longer than 86 m over all
    facts: {vessel.length: 85.2 m, vessel.length_overall: 87.5 m, required_bow_mass: 2000 kg}
    figures: {required_stern_mass: 1000 kg}
    restrictions: []
  - {name: a draught at the depth, facts: {vessel.depth: 2.5 m}, checks: {depth: pass}}
  - {name: a draught over it, facts: {vessel.depth: 2.49 m}, checks: {depth: fail, bow-anchors: undetermined}}
  - name: a slipped digit in a bow anchor
    facts: {declared.first_bow_anchor: 8000 kg}
    checks: {bow-anchors-plausible: {verdict: fail, at_most: 6822.8 kg}, bow-anchors: undetermined}
  - name: a slipped digit astern
    facts: {declared.stern_anchors: 4000 kg}
    checks: {stern-anchors-plausible: {verdict: fail, at_most: 2625 kg}, stern-anchors: undetermined, bow-anchors: pass}
  - {name: plausible anchors, checks: {bow-anchors-plausible: pass, stern-anchors-plausible: pass}}
