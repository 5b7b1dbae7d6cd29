# A beam trawl, and the tows to simulate.
# Every figure needs its unit. What is left empty is unknown, and `keelmark check` says what it still needs.
# Masses include added mass, and weights are in water. Drag is force over speed squared.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type: beam_trawler
  power:                     # kW or pk
# For a tow in a `sea`, also:
# geometry: {hull: offsets.csv, deck: weathertight, openings: none}
# conditions:
#   - name: fishing
#     weights: [{name: ship and catch, mass: 654 t, vcg: 3.47 m, lcg: 19.4 m}]
#     radii_of_gyration: {roll: 3.6 m, pitch: 9.2 m, yaw: 9.2 m}
#     roll_damping: 0.08
trawl:
  ship:
    mass:                    # t
    wave_resistance:         # N
    propulsion:              # a file with speed [m/s], resistance [N], thrust [N]
    thrust_at_power:         # the power that gives that thrust; it is scaled to the vessel's
  warp:                      # all parts together, except the breaking load
    length:                  # m
    segments: 5
    parts:
    breaking_load:           # kN, of one part
    stiffness:               # kN, EA; `top_stiffness` gives the top segment another
    mass_x:                  # kg/m
    mass_z:                  # kg/m
    weight:                  # N/m
    normal_drag:             # kg/m2
    tangential_drag:         # kg/m2
    damping:                 # N.s/m2
  bridle:
    length:                  # m
    stiffness:               # kN
    normal_drag:             # kg/m2
    tangential_drag:         # kg/m2
  block:                     # with half the bridle
    mass:                    # kg
    weight:                  # N
    normal_drag:             # kg/m
    tangential_drag:         # kg/m
  gear:
    mass:                    # kg, all of it, with half the bridle
    beam:                    # with the shoes
      mass:                  # kg
      weight:                # N
      drag_x:                # kg/m
      drag_z:                # kg/m
      friction:
    net:
      drag:                  # kg/m
      drag_per_lift:         # kg/m2
    chains:
      weight:                # N
      friction:
      lifted:                # a file with height [m], weight [N], speed_correction [N]
    roller:
      weight:                # N
      friction:
  seabed:
    stiffness:               # kN/m
    damping:                 # N.s/m
  boom:                      # its tip, such as {x: 24 m, y: 14.8 m, z: 8 m}, with z above the base line
  condition:                 # for a `sea`: the name of that condition
  tows:
    - name: in waves
      line_depth_ratio:      # warp and bridle over the tip's height above the bed
      sea:                   # {beaufort: 6, heading: 135 deg, speed: 5.25 kn}; 180 deg is a head sea
      # Or else {surge: 1.2 m, surge_period: 7.5 s, heave: 4 m, heave_period: 6 s}, or {series: a file with time [s],
      # surge [m], heave [m]}. Without either, the water is still.
      boom_tip:
