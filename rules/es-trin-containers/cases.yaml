# C1 to C4 are made-up examples, worked out apart from Keelmark. Their KM and I come from the approximations.
format: keelmark-cases/1
facts:
  vessel.type: inland_cargo
  vessel.length: 110 m
  vessel.breadth: 11.4 m
  vessel.depth: 3.65 m
  condition.waterline_length: 110 m
  condition.draught: 3.4 m
  condition.displacement: 3750 t
  condition.volume: 3750 m3
  condition.fluid_vcg: 3.6 m
  condition.tcg: 0 m
  condition.windage_area: 620 m2
  condition.windage_height: 3.2 m
  declared.containers: secured
  declared.hull_shape: ship
  declared.top_speed: 5 m/s
  declared.open_holds: [{breadth: 10 m, length: 80 m}]
  declared.deck_volume: 800 m3
  declared.opening_height: 4.6 m
  declared.opening_off_centre: 5 m
  declared.upper_inertia: 8000 m4
cases:
  - name: C3, secured, where the deck edge may dip
    facts: {condition.trim: -0.2 m, condition.flooding_angle: 13 deg}
    applies: true
    figures:
      z: 0.0090909
      metacentre: 5.0002 m
      wind_lever: 0.02025 m
      water_lever: 0.02643 m
      inertia: 12375.7 m4
      ideal_freeboard: 0.9588 m
      w: 0.3553 m
      r: 11.889
      kg_by_heel: 4.0390 m
      kg_by_gm: 4.5002 m
    checks:
      under-way: {verdict: pass, at_least: 10 km/h}
      afloat: pass
      ends-afloat: {verdict: pass, value: 0.15 m}
      holds-fit: {verdict: pass, value: 63.796 %, at_least: 25 %, at_most: 100 %}
      secured-figures-fit: pass
      upper-waterplane: {verdict: pass, at_most: 11757 m4}
      container-kg: {verdict: pass, at_most: 4.0390 m}
      container-heel: {verdict: pass, value: 2.6154 deg, at_most: 13 deg}
    restrictions: [lashed, laden-windage, greatest-length]
  - name: C1, not secured, where the deck edge governs
    facts: {declared.containers: not_secured, condition.flooding_angle: 13 deg, condition.deck_edge_angle: 2.5 deg}
    figures:
      {metacentre: 5.0002 m, wind_lever: 0.02025 m, water_lever: 0.02643 m, r: 22.8, kg_by_heel: 3.5519 m, kg_by_gm: 4.0002 m}
    checks:
      container-kg: {verdict: fail, at_most: 3.5519 m}
      container-heel: {verdict: fail, at_most: 2.5 deg}
    restrictions: [laden-windage]
  - name: C4, a secured pontoon, where r and w are at their least
    facts:
      vessel.length: 76.5 m
      vessel.depth: 4.0 m
      condition.waterline_length: 76.5 m
      condition.draught: 2.0 m
      condition.displacement: 1650 t
      condition.volume: 1650 m3
      condition.windage_area: 600 m2
      condition.windage_height: 4.2 m
      declared.hull_shape: pontoon
      declared.top_speed: 4 m/s
      declared.open_holds: [{breadth: 5 m, length: 65 m}, {breadth: 5 m, length: 65 m}]
      declared.deck_volume: 400 m3
      declared.upper_inertia: 7000 m4
    figures:
      z: 0.0083660
      metacentre: 6.4150 m
      wind_lever: 0.04727 m
      water_lever: 0.02228 m
      inertia: 8934.75 m4
      ideal_freeboard: 2.5096 m
      w: 0 m
      r: 6.6
      kg_by_heel: 5.8691 m
      kg_by_gm: 5.9150 m
    checks:
      container-kg: {verdict: pass, at_most: 5.8691 m}
  - name: C2, not secured, where the 5 degrees govern
    facts:
      declared.containers: not_secured
      condition.draught: 2.5 m
      condition.displacement: 2700 t
      condition.windage_area: 720 m2
      condition.windage_height: 3.6 m
    figures:
      {metacentre: 5.6265 m, wind_lever: 0.03233 m, water_lever: 0.03671 m, r: 11.5, kg_by_heel: 4.4933 m, kg_by_gm: 4.6265 m}
  - name: hydrostatics, an off-centre weight, no holds, and an opening that governs just under 1.5 F
    facts:
      condition.gm: 1.5 m
      condition.waterplane_inertia: 12000 m4
      condition.tcg: -0.02 m
      declared.open_holds: none
      declared.opening_height: 3.72 m
    figures: {metacentre: 5.1 m, inertia: 12000 m4, water_lever: 0 m, m: -0.024799 m, ideal_freeboard: 0.3648 m}
    checks: {holds-fit: not_applicable, upper-waterplane: not_applicable}
    restrictions: [lashed, laden-windage, no-holds, greatest-length]
  - name: the upright waterplane given for one just above the deck
    facts: {declared.opening_height: 3.74 m, declared.upper_inertia: 12376 m4}
    checks: {upper-waterplane: fail, container-kg: undetermined}
  - name: figures for secured containers at their bounds
    facts:
      declared.upper_inertia: 13580 m4
      declared.opening_off_centre: 2.86 m
      declared.opening_height: 6.64 m
      declared.deck_volume: 1128 m3
    checks: {secured-figures-fit: pass}
  - {name: more inertia than a box, facts: {declared.upper_inertia: 13600 m4}, checks: {secured-figures-fit: fail}}
  - {name: an opening near the centre, facts: {declared.opening_off_centre: 2.8 m}, checks: {secured-figures-fit: fail}}
  - {name: an opening high up, facts: {declared.opening_height: 6.7 m}, checks: {secured-figures-fit: fail}}
  - {name: more volume than the deck holds, facts: {declared.deck_volume: 1140 m3}, checks: {secured-figures-fit: fail}}
  - name: figures that cannot be right
    facts:
      condition.trim: -1 m
      declared.top_speed: 5 km/h
      declared.opening_height: 1.2 m
      declared.open_holds: [{breadth: 10 m, length: 8 m}]
    checks: {under-way: fail, afloat: fail, ends-afloat: fail, holds-fit: fail, container-kg: undetermined}
  - name: no containers
    facts: {declared.containers: none}
    checks: {container-kg: not_applicable, container-heel: not_applicable}
    restrictions: [no-containers]
  - name: not secured and trimmed, the deeper end goes under at the heel
    facts: {declared.containers: not_secured, condition.fluid_vcg: 3.5 m, condition.trim: -0.1 m}
    # tan φ = (0.0090909 × 3.5 + 0.031225) / 1.5002 = 0.042023
    checks: {ends-afloat: {verdict: fail, value: -0.03953 m}, windage-plausible: {verdict: pass, at_least: 82.5 m2}}
  - {name: a lateral area that has lost a digit, facts: {condition.windage_area: 62 m2}, checks: {windage-plausible: fail}}
  - name: a lower deck and a lower opening elsewhere in the record
    facts: {declared.permitted_draught: 3.5 m, declared.freeboard: 140 mm, declared.closed_clearance: 200 mm}
    figures: {freeboard: 0.24 m, ideal_freeboard: 0.3 m}
  - name: the same from the geometry
    facts: {vessel.lowest_deck_edge: 3.6 m, vessel.lowest_opening: 3.8 m}
    figures: {freeboard: 0.2 m, ideal_freeboard: 0.4 m}
  - name: a weathertight opening must stay dry too
    facts: {condition.flooding_angle: 13 deg, condition.weathertight_angle: 2 deg}
    figures: {dry_angle: 2 deg}
