# A stopping trial of an inland vessel or convoy.
# What is left empty is unknown, and `keelmark check` says what it still needs. Give speeds and power with their unit.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type: inland_cargo           # or inland_tanker, inland_convoy, inland_passenger
  eni_number:
  length:                      # m, of the whole convoy
  breadth:                     # m, of the whole convoy
  max_deadweight:              # t
  max_displacement:            # m3
stopping_trials:
  - name: downstream
    river:
    stretch:                   # such as km 790 to 792
    gauge:
    water_level:               # m at that gauge
    formation:                 # single_file, two_abreast or three_abreast
    propulsion:                # modern_nozzle, classic_nozzle, open_propeller, rudder_propeller_nozzle, rudder_propeller_open
    power:                     # kW or pk
    load:                      # t, during the trial
    displacement:              # m3, during the trial
    draught:                   # m
    water_depth:               # m
    current:                   # m/s
    slope:                     # m/km, if known
    resistance_coefficient:    # kN.s2/m2, only for your own reading of the instruction's chart
    speed_ahead:               # km/h through the water
    speed_astern:              # km/h through the water; in still water only
    manoeuvrable:              # true if the vessel stayed under control
    requested_displacement:    # m3, only to apply for another displacement than the tested one
    # Either the log: a file with the columns time [s], position [m] (or [km]) and point (A to E) ...
    log:
    # ... or its summary:
    ground_speed:              # m/s at the stop order (A)
    reversal_time:             # s from A until the propeller turns astern (C)
    stopping_distance:         # m over the ground from A to standstill in the water (D)
