# Worked example I of the instruction. Its log is made up to give the same figures.
# The river, water depth, speed ahead and manoeuvrability are assumed; the example does not give them.
format: keelmark-record/1
vessel:
  name: Motor vessel with one barge alongside
  type: inland_convoy
  length: 110 m
  breadth: 22.8 m
  max_deadweight: 5500 t
  max_displacement: 6474 m3
stopping_trials:
  - name: downstream
    river: Rhine
    stretch: km 790 to 792
    gauge: Ruhrort
    water_level: 3.9 m
    formation: two_abreast     # single_file | two_abreast | three_abreast
    propulsion: modern_nozzle  # classic_nozzle | open_propeller | rudder_propeller_nozzle | rudder_propeller_open
    power: 1500 kW
    load: 4400 t
    displacement: 5179 m3
    draught: 2.96 m
    water_depth: 5.0 m
    current: 1.4 m/s
    log: log.csv
    resistance_coefficient: 10.8 kN.s2/m2
    speed_ahead: 14 km/h
    manoeuvrable: true
