# The shared facts are the account's, with its upstream anchor. Values are by its formulas, without rounding.
format: keelmark-cases/1
facts:
  vessel.length: 250 m
  vessel.breadth: 36 m
  refloating_plan.draught: 8 m
  refloating_plan.power: 14000 pk
  refloating_plan.propeller_diameter: 6.9 m
  refloating_plan.current: 0.6 m/s
  refloating_plan.high_water_current: 0.3 m/s
  refloating_plan.hawse_offset: 10 m
  refloating_plan.transverse_drag: 3.25
  refloating_plan.longitudinal_drag: 0.09
  refloating_plan.chain_length: 60 m
  refloating_plan.hawse_height: 14 m
cases:
  - name: at 0.6 m/s
    checks:
      high-water-current: {verdict: pass, at_most: 0.47 m/s, within: 0.01 m/s}
      chain-slope: {verdict: pass, value: 0.23996, at_most: 0.25}
    figures:
      thrust: 145.683 tf
      heading: 74.409 deg
      along_force: 0.13091 tf
      side_force: 115.47 tf
      anchor_force: 117.83 tf
      chain_angle: 145.4 deg
    notes: []
  - name: too much current and too little chain
    facts: {refloating_plan.high_water_current: 0.5 m/s, refloating_plan.chain_length: 57 m}
    checks: {high-water-current: fail, chain-slope: fail}
  - {name: a downstream anchor, facts: {refloating_plan.hawse_offset: -10 m}, notes: [downstream-anchor]}
  - name: the drag in a depth at 12 m
    facts: {refloating_plan.transverse_drag: unknown, refloating_plan.water_depth: 12 m}
    figures: {transverse_drag: 2.8}
  - name: the drag in a depth at 24 m
    facts: {refloating_plan.transverse_drag: unknown, refloating_plan.water_depth: 24 m}
    figures: {transverse_drag: 1.2}
  - name: the drag in a depth at 40 m
    facts: {refloating_plan.transverse_drag: unknown, refloating_plan.water_depth: 40 m}
    figures: {transverse_drag: 0.675}
  - name: the drag in a depth at 57.6 m
    facts: {refloating_plan.transverse_drag: unknown, refloating_plan.water_depth: 57.6 m}
    figures: {transverse_drag: 0.55}
  - name: a declared drag under that of the depth
    facts: {refloating_plan.transverse_drag: 1, refloating_plan.water_depth: 12 m}
    figures: {transverse_drag: 2.8}
    notes: [own-drag]
  - {name: one over it, facts: {refloating_plan.water_depth: 12 m}, figures: {transverse_drag: 3.25}}
  # 14 m × √17. The tugs' figures are by the account's equations with one more force, solved separately.
  - name: without tugs
    figures: {chain_needed: 57.723 m, tug_pull: 0 tf}
    checks: {pull-off: not_applicable}
    restrictions: [afloat]
  - name: a tug at the quarter
    facts: {refloating_plan.tug_pull: 20 tf, refloating_plan.tug_position: 50 m, refloating_plan.ground_reaction: 0 t}
    figures: {heading: 89.610 deg, anchor_force: 110.92 tf, limiting_current: 0.5542 m/s}
    checks: {pull-off: not_applicable}
    restrictions: [tugs, afloat]
  - name: pulled off with the account's 400 t left
    facts: &left
      refloating_plan.tug_pull: 231 tf
      refloating_plan.tug_position: 125 m
      refloating_plan.ground_reaction: 400 t
      refloating_plan.ground_friction: 0.5
    restrictions: [tugs, reaction]
    checks: {pull-off: {verdict: pass, at_least: 230.54 tf}}
  - {name: too few tugs, facts: {<<: *left, refloating_plan.tug_pull: 230 tf}, checks: {pull-off: fail}}
