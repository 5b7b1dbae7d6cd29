# A plan to swing a grounded ship off on its own power.
# What is left empty is unknown, and `keelmark check` says what it still needs.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type:
  length:                  # m
  breadth:                 # m
refloating_plans:
  - name: upstream anchor
    draught:               # m
    power:                 # kW or pk, with its unit
    propeller_diameter:    # m
    current:               # m/s, with its unit; for the equilibrium that is reported
    high_water_current:    # m/s, with its unit
    hawse_offset:          # m off the centre plane, positive on the side that the current comes from
    longitudinal_drag:     # 0.05 to 0.12
    transverse_drag:       # or leave it empty and give the water depth
    water_depth:           # m
    chain_length:          # m
    hawse_height:          # m above the bed
    tug_pull:              # tf or kN, with its unit: all tugs together, square across her
    tug_position:          # m from the aft perpendicular
    ground_reaction:       # t that is left at high water, with its unit; `none` if she floats
    ground_friction:
