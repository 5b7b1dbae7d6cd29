# A Rhine-Herne canal ship. Its anchors, chains, lines and trials are made up.
format: keelmark-record/1
vessel: {name: Rhine-Herne canal ship, type: inland_cargo, length: 80 m, breadth: 9.5 m, max_deadweight: 1350 t}
declarations:
  permitted_draught: 2.5 m
  first_bow_anchor: 900 kg
  second_bow_anchor: 850 kg
  stern_anchors: 450 kg
  bow_chain_length: 60 m
  bow_chain_strength: 310 kN
  stern_chain_length: 40 m
  stern_chain_strength: 170 kN
  first_line: 100 m
  second_line: 70 m
  third_line: 35 m
  line_strength: 180 kN

  evasive_formation: motor_vessel
  evasive_speed: 13 km/h
  evasive_water_depth: 4.5 m
  evasive_draught: 2.5 m
  evasive_load: 1300 t
  turn_rate_20: 20 deg/min
  turn_rate_45: 28 deg/min
  t4_port_20: 92 s
  t4_starboard_20: 95 s
  t4_port_45: 78 s
  t4_starboard_45: 81 s
  turning_distance: 320 m
  turning_current: 1.5 m/s
  rudder_rate: 4.6 deg/s
