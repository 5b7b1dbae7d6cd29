# T1 to T6 are made-up examples, worked out apart from Keelmark.
format: keelmark-cases/1
facts:
  vessel.type: inland_cargo
  vessel.breadth: 10 m
cases:
  - name: T1, a double hull with wide frames, and a spot just over 6.473 mm
    facts:
      vessel.length: 108 m
      vessel.length_overall: 110 m
      vessel.max_deadweight: 2900 t
      declared.permitted_draught: 3.5 m
      declared.frame_spacing: 600 mm
      declared.double_hull: true
      declared.plates:
        - {part: bottom, thickness: 7.2 mm}
        - {part: bottom, thickness: 9 mm, local_spot: false}
        - {part: bilge, thickness: 8 mm}
        - {part: side, thickness: 7.5 mm}
        - {part: bottom, thickness: 6.474 mm, local_spot: true}
    applies: true
    figures: {f: 1.13, c: 0.95, by_length: 6.3646 mm, by_draught: 5.612 mm}
    checks:
      draught: {verdict: pass, at_most: 3850 t}
      bottom-measured: pass
      bilge-measured: pass
      side-measured: pass
      bottom-plating: {verdict: pass, value: 7.2 mm, at_least: 7.192 mm}
      bilge-plating: {verdict: pass, value: 8 mm, at_least: 7.956 mm}
      side-plating: {verdict: pass, value: 7.5 mm, at_least: 7.192 mm}
      local-spots: {verdict: pass, value: 90.011 %, at_least: 90 %}
    restrictions: [steel]
  - name: T5, a passenger vessel whose close frames count as 400 mm, with no allowance for a spot
    facts:
      vessel.type: inland_passenger
      vessel.length: 40 m
      declared.permitted_draught: 1.2 m
      declared.frame_spacing: 350 mm
      declared.plates: [{part: side, thickness: 3 mm, local_spot: true}]
    figures:
      {spacing: 400 mm, f: 0.87, by_length: 3.4782 mm, by_draught: 2.629 mm, least_shell: 3.026 mm, least_bilge: 3.026 mm}
    checks:
      local-spots: {verdict: fail, at_least: 100 %}
      bottom-measured: fail
      bilge-measured: fail
      side-measured: fail
      side-plating: undetermined
    restrictions: [steel, greatest-length]
  - name: T2, under 40 m, with every plate too thin
    facts:
      vessel.length: 38.5 m
      declared.permitted_draught: 2.5 m
      declared.frame_spacing: 400 mm
      declared.plates:
        - {part: bottom, thickness: 3.8 mm}
        - {part: bilge, thickness: 4.7 mm}
        - {part: side, thickness: 3.7 mm}
        - {part: bilge, thickness: 4.2 mm, local_spot: true}
    figures: {f: 1, by_length: 3.810 mm, by_draught: 3.162 mm}
    checks:
      bottom-plating: {verdict: fail, at_least: 3.810 mm}
      bilge-plating: {verdict: fail, value: 4.7 mm, at_least: 4.7625 mm}
      side-plating: {verdict: fail, at_least: 3.810 mm}
      local-spots: {verdict: fail, value: 88.189 %}
  - name: T3, raised to 3 mm
    facts: {vessel.length: 22 m, declared.permitted_draught: 1.2 m, declared.frame_spacing: 450 mm}
    figures: {f: 1, by_length: 2.820 mm, by_draught: 2.465 mm, least_shell: 3.000 mm, least_bilge: 3.525 mm}
  - name: T4, where the draught governs the bilge too
    facts: {vessel.length: 50 m, declared.permitted_draught: 3.2 m, declared.frame_spacing: 650 mm}
    figures: {f: 1.195, by_length: 4.3 mm, by_draught: 5.814 mm, least_shell: 5.814 mm, least_bilge: 5.814 mm}
  - name: T6, a long passenger vessel
    facts:
      {vessel.type: inland_passenger, vessel.length: 105 m, declared.permitted_draught: 1.6 m, declared.frame_spacing: 600 mm}
    figures: {f: 1.13, by_draught: 4.554 mm, least_shell: 6.368 mm, least_bilge: 6.368 mm}
  - name: just over 40 m, with frames just over 500 mm apart
    facts: {vessel.length: 41 m, declared.frame_spacing: 510 mm}
    figures: {f: 1.013, by_length: 3.94 mm}
  - name: frames just under 500 mm apart, and more deadweight than the draught can carry
    facts:
      {vessel.length: 41 m, declared.frame_spacing: 490 mm, declared.permitted_draught: 1 m, vessel.max_deadweight: 420 t}
    figures: {f: 1}
    checks: {draught: fail}
