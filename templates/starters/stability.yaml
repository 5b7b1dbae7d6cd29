# A loading condition with a declared GZ curve.
# What is left empty is unknown, and `keelmark check` says what it still needs. `none` means there is no such thing.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type:                        # cargo, container, offshore_supply, passenger, fishing, ...
  imo_number:
  keel_laid:                   # year-month-day; decides which IMO Code applies
  length:                      # m
  breadth:                     # m, moulded
  bilge:                       # round or sharp
  keel_area:                   # m2, bilge keels plus bar keel; 0 m2 if there are none
conditions:
  - name: departure
    prescribed:                # which prescribed condition it is, such as loaded_departure or ballast_arrival
    displacement:              # t
    draught:                   # m, amidships
    vcg:                       # m above the base line, solid
    free_surface_correction:   # m
    gm:                        # m, corrected for free surfaces
    flooding_angle:            # deg, or none
    deck_edge_angle:           # deg
    windage_area:              # m2, the lateral area above water
    windage_lever:             # m, from its centre to the centre of the underwater area, or to half draught
    # The curve, corrected for free surfaces: a CSV file beside this one with the columns heel [deg] and gz [m].
    # Start at 0 deg, in steps of at most 10 deg.
    gz:
