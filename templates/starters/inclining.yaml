# An inclining test.
# Shifts and deflections are per move, not added up, and positive to starboard.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type:
  length:                  # m, between perpendiculars
  breadth:                 # m
booklet:
  water_density:           # t/m3, of the table
  hydrostatics:            # a file with draught [m], displacement [t], mtc [t.m/cm], lcb [m], lcf [m], km [m]
inclining_test:
  name: at the yard
  date:
  water_density:           # t/m3
  draughts:                # at two or more places; x from the aft perpendicular
    # - {x: 0 m, port: 1.88 m, starboard: 1.88 m}
  pendulum_lengths:        # such as [4 m, 5 m]
  moves:                   # rows like this, or a file with mass [t], shift [m], deflection 1 [mm], deflection 2 [mm]
    # - {mass: 5 t, shift: 8 m, deflections: [98 mm, 122 mm]}
  free_surface_moment:     # t.m, or none
  remove:                  # what was on board but is not lightship, the test weights included
    # - {name: test weights, mass: 20 t, vcg: 4.5 m, lcg: 20 m}
  add:                     # what belongs to the lightship but was not on board, or none
