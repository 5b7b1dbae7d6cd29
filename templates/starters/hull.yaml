# Loading conditions that are recomputed from the hull's geometry.
# What is left empty is unknown, and `keelmark check` says what it still needs. `none` means there is no such thing.
# x runs forward from the aft perpendicular, y to port, and z up from the base line.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type:                # cargo, container, offshore_supply, passenger, fishing, pontoon, ...
  keel_laid:           # year-month-day; decides which IMO Code applies
  length:              # m, between perpendiculars
  breadth:             # m, moulded
  bilge:               # round or sharp
  keel_area:           # m2, bilge keels plus bar keel; 0 m2 if there are none
geometry:
  hull:                # STL, OBJ, offsets, GHS, IGES or STEP; or {file: hull.stl, unit: mm, axes: y up}
  deck:                # weathertight, if the file has no deck but the ship does
  openings:            # none, or the points where water gets in
    # - {name: vent, x: 9, y: 5, z: 9.2, mirrored: true}
  deck_edge:           # points along one side
    # - {x: 0, y: 8, z: 7}
  windage_profile:     # points in order round the ship as seen from the side, keel included
    # - {x: 0, z: 0}
  tanks:
    # - {name: fuel, use: fuel, box: {x: [14, 22], y: [-4, 4], z: [0, 1.5]}, density: 0.85 t/m3}
conditions:
  - name: departure
    prescribed:        # which prescribed condition it is, such as loaded_departure or ballast_arrival
    water_density:     # t/m3; 1.025 if left empty
    weights:           # a file with these columns, or rows like these; without the tanks' contents
      # - {name: lightship, mass: 900 t, vcg: 4.6 m, lcg: 27.5 m}
    fillings:          # for every tank: a share, a volume or a mass
      # fuel: 95 %
    icing: false
