# The moments are those of a box of 40 by 8 m at a draught of 1.2 m. Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the
# heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.conditions: [{prescribed: departure, displacement: 2000 t}, {prescribed: unladen, displacement: 2100 t}]
  vessel.type: inland_passenger
  vessel.length: 40 m
  vessel.breadth: 8 m
  condition.displacement: 384 t
  condition.draught: 1.2 m
  condition.waterline_length: 40 m
  condition.fluid_vcg: 2.6 m
  condition.gm: 2.2 m
  condition.windage_area: 160 m2
  condition.windage_height: 2 m
  condition.gz_uncut: {0: 0, 10: 0.375219, 20: 0.687464, 30: 0.873761, 40: 0.871137, 50: 0.616618}
  condition.equilibrium_angle: 0 deg
  condition.flooding_angle: 40 deg
  condition.weathertight_angle: none
  vessel.is_subdivided: false
  vessel.longest_waterline: 39 m
  vessel.hull_length: 41 m
  vessel.immersed_breadth: 7.9 m
  condition.residual_freeboard: {0: 1.2, 20: -0.2}
  condition.residual_clearance: {0: 1.7, 20: 0.5}
  declared.passengers: 200
  declared.passenger_service: day_trip
  declared.top_speed: 5 m/s
cases:
  - name: a sound day-trip vessel, whose area ends at 30 degrees
    facts:
      condition.prescribed: departure
      condition.fuel_filling: 80 %
      declared.muster_areas: [{area: 60 m2}, {area: 10.2 m2}, {area: 10 m2}]
    applies: true
    figures: {crowding_moment: 647.46 kN.m, wind_moment: 104 kN.m, turn_moment: 216 kN.m, total_angle: 6.7417 deg}
    checks:
      crowd-aboard: {verdict: pass, at_least: 1}
      under-way: {verdict: pass, at_least: 10 km/h}
      muster-plausible: {verdict: pass, at_most: 640 m2}
      peak-angle: {verdict: pass, value: 35 deg, at_least: 9.0014 deg}
      gz-max: {verdict: pass, value: 0.9 m, at_least: 0.20 m}
      flooding-angle: {verdict: pass, at_least: 9.0014 deg}
      gz-area: {verdict: pass, value: 0.26584 m.rad, at_least: 0.035 m.rad}
      gm: {verdict: pass, at_least: 0.15 m}
      heel-with-wind: {verdict: pass, value: 5.2103 deg, at_most: 12 deg}
      heel-in-turn: {verdict: pass, value: 6.0014 deg, at_most: 12 deg}
      residual-freeboard: {verdict: pass, value: 0.72808 m, at_least: 0.20 m}
      residual-clearance: {verdict: pass, value: 1.2955 m, at_least: 0.10 m}
      freeboard: {verdict: pass, value: 1.2 m, at_least: 0.62052 m}
      safety-clearance: {verdict: pass, value: 1.7 m, at_least: 0.52052 m}
      muster-areas: {verdict: pass, value: 70.2 m2, at_least: 70 m2}
      berths: not_applicable
    restrictions: [passengers, persons-weighed, inclined, day-trips, rudders]
    not_assessed: [damage]
    prescribed: [departure, under_way, arrival, unladen, half_full]
    cannot_be: [under_way, arrival, unladen, half_full]
  - name: a tender cabin vessel with listed crowding areas, which floods before its peak
    facts:
      condition.lightship: inclining_test
      condition.fuel_filling: 79 %
      condition.block_coefficient: 0.9
      condition.gz_uncut: {0: 0, 10: 0.249769, 20: 0.0481481, 30: -1.05625}
      condition.flooding_angle: 8 deg
      condition.residual_freeboard: {0: 0.6, 20: -0.8}
      condition.residual_clearance: {0: 0.55, 20: -0.85}
      declared.passenger_service: cabin
      declared.crowding_areas: [{area: 40 m2, off_centre: 3 m}, {area: 30 m2, off_centre: 2.5 m, fixed_seats: true}]
      declared.muster_areas: [{area: 80 m2}]
      declared.berths: 199
    figures: {crowding_moment: 478.24 kN.m, turn_moment: 194.4 kN.m}
    checks:
      crowd-placed: {verdict: pass, value: 230, at_least: 200}
      crowd-off-centre: {verdict: pass, value: 2.8261 m, at_least: 0.8 m}
      gz-max: {verdict: pass, value: 0.22148 m}
      flooding-angle: {verdict: fail, at_least: 8.9922 deg}
      gz-area: {verdict: fail, value: 0.016807 m.rad, at_least: 0.05 m.rad}
      residual-freeboard: {verdict: fail, value: 0.09517 m}
      residual-clearance: {verdict: fail, value: 0.04517 m}
      freeboard: {verdict: fail, at_least: 0.61986 m}
      safety-clearance: {verdict: pass, at_least: 0.51986 m}
      muster-areas: {verdict: fail, at_least: 90 m2}
      berths: fail
    restrictions: [passengers, persons-weighed, worst-spread, rudders]
    not_assessed: [damage]
    cannot_be: [departure, under_way, arrival, unladen, half_full]
  - name: unladen and stiff, just over 25 m and without a bulkhead deck
    facts:
      condition.prescribed: unladen
      condition.fuel_filling: 25 %
      condition.waterline_length: 25.5 m
      condition.fluid_vcg: 1 m
      condition.flooding_angle: 20 deg
      condition.residual_clearance: {0: 0.45, 20: -0.75}
    figures: {crowding_moment: 0 kN.m}
    checks:
      gz-area: {verdict: pass, value: 0.12731 m.rad, at_least: 0.045 m.rad}
      freeboard: {verdict: pass, at_least: 0.30 m}
      safety-clearance: {verdict: fail, at_least: 0.50 m}
    restrictions: [inclined, rudders, no-passengers]
    cannot_be: [departure, under_way, half_full]
  - name: at 25 m the 0.50 m is waived
    facts: {condition.waterline_length: 25 m, immersion: 0.1 m, condition.fuel_filling: 26 %}
    checks:
      safety-clearance: {verdict: pass, at_least: 0.2 m}
    cannot_be: [departure, under_way, arrival, unladen, half_full]
  - name: a cabin vessel with a bulkhead deck, and a greater turning moment from tests
    facts:
      condition.fuel_filling: 35 %
      declared.passenger_service: cabin
      declared.berths: 200
      declared.bulkhead_deck: true
      declared.turning_moment: 300 kN.m
      immersion: 0.1 m
    figures: {crowding_moment: 882.9 kN.m, turn_moment: 300 kN.m}
    checks:
      safety-clearance: {verdict: pass, at_least: 0.2 m}
      berths: pass
    restrictions: [passengers, persons-weighed, inclined]
    cannot_be: [departure, arrival, unladen]
  - name: too much heel
    facts:
      condition.fuel_filling: 34 %
      condition.gz_uncut: {0: 0, 10: 0.153881, 20: 0.266764, 30: 0.297649, 40: 0.205539}
      declared.passengers: 290
    checks:
      heel-with-wind: {verdict: fail, value: 21.38 deg}
      heel-in-turn: fail
    cannot_be: [departure, under_way, arrival, unladen, half_full]
  - name: a low and early peak, with nothing that can flood
    facts:
      condition.fuel_filling: 65 %
      condition.gz_uncut: {0: 0, 10: 0.182523, 20: 0.0351852, 30: -0.771875}
      condition.flooding_angle: none
      condition.residual_clearance: none
      declared.passenger_service: cabin
      declared.passengers: 110
    checks:
      peak-angle: {verdict: fail, value: 12 deg, at_least: 13.595 deg}
      gz-max: {verdict: fail, value: 0.19 m}
      flooding-angle: not_applicable
      residual-freeboard: fail
      residual-clearance: not_applicable
    not_assessed: [damage, muster-areas, berths]
    cannot_be: [departure, arrival, unladen]
  - name: with every tank half full, only GM counts
    facts: {condition.prescribed: half_full, condition.fuel_filling: 66 %, condition.gm: 0.14 m}
    checks: {gm: fail, gz-area: not_applicable, heel-in-turn: not_applicable}
    restrictions: [inclined, gm-alone]
    cannot_be: [departure, under_way, arrival, unladen, half_full]
  - name: figures that cannot be right
    facts:
      declared.top_speed: 5 km/h
      declared.crowding_areas: [{area: 20 m2, off_centre: -3 m}]
      declared.muster_areas: [{area: 700 m2}]
    checks:
      {crowd-placed: fail, crowd-off-centre: fail, under-way: fail, muster-plausible: fail, heel-with-wind: undetermined}
  - {name: no passengers, facts: {declared.passengers: 0}, checks: {crowd-aboard: fail}}
  - name: a lighter test needs a laden condition beside it
    facts: {condition.prescribed: half_full, vessel.conditions: [{prescribed: half_full, displacement: 384 t}]}
    figures: {whole: true}
  - name: the heaviest condition is not the unladen one
    facts: {condition.prescribed: unladen, vessel.conditions: [{displacement: 100 t}]}
    figures: {unladen: false}
  - name: a weathertight opening floods too
    facts: {condition.weathertight_angle: 8 deg}
    checks: {flooding-angle: {verdict: fail, value: 8 deg}}
  - name: a damage that is survived; its curves are straight lines, and the crowd heels her by 5° more
    facts:
      vessel.is_subdivided: true
      damage.floats: true
      damage.equilibrium_angle: 2 deg
      damage.heeling_lever: 0.1 m
      damage.gz: {0: -0.04, 10: 0.16, 20: 0.36, 30: 0.56, 40: 0.76, 50: 0.96}
      damage.opening_clearance: 0.8 m
      damage.freeboard: 0.6 m
      damage.residual_clearance: {0: 0.9, 20: -0.1}
      damage.residual_freeboard: {0: 0.7, 20: -0.3}
      damage.stages: [{equilibrium_angle: 3, gz: {0: -0.024, 10: 0.056, 20: 0.136, 30: 0.216, 40: 0.296, 50: 0.376}, range: 25, opening_clearance: 0.4}]
    checks:
      floats: pass
      damage-heel: {verdict: pass, value: 7 deg, at_most: 10 deg}
      damage-gz: {verdict: pass, value: 0.36 m, at_least: 0.02 m}
      damage-area: {verdict: pass, value: 0.056549 m.rad, at_least: 0.0025 m.rad}
      damage-openings: {verdict: pass, at_least: 0.10 m}
      damage-deck: {verdict: pass, at_least: 0 m}
      crowded-openings: {verdict: pass, value: 0.55 m, at_least: 0.10 m}
      crowded-deck: {verdict: pass, value: 0.35 m, at_least: 0 m}
      stage-heel: {verdict: pass, at_most: 15 deg}
      stage-gz: {verdict: pass, value: 0.176 m, at_least: 0.02 m}
      stage-openings: {verdict: pass, at_least: 0 m}
    restrictions: [passengers, persons-weighed, inclined, day-trips, rudders, bulkhead-deck, cross-flooding]
    not_assessed: [muster-areas]
    damages:
      heeling_moment: 66 t.m
      side-one.length: 4 m
      side-one.width: 1.6 m
      side-one.bulkheads_breached: 0
      side-one.bulkhead_spacing: {value: 4.001 m, within: 0.01 mm}
      side-one.longest_step: 2.5 m
      side-one.ignores_bulkheads_within: 2.6667 m
      bottom-one.width: 1.6 m
      bottom-one.height: 0.59 m
      bottom-one.bulkhead_spacing: {value: 4.001 m, within: 0.01 mm}
      bottom-one.longest_step: 2.5 m
      bottom-one.ignores_bulkheads_within: 2.6667 m
      side-two.when: false
      side-two.length: 2.25 m
      side-two.width: 0.59 m
      bottom-two.width: 1.6 m
      bottom-two.height: 0.59 m
      permeability.default: 0.95
      least_permeability.machinery: 0.85
      least_permeability.stores: 0.75
      intermediate_stages: 3
  - name: a damage that is not survived
    facts:
      damage.floats: false
      damage.equilibrium_angle: 10 deg
      damage.heeling_lever: 0.025 m
      damage.gz: {0: -0.025, 10: 0, 20: 0.025, 30: 0.05, 40: 0.075, 50: 0.1}
      damage.opening_clearance: 0.09 m
      damage.freeboard: -0.01 m
      damage.residual_clearance: {0: 0.6, 30: -0.9}
      damage.residual_freeboard: {0: 0.5, 30: -1}
      damage.stages: [{equilibrium_angle: 16, gz: {0: -0.032, 10: -0.012, 20: 0.008, 30: 0.028, 40: 0.048, 50: 0.068}, range: 25, opening_clearance: 0}]
    checks:
      floats: fail
      damage-heel: {verdict: fail, value: 20 deg}
      damage-gz: {verdict: fail, value: 0.0125 m}
      damage-area: fail
      damage-openings: fail
      damage-deck: fail
      crowded-openings: fail
      crowded-deck: fail
      stage-heel: fail
      stage-gz: {verdict: fail, value: 0.018 m}
      stage-openings: fail
  - name: a longer vessel has longer damages
    facts: {vessel.longest_waterline: 100 m}
    damages: {side-one.length: 10 m, side-two.length: 5 m}
  - name: two compartments are waived up to 45 m and 250 passengers
    facts: {vessel.length_overall: 45 m, declared.passengers: 250}
    figures: {two_compartments: false}
  - {name: over 45 m, facts: {vessel.length_overall: 45.1 m}, figures: {two_compartments: true}}
  - {name: over 250 passengers, facts: {declared.passengers: 251}, figures: {two_compartments: true}}
  - {name: a hull of over 45 m, facts: {vessel.hull_length: 46 m}, figures: {two_compartments: true}}
