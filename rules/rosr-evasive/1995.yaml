# Read in the French transposition of Directive 2006/87/EC (arrêté of 30 December 2008), and in the German one.
format: keelmark-rules/1
id: rosr-evasive
edition: "1995"
title: {en: Evasive action and turning, nl: Uitwijk- en keereigenschappen}
source:
  en: Rhine Vessel Inspection Regulations (ROSR 1995), Administrative Instruction No. 1
  nl: Reglement onderzoek schepen op de Rijn 1995, Dienstinstructie nr. 1
standing: statutory
in_force: {from: 1995-01-01, until: 2018-10-06}  # the start is assumed from the year of the Regulations
applies: >-
  vessel.type in ["inland_cargo", "inland_tanker", "inland_convoy", "inland_passenger"]
  or (vessel.type in ["floating_equipment", "tug", "sailing", "other"]
  and (submitted.evasive_formation or submitted.t4_port_20 or submitted.turning_distance))
runs_with: [evasive_formation, evasive_speed, evasive_water_depth, evasive_draught, evasive_load, turn_rate_20, turn_rate_45,
  t4_port_20, t4_starboard_20, t4_port_45, t4_starboard_45, t4_set_by_expert, turning_distance, turning_current, rudder_rate,
  rudder_per_turn]
internal: [least_load, carries_cargo, light_trial, has_turn, turning_limit]

inputs:
  evasive_formation:
    choices: [motor_vessel, single_file, two_abreast, three_abreast]
    title: {en: Formation in the evasive trial, nl: Formatie bij de uitwijkproef}
  evasive_speed: {unit: km/h, min: 0, title: {en: Speed at the start of the runs, nl: Beginsnelheid}}
  evasive_water_depth: {unit: m, min: 0.1 m, title: {en: Water depth h, nl: Waterdiepte h}}
  evasive_draught: {unit: m, min: 0.1 m, title: {en: Draught T, nl: Diepgang T}}
  turn_rate_20:
    unit: deg/min
    min: 0
    title: {en: "Least rate of turn reached, 20° rudder", nl: "Kleinste bereikte draaisnelheid, 20° roer"}
  turn_rate_45:
    unit: deg/min
    min: 0
    title: {en: "Least rate of turn reached, 45° rudder", nl: "Kleinste bereikte draaisnelheid, 45° roer"}
  t4_port_20: {unit: s, min: 1 s, title: {en: "t4, 20° to port", nl: "t4, 20° bakboord"}}
  t4_starboard_20: {unit: s, min: 1 s, title: {en: "t4, 20° to starboard", nl: "t4, 20° stuurboord"}}
  t4_port_45: {unit: s, min: 1 s, title: {en: "t4, 45° to port", nl: "t4, 45° bakboord"}}
  t4_starboard_45: {unit: s, min: 1 s, title: {en: "t4, 45° to starboard", nl: "t4, 45° stuurboord"}}
  t4_set_by_expert:
    unit: s
    min: 1 s
    title: {en: "Limit on t4 set by the expert, for the largest convoys", nl: "Door de deskundige vastgestelde grens voor t4"}
  evasive_load: {unit: t, title: {en: Load in the evasive trial, nl: Belading bij de uitwijkproef}}
  permitted_draught: {unit: m, min: 0.1 m, title: {en: Greatest permitted draught, nl: Grootste toegelaten diepgang}}
  turning_distance: {unit: m, min: 1 m, title: {en: Distance needed to turn into the current, nl: Benodigde weg om op te draaien}}
  turning_current: {unit: m/s, min: 0, max: 5 m/s, title: {en: Current in the turning trial, nl: Stroomsnelheid bij de keerproef}}
  rudder_rate:
    unit: deg/s
    min: 0
    title: {en: Least mean rate of a powered rudder, nl: Kleinste gemiddelde roersnelheid bij motoraandrijving}
  rudder_per_turn:
    unit: deg
    min: 0
    max: 15 deg  # ours; it catches a slipped digit
    title: {en: Rudder angle for one turn of a hand wheel, nl: Roeruitslag per omwenteling van een handstuurrad}

parameters:
  least_load: {value: 70 %, provenance: read, title: {en: Least share of the deadweight, nl: Kleinste beladingsgraad}}

tables:
  rate_at_20:
    title: {en: Rate of turn at 20° of rudder, nl: Draaisnelheid bij 20° roer}
    provenance: read
    keys: {small: 20 deg/min, medium: 12 deg/min, large: 8 deg/min, largest: 6 deg/min}
  rate_at_45:
    title: {en: Rate of turn at 45° of rudder, nl: Draaisnelheid bij 45° roer}
    provenance: read
    keys: {small: 28 deg/min, medium: 18 deg/min, large: 12 deg/min, largest: 8 deg/min}
  t4_shallow:
    title: {en: t4 for h/T from 1.2 to 1.4, nl: "t4 bij h/T van 1,2 tot 1,4"}
    provenance: read
    keys: {small: 150 s, medium: 180 s, large: 180 s}
  t4_middling:
    title: {en: t4 for h/T from 1.4 to 2, nl: "t4 bij h/T van 1,4 tot 2"}
    provenance: read
    keys: {small: 110 s, medium: 130 s, large: 130 s}
  t4_deep:
    title: {en: t4 for h/T over 2, nl: t4 bij h/T boven 2}
    provenance: read
    keys: {small: 110 s, medium: 110 s, large: 110 s}

let:
  # The Regulations' L is the hull's greatest length.
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: if given(vessel.length_overall) then vessel.length_overall else vessel.length
  formation:
    title: {en: Formation, nl: Formatie}
    value: declared.evasive_formation
  craft:
    title: {en: Row of the instruction's table, nl: Regel in de tabel van de instructie}
    value: >-
      if formation == "motor_vessel" or (formation == "single_file" and hull_length <= 110 m and vessel.breadth <= 11.45 m)
      then "small"
      else if formation == "single_file" and vessel.breadth <= 11.45 m and hull_length <= 193 m then "medium"
      else if formation == "two_abreast" and vessel.breadth <= 22.90 m and hull_length <= 270 m
      then (if hull_length <= 110 m then "medium" else if hull_length <= 193 m then "large" else "largest")
      else if formation == "three_abreast" and vessel.breadth <= 34.35 m and hull_length <= 193 m then "largest"
      else "a craft of this size"
  depth_ratio:
    title: h/T
    value: declared.evasive_water_depth / declared.evasive_draught
  t4_spread:
    title: {en: Longest t4 over the shortest, nl: Langste t4 gedeeld door de kortste}
    value: >-
      max(declared.t4_port_20, declared.t4_starboard_20, declared.t4_port_45, declared.t4_starboard_45)
      / min(declared.t4_port_20, declared.t4_starboard_20, declared.t4_port_45, declared.t4_starboard_45)
  t4_limit:
    title: {en: Greatest t4, nl: Grootste t4}
    value: >-
      if craft == "largest" then declared.t4_set_by_expert
      else if depth_ratio <= 1.4 then t4_shallow(craft)
      else if depth_ratio <= 2 then t4_middling(craft) else t4_deep(craft)
  # 5.04 sets a load for cargo vessels and convoys only. A vessel of unstated type is taken for one.
  carries_cargo:
    title: {en: A cargo vessel or a convoy, nl: Een vrachtschip of een samenstel}
    value: >-
      not given(vessel.type) or vessel.type not in ["inland_passenger", "floating_equipment", "tug", "sailing"]
      or formation in ["two_abreast", "three_abreast"] or (vessel.type == "tug" and formation == "single_file")
  # Ours: a draught under that share of the permitted one shows a light trial, whatever load is stated.
  light_trial:
    title: {en: Not shown to be tested with enough load, nl: Niet aangetoond met voldoende lading beproefd}
    value: >-
      carries_cargo and (not (given(declared.evasive_load) and given(vessel.max_deadweight))
      or declared.evasive_load < least_load * vessel.max_deadweight
      or (given(declared.permitted_draught) and declared.evasive_draught < least_load * declared.permitted_draught))
  has_turn:
    title: {en: With a turning trial, nl: Met een keerproef}
    value: submitted.turning_distance or submitted.turning_current
  # The limits are those of the stopping trial. Ours: that for flowing water holds from 1.3 m/s, as in that trial.
  turning_limit:
    title: {en: Greatest distance to turn, nl: Grootste weg om op te draaien}
    value: >-
      if hull_length > 110 m or vessel.breadth > 11.45 m then (if declared.turning_current < 1.3 m/s then 350 m else 550 m)
      else (if declared.turning_current < 1.3 m/s then 305 m else 480 m)

preconditions:
  - id: depth
    title: {en: Water depth over draught, nl: Waterdiepte gedeeld door diepgang}
    provenance: read
    value: depth_ratio
    at_least: 1.2
    remedy: &repeat {en: Repeat the trial., nl: Herhaal de proef.}
  - id: keel-clearance
    title: {en: Keel clearance, nl: Bodemvrijheid}
    cite: "1.1"
    provenance: read
    value: declared.evasive_water_depth - declared.evasive_draught
    at_least: max(20 % * declared.evasive_draught, 0.50 m)
    remedy: *repeat
  - id: load-fits
    title: {en: Load against a box of the trial's draught, nl: Belading tegenover een bak met de diepgang van de proef}
    provenance: ours
    applies: given(declared.evasive_load)
    value: declared.evasive_load
    at_most: hull_length * vessel.breadth * declared.evasive_draught * 1 t/m3
    remedy: {en: Check the load and the draught., nl: Controleer de belading en de diepgang.}
  - id: formation-fits
    title: {en: Breadth of a convoy abreast, nl: Breedte van een samenstel naast elkaar}
    provenance: ours
    applies: given(formation) and formation in ["two_abreast", "three_abreast"]
    value: vessel.breadth
    at_least: if formation == "two_abreast" then 8 m else 14 m
    remedy: {en: Check the formation and the breadth., nl: Controleer de formatie en de breedte.}
  - id: turn-plausible
    title: {en: Distance to turn against the length, nl: Weg om op te draaien tegenover de lengte}
    provenance: ours
    applies: given(declared.turning_distance)
    value: declared.turning_distance
    at_least: hull_length
    checks: [turning-distance]
    remedy: {en: Check turning_distance., nl: Controleer turning_distance.}
  - id: rudder-plausible
    title: {en: A plausible rate of the rudder, nl: Een aannemelijke roersnelheid}
    provenance: ours
    applies: given(declared.rudder_rate)
    value: declared.rudder_rate
    at_most: 25 deg/s
    checks: [rudder-rate]
    remedy: {en: Check rudder_rate., nl: Controleer rudder_rate.}
  # The instruction starts from 13 km/h. The tolerance is that of the stopping trial.
  - id: speed
    title: {en: Speed at the start, nl: Beginsnelheid}
    provenance: ours
    value: declared.evasive_speed
    at_least: 12 km/h
    at_most: 14 km/h
    remedy: *repeat
  - id: times-alike
    title: {en: Longest t4 over the shortest, nl: Langste t4 gedeeld door de kortste}
    provenance: ours
    applies: given(t4_spread)
    value: t4_spread
    at_most: 3
    remedy: &slipped
      en: One vessel does not handle so differently. Check these figures for a slipped digit.
      nl: Eén schip gedraagt zich niet zo verschillend. Controleer deze waarden op een verschoven komma.
  - id: rates-alike
    title: {en: Rate of turn at 45° against that at 20°, nl: Draaisnelheid bij 45° tegenover die bij 20°}
    provenance: ours
    applies: given(declared.turn_rate_20) and given(declared.turn_rate_45)
    value: declared.turn_rate_45
    at_least: declared.turn_rate_20 / 2
    at_most: 5 * declared.turn_rate_20
    checks: [turn-rate-20, turn-rate-45]
    remedy: *slipped
  - id: rate-plausible
    title: {en: A plausible rate of turn, nl: Een aannemelijke draaisnelheid}
    provenance: ours
    applies: given(declared.turn_rate_20)
    value: declared.turn_rate_20
    at_most: 100 deg/min
    checks: [turn-rate-20, turn-rate-45]
    remedy: {en: Check the unit of both rates., nl: Controleer de eenheid van beide draaisnelheden.}

checks:
  - id: turn-rate-20
    title: {en: Rate of turn at 20° of rudder, nl: Draaisnelheid bij 20° roer}
    cite: Instruction 1
    provenance: read
    value: declared.turn_rate_20
    at_least: rate_at_20(craft)
  - id: turn-rate-45
    title: {en: Rate of turn at 45° of rudder, nl: Draaisnelheid bij 45° roer}
    cite: Instruction 1
    provenance: read
    value: declared.turn_rate_45
    at_least: rate_at_45(craft)
  - id: t4-port-20
    title: {en: "Time t4, 20° to port", nl: "Tijd t4, 20° bakboord"}
    cite: Instruction 1
    provenance: read
    value: declared.t4_port_20
    at_most: t4_limit
  - id: t4-starboard-20
    title: {en: "Time t4, 20° to starboard", nl: "Tijd t4, 20° stuurboord"}
    cite: Instruction 1
    provenance: read
    value: declared.t4_starboard_20
    at_most: t4_limit
  - id: t4-port-45
    title: {en: "Time t4, 45° to port", nl: "Tijd t4, 45° bakboord"}
    cite: Instruction 1
    provenance: read
    value: declared.t4_port_45
    at_most: t4_limit
  - id: t4-starboard-45
    title: {en: "Time t4, 45° to starboard", nl: "Tijd t4, 45° stuurboord"}
    cite: Instruction 1
    provenance: read
    value: declared.t4_starboard_45
    at_most: t4_limit
  - id: turning-distance
    title: {en: Turn into the current, nl: Opdraaien}
    cite: "3"
    provenance: read
    applies: has_turn
    value: declared.turning_distance
    at_most: turning_limit
  - id: rudder-rate
    title: {en: Rate of a powered rudder, nl: Roersnelheid bij motoraandrijving}
    cite: "4.1"
    provenance: read
    applies: submitted.rudder_rate
    value: declared.rudder_rate
    at_least: 4 deg/s
  - id: rudder-per-turn
    title: {en: Rudder angle for one turn of the hand wheel, nl: Roeruitslag per omwenteling van het handstuurrad}
    cite: "4.1"
    provenance: read
    applies: submitted.rudder_per_turn
    value: declared.rudder_per_turn
    at_least: 3 deg

not_assessed:
  # Up to 86 m by 22.90 m, a stopping trial may stand in for the turn (5.10).
  - id: turning
    when: not has_turn and not (submitted.stopping_trials and hull_length <= 86 m and vessel.breadth <= 22.90 m)
    text: {en: Turning trial, nl: Keerproef}
  - id: steering
    when: not (submitted.rudder_rate or submitted.rudder_per_turn)
    text: {en: Rate of the rudder, nl: Roersnelheid}

notes:
  - id: expert
    when: craft == "largest"
    text:
      en: For a convoy of this size the expert sets the limit on t4. The {t4_limit} is as the record states it; confirm it.
      nl: Voor een samenstel van deze grootte stelt de deskundige de grens voor t4 vast. De {t4_limit} is opgegeven; bevestig die.

restrictions:
  - id: expert-limit
    when: craft == "largest" and given(declared.t4_set_by_expert)
    text:
      en: Only if the expert has set the limit on t4 at {declared.t4_set_by_expert}.
      nl: Alleen als de deskundige de grens voor t4 op {declared.t4_set_by_expert} heeft gesteld.
  - id: tested-load
    when: light_trial and given(declared.evasive_draught)
    text:
      en: >-
        Upstream and downstream, only up to the load of the evasive trial, at a draught of {declared.evasive_draught}.
        That trial is not shown to have had {least_load} of the deadweight.
      nl: >-
        In op- en afvaart alleen tot de belading van de uitwijkproef, bij een diepgang van {declared.evasive_draught}.
        Niet is aangetoond dat die proef met {least_load} van het laadvermogen is gevaren.
  - id: abreast
    when: given(formation) and formation in ["two_abreast", "three_abreast"]
    text:
      en: Only abreast, as in the trial. In single file a convoy has stricter limits.
      nl: Alleen naast elkaar gekoppeld, zoals bij de proef. In lijn heeft een samenstel strengere grenzen.
  - id: as-convoy
    when: given(vessel.type) and vessel.type != "inland_convoy" and craft != "small"
    text:
      en: Only as a convoy, in the formation of the trial. Alone, a motor vessel has stricter limits.
      nl: Alleen als samenstel, in de formatie van de proef. Een alleenvarend motorschip heeft strengere grenzen.
