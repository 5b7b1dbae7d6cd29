# A made-up container vessel of the Rhine: her stability, freeboard and plating.
format: keelmark-record/1
vessel:
  name: Container vessel 110
  type: inland_cargo
  length: 110 m
  length_overall: 110 m
  breadth: 11.4 m
  depth: 3.65 m
  max_deadweight: 3000 t
declarations:
  permitted_draught: 3.5 m
  top_speed: 18 km/h
  open_holds: [{name: hold, breadth: 10 m, length: 80 m}]

  closed_clearance: 450 mm
  open_clearance: 1000 mm
  sheer_fore: 800 mm
  sheer_fore_length: 10 m
  superstructures:
    - {name: deckhouse, part: aft, kind: superstructure, length: 12 m, breadth: 9 m, height: 2.2 m, hull_breadth: 11 m}

  frame_spacing: 600 mm
  double_hull: yes
  plates: plates.csv
conditions:
  - name: four tiers
    declarations: {containers: not_secured}
    water_density: 1.000 t/m3
    displacement: 3750 t
    draught: 3.4 m
    km: 5.0 m
    vcg: 3.45 m
    tcg: none
    free_surface_correction: 0.01 m
    windage_area: 620 m2
    windage_lever: 4.9 m
