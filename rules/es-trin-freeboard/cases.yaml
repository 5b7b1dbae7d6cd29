# F1 to F3 are made-up examples, worked out apart from Keelmark.
format: keelmark-cases/1
facts:
  vessel.type: inland_cargo
  vessel.length: 80 m
  vessel.breadth: 9.5 m
  vessel.depth: 2.6 m
  declared.permitted_draught: 2.5 m
cases:
  - name: F1, a closed hatch, a house aft, and one forward that is too narrow to count
    facts:
      vessel.max_deadweight: 1350 t
      declared.superstructures:
        - {part: middle, kind: closed_hatch, length: 40 m, breadth: 7.6 m, height: 0.45 m}
        - {part: aft, kind: superstructure, length: 10 m, breadth: 7.2 m, hull_breadth: 9.0 m, height: 2.2 m}
        - {part: fore, kind: superstructure, length: 4 m, breadth: 4.0 m, hull_breadth: 8.0 m, height: 1.0 m}
      declared.sheer_fore: 800 mm
      declared.sheer_fore_length: 10 m
      declared.sheer_aft: 400 mm
      declared.sheer_aft_length: 8 m
      declared.closed_clearance: 550 mm
      declared.open_clearance: 600 mm
    applies: true
    figures:
      length_middle: 16.667 m
      length_aft: 5.000 m
      length_fore: 0 m
      alpha: 0.27083
      beta_fore: 1
      beta_aft: 0.8125
      effective_sheer_fore: 400 mm
      effective_sheer_aft: 160 mm
    checks:
      draught: {verdict: pass, at_most: 1900 t}
      superstructures-fit: pass
      sheer-fits: {verdict: pass, value: 10 m, at_most: 40 m}
      clearance-plausible: {verdict: pass, value: 450 mm, at_most: 2000 mm}
      open-clearance-plausible: {verdict: pass, value: 500 mm, at_most: 2000 mm}
      open-hatch-counted: not_applicable
      freeboard: {verdict: pass, value: 100 mm, at_least: 74.04 mm}
      safety-clearance: {verdict: pass, at_least: 300 mm}
      open-clearance: {verdict: pass, at_least: 500 mm}
    restrictions: [draught, greatest-length]
  - name: an open hatch, a low forecastle, a sheer past its cap, and a side deck lower than the depth
    facts:
      vessel.length: 78 m
      vessel.length_overall: 80 m
      declared.superstructures:
        - {part: middle, kind: open_hatch, length: 30 m, breadth: 8 m, height: 0.45 m}
        - {part: fore, kind: superstructure, length: 10 m, breadth: 7 m, hull_breadth: 8 m, height: 0.3 m}
      declared.sheer_fore: 1200 mm
      declared.sheer_fore_length: 5 m
      declared.freeboard: 40 mm
      declared.closed_clearance: 290 mm
      declared.open_clearance: 490 mm
    figures: {length_middle: 10.088 m, length_fore: 5.7292 m, beta_fore: 0.78516, effective_sheer_fore: 250 mm}
    checks:
      open-hatch-counted: pass
      freeboard: {verdict: fail, value: 40 mm, at_least: 107.26 mm}
      safety-clearance: fail
      open-clearance: fail
    restrictions: [draught]
  - name: F2, where the sheer aft meets both caps, and counts no more than that forward
    facts:
      vessel.length: 60 m
      declared.superstructures: none
      declared.sheer_fore: 300 mm
      declared.sheer_fore_length: 6 m
      declared.sheer_aft: 700 mm
      declared.sheer_aft_length: 20 m
      declared.open_clearance: none
    figures: {effective_sheer_fore: 120 mm, effective_sheer_aft: 500 mm}
    checks:
      freeboard: {verdict: fail, at_least: 134.00 mm}
      open-clearance: not_applicable
    restrictions: [draught, closed-holds, greatest-length]
  - name: F3, where the formula gives -25 mm
    facts:
      declared.superstructures: [{part: middle, kind: superstructure, length: 40 m, breadth: 9.5 m, height: 1.0 m}]
      declared.sheer_fore: 1000 mm
      declared.sheer_fore_length: 25 m
      declared.sheer_aft: 500 mm
      declared.sheer_aft_length: 20 m
    figures: {alpha: 0.5, effective_sheer_fore: 1000 mm, effective_sheer_aft: 500 mm}
    checks:
      freeboard: {verdict: pass, at_least: 0 mm}
  - name: houses that fill both end quarters
    facts:
      declared.superstructures:
        - {part: aft, length: 20 m, breadth: 8 m, hull_breadth: 8 m}
        - {part: fore, length: 20 m, breadth: 8 m, hull_breadth: 8 m}
    checks: {superstructures-fit: pass}
  - name: too long aft
    facts: {declared.superstructures: [{part: aft, length: 20.5 m, breadth: 8 m, hull_breadth: 8 m}]}
    checks: {superstructures-fit: fail}
  - name: too long forward
    facts: {declared.superstructures: [{part: fore, length: 20.5 m, breadth: 8 m, hull_breadth: 8 m}]}
    checks: {superstructures-fit: fail}
  - name: too long amidships
    facts: {declared.superstructures: [{part: middle, length: 41 m, breadth: 8 m}]}
    checks: {superstructures-fit: fail}
  - name: clearances measured from the base line
    facts: {declared.closed_clearance: 2750 mm, declared.open_clearance: 2900 mm}
    figures: {least_freeboard: 150 mm}
    checks:
      {clearance-plausible: fail, open-clearance-plausible: fail, safety-clearance: undetermined, open-clearance: undetermined}
  - name: figures that cannot be right
    facts:
      vessel.max_deadweight: 2000 t
      declared.superstructures: [{part: middle, kind: open_hatch, length: 30 m, breadth: 9.7 m, height: 1 m}]
      declared.sheer_aft_length: 41 m
      declared.open_clearance: none
    checks: {draught: fail, superstructures-fit: fail, sheer-fits: fail, open-hatch-counted: fail}
  - name: the geometry has a lower deck edge and opening
    facts: {vessel.lowest_deck_edge: 2.55 m, vessel.lowest_opening: 2.7 m, declared.closed_clearance: 450 mm}
    figures: {actual_freeboard: 50 mm, actual_clearance: 200 mm}
  - name: an unprotected opening in the geometry is lower than the declared one
    facts: {declared.permitted_draught: 2.5 m, vessel.lowest_unprotected_opening: 2.85 m, declared.open_clearance: 1000 mm}
    checks: {open-clearance: {verdict: fail, value: 350 mm}}
