# A Rhine-Herne canal ship. Its anchors and its evasive trial are made up.
format: keelmark-record/1
vessel: {name: Rhine-Herne canal ship, type: inland_cargo, length: 80 m, breadth: 9.5 m, max_deadweight: 1350 t}
declarations:
  permitted_draught: 2.5 m
  first_bow_anchor: 900 kg
  second_bow_anchor: 850 kg
  stern_anchors: 450 kg

  evasive_formation: motor_vessel
  evasive_speed: 13 km/h
  evasive_water_depth: 4.5 m
  evasive_draught: 2.5 m
  turn_rate_20: 20 deg/min
  turn_rate_45: 28 deg/min
  t4_port_20: 92 s
  t4_starboard_20: 95 s
  t4_port_45: 78 s
  t4_starboard_45: 81 s
