# The shared facts are those of the survey at ebb.
format: keelmark-cases/1
facts:
  submitted.grounding: true
  vessel.length: 250 m
  vessel.breadth: 36 m
  survey.hogging: 0.35 m
  survey.has_sections: true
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
