# Shear forces and bending moments in still water.
# Check it with --rules hull-girder. What is left empty is unknown. x runs forward from the aft perpendicular.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type:
  length:                  # m, between perpendiculars
  breadth:                 # m
  depth:                   # m
geometry:
  hull:                    # a mesh or a table of offsets; or else a Bonjean table
booklet:
  bonjean:                 # a file with x [m], and the whole section's area in m2 under each draught: 1, 2, 3, ...
lightship:                 # in parts: a file with name, mass [t], x_aft [m], x_fore [m], lcg [m], vcg [m]
strength:
  permissible:             # a file with x [m], hogging [kN.m], sagging [kN.m], shear [kN]
  permissible_in_harbour:  # the same
conditions:
  - name: loaded
    in_harbour: no
    water_density:         # t/m3; 1.025 if left empty
    weights:               # a file with the same columns as the lightship
