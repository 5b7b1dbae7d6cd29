# The 12 m, 7 t gear of the 1991 study. The boom tips move as the sea makes them.
# The centre of gravity is inferred from the published GM.
format: keelmark-record/1
vessel:
  name: Beam trawler 2000 pk
  type: beam_trawler
  length: 36.8 m
  length_overall: 40.1 m
  breadth: 9.0 m
  power: 2000 pk
geometry: {hull: offsets.csv, deck: weathertight, openings: none}
conditions:
  - name: fishing
    weights: [{name: ship and catch, mass: 654 t, vcg: 3.468 m, lcg: 19.42 m}]
    radii_of_gyration: {roll: 3.6 m, pitch: 9.2 m, yaw: 9.2 m}
    roll_damping: 0.08
trawl:
  condition: fishing
  ship: {mass: 700 t, wave_resistance: 2000 N, propulsion: propulsion.csv, thrust_at_power: 1200 pk}
  warp:  # both parts together, except the breaking load
    length: 100 m
    segments: 5
    parts: 2
    breaking_load: 538 kN
    stiffness: 55840 kN
    mass_x: 6.5 kg/m
    mass_z: 9.0 kg/m
    weight: 60.1 N/m
    normal_drag: 36.9 kg/m2
    tangential_drag: 12.3 kg/m2
    damping: 3.5 N.s/m2
  bridle: {length: 6.8 m, stiffness: 212000 kN, normal_drag: 100 kg/m2, tangential_drag: 40 kg/m2}
  block: {mass: 450 kg, weight: 3630 N, normal_drag: 295 kg/m, tangential_drag: 110 kg/m}
  gear:
    mass: 7440 kg
    beam: {mass: 3600 kg, weight: 28280 N, drag_x: 1700 kg/m, drag_z: 4000 kg/m, friction: 0.50}
    net: {drag: 5000 kg/m, drag_per_lift: 1400 kg/m2}
    chains: {weight: 21970 N, friction: 0.56, lifted: lifted-chain.csv}
    roller: {weight: 5395 N, friction: 0.91}
  seabed: {stiffness: 4000 kN/m, damping: 25000 N.s/m}
  boom: {x: 24 m, y: 14.8 m, z: 8 m}
  tows:
    - {name: still water, line_depth_ratio: 5}
    - name: bow sea
      line_depth_ratio: 4.3
      sea: {beaufort: 7, heading: 135 deg, speed: 5.25 kn}  # 180 deg is a head sea
