format: keelmark-cases/1
facts:
  vessel.type: inland_cargo
  vessel.length: 80 m
  vessel.breadth: 9.5 m
  vessel.max_deadweight: 1350 t
  declared.permitted_draught: 2.5 m
  declared.second_bow_anchor: none
cases:
  - name: the old anchors no longer do
    facts: {declared.first_bow_anchor: 1750 kg, declared.stern_anchors: 450 kg}
    checks:
      bow-anchors: {verdict: fail, at_least: 1827.5 kg}
      stern-anchors: fail
  - name: heavier ones do
    facts: {declared.first_bow_anchor: 1830 kg, declared.stern_anchors: 460 kg}
    checks: {bow-anchors: pass, stern-anchors: pass}
