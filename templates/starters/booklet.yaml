# Loading conditions as lists of weights, with the tables of a stability booklet.
# What is left empty is unknown, and `keelmark check` says what it still needs. `none` means there is no such thing.
# x runs forward from the aft perpendicular, y to port, and z up from the base line.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type:                # cargo, container, offshore_supply, passenger, fishing, ...
  keel_laid:           # year-month-day; decides which IMO Code applies
  length:              # m, between perpendiculars
  breadth:             # m, moulded
  bilge:               # round or sharp
  keel_area:           # m2, bilge keels plus bar keel; 0 m2 if there are none
booklet:               # each table is a file beside this one, and may have a column trim [m]
  water_density:       # t/m3, of the tables
  hydrostatics:        # draught [m], displacement [t], mtc [t.m/cm], lcb [m], lcf [m], km [m]
  cross_curves:        # displacement [t], then KN in metres under each heel: 0, 5, 10, 20, ...
  windage:             # draught [m], area [m2], lever [m]
  angles:              # draught [m], flooding_angle [deg], deck_edge_angle [deg]
  limits:              # the approved curve, if there is one: draught [m], least_gm [m] or greatest_vcg [m]
  tanks:               # each table: sounding [m], volume [m3], lcg [m], tcg [m], vcg [m], inertia [m4]
    # - {name: ballast 1, use: ballast, density: 1.025 t/m3, table: ballast-1.csv}
conditions:
  - name: departure
    prescribed:        # which prescribed condition it is, such as loaded_departure or ballast_arrival
    water_density:     # t/m3; 1.025 if left empty
    flooding_angle:    # deg, or none; not needed with the table of angles
    deck_edge_angle:   # deg; likewise
    weights:           # a file with these columns, or rows like these
      # - {name: lightship, mass: 800 t, vcg: 4.1 m, lcg: 30.2 m}
      # - {name: fuel, mass: 40 t, vcg: 0.9 m, lcg: 12 m, tcg: 0.3 m, free_surface_moment: 25 t.m}
    fillings:          # for every tank: a share, a volume, a mass or a sounding
      # ballast 1: 50 %
