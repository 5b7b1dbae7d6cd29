# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
# The worked example has GZ = 0.45·sin 2φ.
format: keelmark-cases/1
facts:
  vessel.type: container
  vessel.length: 150 m
  vessel.breadth: 24 m
  vessel.depth: 13 m
  declared.form_factor: 0.1
  condition.draught: 8.5 m
  condition.fluid_vcg: 10.5 m
  condition.block_coefficient: 0.65
  condition.flooding_angle: none
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.gm: 0.8 m
cases:
  - name: "worked example: C from the hull and its coamings, flooding at 55°"
    facts:
      declared.form_factor: unknown
      declared.hatch_coamings: [{length: 20 m, breadth: 18 m, height: 1.2 m}, {length: 40 m, breadth: 21 m, height: 1.65 m}]
      condition.breadth_at_half_draught: 23.5 m
      condition.waterplane_coefficient: 0.80
      condition.flooding_angle: 55 deg
      condition.gz: &sine {0: 0, 5: 0.078142, 10: 0.153909, 15: 0.225, 20: 0.289254, 25: 0.34472, 30: 0.389711, 35: 0.422862, 40: 0.443163, 45: 0.45, 50: 0.443163, 55: 0.422862, 60: 0.389711}
    figures: {effective_depth: 13.8 m, form_factor_c: 0.10301, greatest_form_factor: 0.12492}
    checks:
      coamings-fit: pass
      area-0-30: {verdict: pass, value: 0.11250 m.rad, at_least: 0.08737 m.rad}
      area-0-40: {verdict: pass, value: 0.18593 m.rad, at_least: 0.15533 m.rad}
      area-30-40: {verdict: pass, value: 0.07343 m.rad, at_least: 0.05825 m.rad}
      area-total: {verdict: pass, value: 0.30196 m.rad, at_least: 0.28153 m.rad}
    restrictions: []
  - name: "worked example: flooding at 50° leaves too little area"
    facts: {form_factor_c: 0.10301, condition.flooding_angle: 50 deg, condition.gz: *sine}
    checks: {area-total: {verdict: fail, value: 0.26407 m.rad, at_least: 0.28153 m.rad}}
  - {name: 100 m long, facts: {vessel.length: 100 m}, applies: false}
  - {name: just over that, facts: {vessel.length: 100.01 m}, applies: true}
  - {name: a cargo ship, edition: "1993", facts: {vessel.type: cargo}, applies: false}
  - {name: a flared cargo ship, edition: "2008", facts: {vessel.type: cargo}, applies: true, restrictions: [form-factor, flare]}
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
  - name: a declared form factor that fits
    checks: {form-factor-plausible: {verdict: pass, at_most: 0.12944}}
    restrictions: [form-factor]
  - {name: one that is too great, facts: {declared.form_factor: 0.2}, checks: {form-factor-plausible: fail, gz-max: undetermined}}
  - name: no coamings stated, and a KG under the draught, which counts as the draught
    facts:
      declared.form_factor: 0.2
      condition.fluid_vcg: 7 m
      condition.breadth_at_half_draught: 23.5 m
      condition.waterplane_coefficient: 0.80
    figures: {form_factor_c: 0.10785}
    restrictions: [wide-hatches]
  - {name: a declared C under that of the hull counts, facts: {hull_form_factor: 0.11}, figures: {form_factor_c: 0.1}}
  - name: coamings that fill the middle half
    facts: {declared.hatch_coamings: [{length: 75 m, breadth: 24 m, height: 1 m}]}
    checks: {coamings-fit: pass}
  - {name: longer ones, facts: {declared.hatch_coamings: [{length: 76 m, breadth: 20 m, height: 1 m}]}, checks: {coamings-fit: fail}}
