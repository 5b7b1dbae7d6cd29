# The shared facts are those of the survey at ebb.
format: keelmark-cases/1
facts:
  submitted.grounding: true
  vessel.length: 250 m
  vessel.breadth: 36 m
  survey.hogging: 0.35 m
  survey.has_sections: true
  survey.has_permissible_curves: false
  survey.looks_ahead: false
  survey.ground_reaction: 24846 t
  survey.reaction_x: 126 m
  survey.bending_moment: 553122 t.m
  survey.permissible_moment: 650000 t.m
cases:
  - name: at ebb without soundings
    applies: true
    checks: {aground: pass, hogging: {verdict: pass, at_most: 0.5 m}, bending-moment: pass}
    figures: {bearing_pressure: 8.282 t/m2, point_support_moment: 811930 t.m}
    notes: [no-soundings]
  - {name: hogging on its limit, facts: {survey.hogging: 0.5 m}, checks: {hogging: pass}}
  - {name: hogging just outside, facts: {survey.hogging: 0.501 m}, checks: {hogging: fail}}
  - {name: bending-moment on its limit, facts: {survey.bending_moment: 650000 t.m}, checks: {bending-moment: pass}}
  - {name: bending-moment just outside, facts: {survey.bending_moment: -650001 t.m}, checks: {bending-moment: fail}}
  - {name: a sag, facts: {survey.hogging: -0.51 m}, checks: {hogging: fail}, notes: [sagging, no-soundings]}
  - name: afloat
    facts: {survey.ground_reaction: -1 t}
    checks: {aground: fail, bending-moment: undetermined}
    notes: [afloat]
  - {name: no look ahead, checks: {low-water-moment: not_applicable, shear-force: not_applicable}, not_assessed: [shear, low-water]}
  - name: the girder on its limits, now and at low water
    facts: &girder
      survey.has_permissible_curves: true
      survey.looks_ahead: true
      survey.shear_force: 20000 kN
      survey.permissible_shear: 20000 kN
      survey.low_water_reaction: 27031 t
      survey.low_water_moment: 600000 t.m
      survey.low_water_permissible_moment: 600000 t.m
      survey.low_water_shear: 25000 kN
      survey.low_water_permissible_shear: 25000 kN
      survey.bearing_length: 80 m
      survey.bearing_breadth: 34 m
    checks:
      shear-force: {verdict: pass, at_most: 20000 kN}
      low-water-moment: {verdict: pass, at_most: 600000 t.m}
      low-water-shear: {verdict: pass, at_most: 25000 kN}
    figures: {low_water_pressure: 9.938 t/m2}  # the account rounds it to 10
    not_assessed: []
  - name: the girder just outside them
    facts:
      {<<: *girder, survey.shear_force: 20001 kN, survey.low_water_moment: -600001 t.m, survey.low_water_shear: 25001 kN}
    checks: {shear-force: fail, low-water-moment: fail, low-water-shear: fail}
