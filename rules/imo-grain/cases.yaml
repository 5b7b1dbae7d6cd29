# The worked examples have GZ = A·sin nφ, so that their heels and areas have a closed form.
format: keelmark-cases/1
facts:
  vessel.carries_grain: true
  vessel.keel_laid: 1994-01-01
  condition.displacement: 18000 t
  condition.grain: [{stow: partly_filled, length: 20 m, breadth: 16 m, stowage_factor: 1.25 m3/t}]
  condition.gz: {0: 0, 5: 0.086824, 10: 0.17101, 15: 0.25, 20: 0.321394, 25: 0.383022, 30: 0.433013, 35: 0.469846, 40: 0.492404, 45: 0.5, 50: 0.492404, 55: 0.469846, 60: 0.433013}
  condition.gm: 1.0 m
  condition.equilibrium_angle: 0 deg
  condition.flooding_angle: none
  condition.deck_edge_angle: 20 deg
cases:
  - name: "worked example: one slack hold"
    applies: true
    figures: {upright_arm: 0.158459 m, end_angle: 40 deg}
    checks:
      grain-heel: {verdict: pass, value: 8.8173 deg, at_most: 12 deg}
      grain-area: {verdict: pass, value: 0.119125 m.rad, at_least: 0.075 m.rad}
      grain-gm: {verdict: pass, at_least: 0.30 m}
    restrictions: [holds]
  - name: each stow has its own factor, and each hold its own stowage factor
    facts:
      condition.grain:
        - {stow: filled, volumetric_heeling_moment: 1000 m4, stowage_factor: 1.25 m3/t}
        - {stow: filled_untrimmed, volumetric_heeling_moment: 1200 m4, stowage_factor: 1.5 m3/t}
        - {stow: filled_lowered_centre, volumetric_heeling_moment: 1000 m4, factor_included: false, stowage_factor: 1.25 m3/t}
        - {stow: filled_lowered_centre, volumetric_heeling_moment: 500 m4, factor_included: true, stowage_factor: 1.25 m3/t}
        - {stow: partly_filled, volumetric_heeling_moment: 2000 m4, factor_included: false, stowage_factor: 1.6 m3/t}
        - {stow: partly_filled, volumetric_heeling_moment: 1600 m4, factor_included: true, stowage_factor: 1.6 m3/t}
        - {stow: secured, volumetric_heeling_moment: 0 m4, stowage_factor: 1.25 m3/t}
    figures: {grain_moment: 5248 t.m}
    restrictions: [holds, secured]
  - name: "worked example: flooding at 25°"
    facts: {condition.flooding_angle: 25 deg}
    checks: {grain-area: {verdict: fail, value: 0.036583 m.rad}}
  - name: "worked example: the deck edge goes under at 8°"
    facts: {condition.deck_edge_angle: 8 deg}
    checks: {grain-heel: {verdict: fail, at_most: 8 deg}}
  - name: "worked example: which does not count for a ship from before 1994"
    facts: {condition.deck_edge_angle: 8 deg, vessel.keel_laid: 1993-12-31}
    checks: {grain-heel: {verdict: pass, at_most: 12 deg}}
  - {name: but does without a keel date, facts: {condition.deck_edge_angle: 8 deg, vessel.keel_laid: unknown}, checks: {grain-heel: fail}}
  - name: "worked example: the greatest difference ends the area, which would pass if taken to 40°"
    facts:
      upright_arm: 0.12 m
      condition.gz: {0: 0, 5: 0.077646, 10: 0.15, 15: 0.212132, 20: 0.259808, 25: 0.289778, 30: 0.3, 35: 0.289778, 40: 0.259808, 45: 0.212132, 50: 0.15, 55: 0.077646, 60: 0}
    figures: {grain_angle: 7.5460 deg, end_angle: 30.7297 deg}
    checks: {grain-area: {verdict: fail, value: 0.052206 m.rad}}
  - name: "worked example: the heel governs"
    facts: {upright_arm: 0.22 m}
    checks: {grain-heel: {verdict: fail, value: 12.2016 deg}, grain-area: {verdict: pass, value: 0.091445 m.rad}}
  - {name: "worked example: the greatest arm", facts: {upright_arm: 0.216349 m}, figures: {grain_angle: 12 deg}}
  - name: a general cargo ship of 130 m on arrival, against its own stability documentation
    facts:
      grain_moment: 565.296 t.m
      condition.displacement: 13163.9 t
      condition.gm: 0.571 m
      condition.flooding_angle: 49.144 deg
      condition.deck_edge_angle: 28.058 deg
      condition.gz: {0: 0, 5: 0.052, 10: 0.108, 15: 0.177, 20: 0.262, 25: 0.369, 30: 0.472, 35: 0.581, 40: 0.720,
                     45: 0.837, 50: 0.903, 55: 0.914, 60: 0.881}
    figures: {upright_arm: 0.042943 m}
    checks:
      grain-heel: {verdict: pass, value: 4.091 deg, within: 0.1 deg}
      grain-area: {verdict: pass, value: 0.182 m.rad, within: 0.001 m.rad}
      grain-gm: pass
  - name: of a hold's stated moment and that from its size, the greater counts
    facts:
      condition.grain:
        - {stow: partly_filled, length: 20 m, breadth: 16 m, volumetric_heeling_moment: 3000 m4, factor_included: true, stowage_factor: 1 m3/t}
        - {stow: partly_filled, length: 20 m, breadth: 16 m, volumetric_heeling_moment: 4000 m4, factor_included: true, stowage_factor: 1 m3/t}
    figures: {grain_moment: 7565.3 t.m}
  - name: a manual may or may not include the factor, so the record must say
    facts: {condition.grain: [{stow: partly_filled, volumetric_heeling_moment: 2000 m4, stowage_factor: 1.25 m3/t}]}
    checks: {grain-heel: undetermined, grain-area: undetermined}
  - name: an arm that GZ never reaches, and too little GM
    facts: {upright_arm: 0.8 m, condition.gm: 0.299 m, condition.gz: {0: 0, 10: 0.15, 20: 0.259808, 30: 0.3, 40: 0.259808, 50: 0.15, 60: 0, 70: -0.15}}
    checks: {grain-heel: fail, grain-area: fail, grain-gm: fail}
  - {name: a condition without grain, facts: {condition.grain: none}, checks: {grain-heel: not_applicable}, restrictions: []}
  - {name: the general criteria start at 24 m, facts: {vessel.type: cargo, vessel.length: 24 m}, not_assessed: []}
  - {name: just under that, facts: {vessel.type: cargo, vessel.length: 23.9 m}, not_assessed: [general]}
