# Draught surveys of a ship aground.
# A length and three draughts are enough for the hogging check. x runs forward from the aft perpendicular.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type:
  length:                  # m, between perpendiculars
  breadth:                 # m
booklet:
  hydrostatics:            # for the ground reaction: a file with draught [m], displacement [t], lcb [m], mtc [t.m/cm]
grounding:
  surveys:
    - name: low water
      draught_fore:        # m
      draught_mid:         # m
      draught_aft:         # m
      water_density:       # t/m3; 1.025 if left empty
      weights:             # a file with name, mass [t], lcg [m]; an empty tank has mass 0
      bearing_length:      # m, from soundings
      bearing_breadth:     # m
      further_fall:        # m until low water; or give `time` here, and `tide`
  tide:                    # a file with time, level [m]
  # For the bending moment: a hull, `strength` and extents as in `keelmark new strength`; or these, from the loading manual.
  sections:
    # - name: bulkhead 5/6
    #   permissible_moment: 650000 t.m
    #   reference_moment: 177570 t.m   # hogging positive
    #   influence_length: 220 m
    #   influence: influence.csv       # name, reference_mass [t], influence; the same items as the weights
    #   ground_influence: -0.074
