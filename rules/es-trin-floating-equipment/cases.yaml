# A box of 30 by 12 by 2.2 m. Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so they
# vanish at √3 times that heel.
format: keelmark-cases/1
facts:
  vessel.type: floating_equipment
  vessel.length: 30 m
  vessel.breadth: 12 m
  vessel.depth: 2.2 m
  condition.displacement: 432 t
  condition.draught: 1.2 m
  condition.waterline_length: 30 m
  condition.fluid_vcg: 3.5 m
  condition.tcg: 0 m
  condition.gm: 7.1 m
  condition.longitudinal_gm: 59.6 m
  condition.equilibrium_angle: 0 deg
  condition.residual_freeboard: {0: 1, 20: -1.1}
  condition.residual_clearance: {0: 1.3, 20: -0.1}
  declared.heeling_moment: 1800 kN.m
  declared.trimming_moment: 0 kN.m
  declared.wind_areas: [{area: 60 m2, height: 1.5 m}, {area: 20 m2, height: 10 m, lattice: true}]
cases:
  - name: a heavy lift with little freeboard left, whose levers count to 30 degrees
    facts:
      condition.trim: 0 m
      condition.gz_uncut: &stiff {0: 0, 10: 1.20904, 20: 2.21516, 30: 2.81545, 40: 2.807, 50: 1.98688, 60: 0.152187, 70: -2.9}
      condition.gz: *stiff
      declared.heeling_moment: 3800 kN.m
    applies: true
    figures: {wind_moment: 114 kN.m, heeling_lever: 0.9060 m, heel_by_gm: 7.331 deg, usual_freeboard: 0.30 m}
    checks:
      wind-areas-whole: {verdict: pass, value: 80 m2, at_least: 24 m2}
      trim-in-curve: {verdict: pass, at_most: 0.1 deg}
      heel-and-trim: {verdict: pass, value: 7.4001 deg, at_most: 10 deg}
      bottom-immersed: pass
      residual-freeboard: {verdict: pass, value: 0.22299 m, at_least: 0.05 m}
      residual-clearance: {verdict: pass, value: 0.78199 m, at_least: 0.40 m}
      gm: {verdict: pass, at_least: 0.15 m}
      range: {verdict: pass, value: 60.622 deg, at_least: 20 deg}
      gz-max: {verdict: pass, value: 2.8155 m, at_least: 0.1544 m}
      residual-lever: {verdict: pass, value: 1.9094 m, at_least: 0.0804 m}
    restrictions: [moments, windage, weathertight, not-propelled]
    prescribed: [working, under_way]
  - name: heel and trim by the righting moment, without a curve
    facts: {declared.trimming_moment: 1500 kN.m}
    figures: {more_trim: 0.3338 deg}
    checks:
      small-heel: {verdict: pass, value: 3.578 deg, at_most: 5 deg}
      heel-and-trim: {verdict: pass, value: 3.9115 deg}
      bottom-immersed: {verdict: pass, value: 0.7360 m}
      residual-freeboard: {verdict: pass, at_least: 0.30 m}
      range: not_applicable
    restrictions: [moments, windage, even-keel, weathertight, not-propelled]
  - name: under its own power, where the curve gives the greater heel and vanishes early
    facts:
      condition.trim: -0.6 m
      condition.gm: 0.78 m
      condition.windage_area: 60 m2
      condition.windage_height: 1.5 m
      condition.gz_uncut: &tender {0: 0, 10: 0.0987979, 20: -0.0277986, 30: -0.605184}
      condition.gz: *tender
      condition.residual_freeboard: {0: 0.45, 20: -1.65}
      condition.residual_clearance: {0: 0.6, 20: -0.8}
      declared.heeling_moment: 100 kN.m
      declared.wind_areas: unknown
      declared.top_speed: 2 m/s
    figures: {wind_moment: 50.4 kN.m, turn_moment: 75.168 kN.m, heel_angle: 4.0062 deg, trim_angle: 1.1458 deg}
    checks:
      under-way: {verdict: pass, at_least: 3 km/h}
      bottom-immersed: {verdict: pass, value: 0.47852 m}
      residual-freeboard: fail
      residual-clearance: fail
      range: {verdict: fail, value: 19.053 deg}
      gz-max: {verdict: fail, value: 0.1 m, at_least: 0.20689 m}
      residual-lever: {verdict: fail, value: 0.047785 m, at_least: 0.12352 m}
    restrictions: [moments, windage, weathertight]
  - name: an off-centre weight, and upright sides that heel too far
    facts: {condition.tcg: -1 m, declared.upright_sides: true}
    checks:
      heel-and-trim: {verdict: fail, value: 11.727 deg}
      bottom-immersed: fail
  - name: a lever that is greater than GM
    facts: {condition.gm: 0.14 m, declared.upright_sides: true, low_freeboard: true}
    figures: {heel_by_gm: 90 deg}
    checks: {heel-and-trim: fail, gm: fail}
  - name: little freeboard, with a trimming moment that the curve lacks
    facts: {condition.gz_uncut: *stiff, declared.heeling_moment: 3800 kN.m, declared.trimming_moment: 1500 kN.m}
    checks: {trim-in-curve: fail, range: undetermined, heel-and-trim: pass}
  - name: figures that allow no verdict
    facts: {condition.windage_area: 110 m2, declared.heeling_moment: 3800 kN.m, declared.top_speed: 2 km/h}
    checks:
      under-way: fail
      small-heel: fail
      wind-areas-whole: {verdict: fail, at_least: 88 m2}
      heel-and-trim: undetermined
  - name: the record's own windage is worse than the table
    facts: {condition.windage_area: 95 m2, condition.windage_height: 13.4 m}
    checks:
      wind-areas-whole: pass
      # 60 x 2.1 + 20 x 10.6, against 99 % of 95 x 14
      wind-areas-high: {verdict: fail, value: 338 m3, at_least: 1316.7 m3}
      heel-and-trim: undetermined
  - name: the record's own windage is that of the hull and the house
    facts: {condition.windage_area: 60 m2, condition.windage_height: 1.5 m}
    figures: {wind_moment: 114 kN.m}
    checks: {wind-areas-high: pass}
