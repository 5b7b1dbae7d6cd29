# Formulas are from the French transposition of Directive 2006/87/EC (arrêté of 30 December 2008, annexe 7).
format: keelmark-rules/1
id: rosr-di2
edition: "1995"
title: {en: "Speed, stopping and going astern", nl: "Snelheid, stop- en achteruitvaareigenschappen"}
source:
  en: Rhine Vessel Inspection Regulations (ROSR 1995), Administrative Instruction No. 2
  nl: Reglement onderzoek schepen op de Rijn 1995, Dienstinstructie nr. 2
standing: statutory
in_force: {from: 1995-01-01, until: 2018-10-06}  # the start is assumed from the year of the Regulations
applies: >-
  vessel.type in ["inland_cargo", "inland_tanker", "inland_convoy", "inland_passenger"]
  or (vessel.type in ["floating_equipment", "tug", "sailing", "other"] and submitted.stopping_trials)
for_each: stopping_trial
internal: [carries_cargo]

parameters:
  still_water_current:
    {value: 0.2 m/s, provenance: read, title: {en: Current under which water is still, nl: Stroomgrens van stilstaand water}}
  reference_current: {value: 1.5 m/s, provenance: read, title: {en: Standard current, nl: Normstroomsnelheid}}
  # The instruction's examples take 3.6 m/s for 13 km/h.
  reference_speed:
    {value: 3.6 m/s, provenance: read, title: {en: Standard speed through the water, nl: Normsnelheid door het water}}
  longest_reversal: {value: 20 s, provenance: read, title: {en: Longest reversal time, nl: Langste omkeertijd}}
  usual_slope: {value: 0.16 m/km, provenance: read, title: {en: Slope where unknown, nl: Verhang indien onbekend}}
  least_load: {value: 70 %, provenance: read, title: {en: Least share of the deadweight, nl: Kleinste beladingsgraad}}
  gravity: {value: 9.81 m/s2, provenance: read, title: {en: Acceleration of gravity g, nl: Valversnelling g}}
  density: {value: 1000 kg/m3, provenance: read, title: {en: Density of water ρ, nl: Dichtheid van water ρ}}

tables:
  k1: {provenance: read, keys: {single_file: 0.95, two_abreast: 0.95, three_abreast: 0.95}}
  # The instruction gives k2 without a unit; this is the one that its formula implies.
  k2: {provenance: read, keys: {single_file: 0.115 s2/m, two_abreast: 0.120 s2/m, three_abreast: 0.125 s2/m}}
  k3: {provenance: read, keys: {single_file: 1.20, two_abreast: 1.15, three_abreast: 1.10}}
  k4: {provenance: read, keys: {single_file: 0.48, two_abreast: 0.48, three_abreast: 0.48}}
  k6: {provenance: read, keys: {single_file: 0.90, two_abreast: 0.85, three_abreast: 0.80}}
  k7: {provenance: read, keys: {single_file: 0.58, two_abreast: 0.55, three_abreast: 0.52}}
  f:
    title: {en: Thrust astern for the power, nl: Trekkracht achteruit per vermogen}
    provenance: read
    keys:
      modern_nozzle: 0.118 kN/kW
      classic_nozzle: 0.112 kN/kW
      open_propeller: 0.096 kN/kW
      rudder_propeller_nozzle: 0.157 kN/kW
      rudder_propeller_open: 0.113 kN/kW

let:
  # The Regulations' L is the hull's greatest length.
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: if given(vessel.length_overall) then vessel.length_overall else vessel.length
  still_water:
    title: {en: Still water, nl: Stilstaand water}
    value: stopping_trial.current < still_water_current
  # The Dutch text joins the small class with "or", which would put a vessel in both; the French has "and".
  large:
    title: {en: In the larger size class, nl: In de grote klasse}
    value: hull_length > 110 m or vessel.breadth > 11.45 m
  distance_limit:
    title: {en: Greatest stopping distance, nl: Grootste stopweg}
    value: if still_water then (if large then 350 m else 305 m) else (if large then 550 m else 480 m)
  entry_speed:
    title: {en: Speed through the water at the order, nl: Snelheid door het water bij het bevel}
    value: stopping_trial.ground_speed - stopping_trial.current
    unit: km/h
  chart_abscissa:
    title: {en: Where to read RT/v² in the chart, nl: Ingang van het diagram voor RT/v²}
    value: stopping_trial.displacement ^ (1 / 3) * (vessel.breadth + 2 * stopping_trial.draught)
  formation:
    title: {en: Formation, nl: Formatie}
    value: stopping_trial.formation
  t_1:
    title: {en: Reversal time tI, nl: Omkeertijd tI}
    value: min(stopping_trial.reversal_time, longest_reversal)
  slope:
    title: {en: Slope i, nl: Verhang i}
    value: if given(stopping_trial.slope) then stopping_trial.slope else usual_slope
    unit: m/km
  weight:
    title: {en: Weight D·ρ·g, nl: Gewicht D·ρ·g}
    value: stopping_trial.displacement * density * gravity
  slope_force:
    title: {en: Pull of the slope RG, nl: Verhangweerstand RG}
    value: slope * weight
  thrust_astern:
    title: {en: Thrust astern FPOR, nl: Trekkracht achteruit FPOR}
    value: f(stopping_trial.propulsion) * stopping_trial.power

  # The theoretical distance in the conditions of the trial
  s_1_ist:
    title: {en: "Distance while reversing SI, trial", nl: "Weg tijdens omkeren SI, proef"}
    value: k1(formation) * stopping_trial.ground_speed * t_1
  v_2_ist:
    title: {en: "Speed after reversing vII, trial", nl: "Snelheid na omkeren vII, proef"}
    value: k6(formation) * entry_speed
  resistance_ist:
    title: {en: "Mean resistance RTmII, trial", nl: "Gemiddelde weerstand RTmII, proef"}
    value: stopping_trial.resistance_coefficient * (k7(formation) * v_2_ist) ^ 2
  braking_ist:
    title: {en: "Braking force, trial", nl: "Remkracht, proef"}
    value: k3(formation) * thrust_astern + resistance_ist - slope_force
  s_2_ist:
    title: {en: "Distance while braking SII, trial", nl: "Weg tijdens remmen SII, proef"}
    value: >-
      if braking_ist > 0
      then k2(formation) * v_2_ist ^ 2 * weight / braking_ist * (k4(formation) + stopping_trial.current / v_2_ist)
      else none
  s_ist:
    title: {en: "Theoretical distance Sist, trial", nl: "Theoretische stopweg Sist, proef"}
    value: s_1_ist + s_2_ist

  # The same in standard conditions. That these have no current in still water is our decision.
  current_soll:
    title: {en: "Current, standard", nl: "Stroom, norm"}
    value: if still_water then 0 m/s else reference_current
  s_1_soll:
    title: {en: "Distance while reversing SI, standard", nl: "Weg tijdens omkeren SI, norm"}
    value: k1(formation) * (reference_speed + current_soll) * t_1
  v_2_soll:
    title: {en: "Speed after reversing vII, standard", nl: "Snelheid na omkeren vII, norm"}
    value: k6(formation) * reference_speed
  resistance_soll:
    title: {en: "Mean resistance RTmII, standard", nl: "Gemiddelde weerstand RTmII, norm"}
    value: stopping_trial.resistance_coefficient * (k7(formation) * v_2_soll) ^ 2
  braking_soll:
    title: {en: "Braking force, standard", nl: "Remkracht, norm"}
    value: k3(formation) * thrust_astern + resistance_soll - slope_force
  s_2_soll:
    title: {en: "Distance while braking SII, standard", nl: "Weg tijdens remmen SII, norm"}
    value: >-
      if braking_soll > 0
      then k2(formation) * v_2_soll ^ 2 * weight / braking_soll * (k4(formation) + current_soll / v_2_soll)
      else none
  s_soll:
    title: {en: "Theoretical distance Ssoll, standard", nl: "Theoretische stopweg Ssoll, norm"}
    value: s_1_soll + s_2_soll

  # 2.4: as in the instruction's examples, SII is taken as proportional to the displacement.
  correction:
    title: {en: Measured over theoretical distance, nl: Gemeten gedeeld door theoretische stopweg}
    value: stopping_trial.stopping_distance / s_ist
  c:
    title: {en: SII for each m³ C, nl: SII per m³ C}
    value: s_2_soll / stopping_trial.displacement
    unit: m/m3
  s_norm:
    title: {en: Stopping distance Snorm, nl: Stopweg Snorm}
    value: >-
      correction * (if given(stopping_trial.requested_displacement)
      then s_1_soll + c * stopping_trial.requested_displacement else s_soll)
  limiting_displacement:
    title: {en: Displacement at the limit, nl: Waterverplaatsing op de grens}
    value: (distance_limit / correction - s_1_soll) / c
  # Ours: the displacement tells the load too, and the lesser of the two counts.
  load_by_displacement:
    title: {en: Load by the displacement, nl: Lading volgens de waterverplaatsing}
    value: vessel.max_deadweight - (vessel.max_displacement - stopping_trial.displacement) * density
  # 5.04 sets a load for cargo vessels and convoys only. A vessel of unstated type is taken for one,
  # and so are craft abreast and a tug that states a load and a deadweight.
  carries_cargo:
    title: {en: A cargo vessel or a convoy, nl: Een vrachtschip of een samenstel}
    value: >-
      not given(vessel.type) or vessel.type not in ["inland_passenger", "floating_equipment", "tug", "sailing"]
      or formation != "single_file" or (vessel.type == "tug" and given(stopping_trial.load) and given(vessel.max_deadweight))
  light_trial:
    title: {en: Tested with too little load, nl: Beproefd met te weinig lading}
    value: carries_cargo and min(stopping_trial.load, load_by_displacement) < least_load * vessel.max_deadweight
  permitted_displacement:
    title: {en: Permitted displacement, nl: Toegelaten waterverplaatsing}
    value: >-
      if exists(limiting_displacement) then max(0, min(limiting_displacement, vessel.max_displacement,
      (if given(stopping_trial.requested_displacement) then stopping_trial.requested_displacement else none),
      (if light_trial then stopping_trial.displacement else none))) else none
  proportional_deadweight:
    title: {en: Deadweight in proportion, nl: Laadvermogen naar evenredigheid}
    value: vessel.max_deadweight * permitted_displacement / vessel.max_displacement
  # Ours: the proportional figure forgets that the lightship does not shrink, so the displacement binds.
  permitted_deadweight:
    title: {en: Permitted deadweight, nl: Toegelaten laadvermogen}
    value: >-
      min(proportional_deadweight,
      vessel.max_deadweight - (vessel.max_displacement - permitted_displacement) * density)

preconditions:
  - id: entry-speed
    title: {en: Speed through the water at the stop order, nl: Snelheid door het water bij het stopbevel}
    cite: "2.3"
    provenance: read
    value: entry_speed
    at_least: 12 km/h
    at_most: 14 km/h
    remedy: &repeat {en: Repeat the trial., nl: Herhaal de proef.}
  - id: current
    title: {en: Current in flowing water, nl: Stroomsnelheid in stromend water}
    cite: "2.3"
    provenance: read
    applies: not still_water
    value: stopping_trial.current
    at_least: 1.3 m/s
    at_most: 2.2 m/s
    remedy:
      en: Repeat the trial in such a current, or in still water (under {still_water_current}).
      nl: Herhaal de proef bij zo'n stroom, of in stilstaand water (onder {still_water_current}).
  - id: keel-clearance
    title: {en: Keel clearance, nl: Bodemvrijheid}
    cite: "2.1"
    provenance: read
    value: stopping_trial.water_depth - stopping_trial.draught
    at_least: max(20 % * stopping_trial.draught, 0.50 m)
    remedy: *repeat
  - id: resistance-read
    title: {en: Resistance read from the chart, nl: Weerstand uit het diagram afgelezen}
    provenance: read
    require: given(stopping_trial.resistance_coefficient)
    checks: [stopping-distance]
    remedy:
      en: The instruction's chart (table 3) gives no RT/v² at {chart_abscissa}. Give it as resistance_coefficient.
      nl: Het diagram van de instructie (tabel 3) geeft geen RT/v² bij {chart_abscissa}. Geef die op als resistance_coefficient.
  # As the slope's force nears the braking force, Sist grows without bound and would shrink Snorm to any figure.
  - id: slope
    title: {en: Force of the river's slope, nl: Kracht door het verhang}
    provenance: ours
    applies: given(stopping_trial.resistance_coefficient) and braking_ist > 0
    value: slope_force
    at_most: 50 % * k3(formation) * thrust_astern
    checks: [stopping-distance]
    remedy: {en: Check the slope and the power., nl: Controleer het verhang en het vermogen.}
  - id: distance-plausible
    title: {en: Measured distance against the theoretical one, nl: Gemeten stopweg tegenover de theoretische}
    provenance: ours
    applies: given(stopping_trial.resistance_coefficient) and braking_ist > 0
    value: stopping_trial.stopping_distance
    at_least: 25 % * s_ist
    checks: [stopping-distance]
    remedy:
      en: No vessel stops that much sooner. Check the distance and the power for a slipped digit.
      nl: Geen schip stopt zoveel eerder. Controleer de stopweg en het vermogen op een verschoven komma.

checks:
  - id: speed-ahead
    title: {en: Speed ahead, nl: Snelheid vooruit}
    cite: "1"
    provenance: read
    value: stopping_trial.speed_ahead
    at_least: 13 km/h
  - id: stopping-distance
    title: {en: Stopping distance Snorm, nl: Stopweg Snorm}
    cite: "2.1"
    provenance: read
    value: s_norm
    at_most: distance_limit
    if_none:
      en: The slope pulls harder than the vessel can brake, so it cannot stop.
      nl: Het verhang trekt harder dan het schip kan remmen; het kan niet stoppen.
    remedy:
      en: The vessel may apply for a smaller displacement with requested_displacement.
      nl: Met requested_displacement kan een kleinere waterverplaatsing worden aangevraagd.
  - id: speed-astern
    title: {en: Speed astern, nl: Snelheid achteruit}
    cite: 2.1 b
    provenance: read
    applies: still_water
    value: stopping_trial.speed_astern
    at_least: 6.5 km/h
  - id: manoeuvrable
    title: {en: Under control while stopping, nl: Manoeuvreerbaar tijdens het stoppen}
    cite: "2.1"
    provenance: read
    require: stopping_trial.manoeuvrable
  # A vessel has floated at the tested displacement. For less than that, the lightship has to be known.
  - id: requested-displacement
    title: {en: Displacement applied for against the lightship, nl: Aangevraagde waterverplaatsing en leeg schip}
    provenance: ours
    applies: >-
      given(stopping_trial.requested_displacement) and (carries_cargo or given(vessel.max_deadweight)
      or stopping_trial.requested_displacement < stopping_trial.displacement)
    value: stopping_trial.requested_displacement
    at_least: vessel.max_displacement - vessel.max_deadweight / density

notes:
  - id: doubtful-load
    when: light_trial and stopping_trial.load >= least_load * vessel.max_deadweight
    text:
      en: By its displacement the vessel carried less than {least_load} of its deadweight. That counts, not the stated load.
      nl: Naar de waterverplaatsing droeg het schip minder dan {least_load} van het laadvermogen. Dat telt, niet de opgegeven lading.
  - id: slow-reversal
    when: stopping_trial.reversal_time > longest_reversal
    text:
      en: The reversal time of {stopping_trial.reversal_time} counts as {longest_reversal} in both theoretical distances.
      nl: De omkeertijd van {stopping_trial.reversal_time} telt in beide theoretische stopwegen als {longest_reversal}.
  - id: usual-slope
    when: not given(stopping_trial.slope)
    text:
      en: No slope is stated; the instruction's {usual_slope} is used.
      nl: Er is geen verhang opgegeven; de {usual_slope} van de instructie is gebruikt.
  - id: light-trial
    when: light_trial
    text:
      en: The load was under {least_load} of the deadweight, so no more than the tested displacement is permitted (2.2).
      nl: De belading was minder dan {least_load} van het laadvermogen; ten hoogste de beproefde waterverplaatsing is toegelaten (2.2).
  - id: overloaded
    when: (carries_cargo and stopping_trial.load > vessel.max_deadweight) or stopping_trial.displacement > vessel.max_displacement
    text:
      en: The trial's load or displacement exceeds the vessel's greatest. Check both.
      nl: De belading of waterverplaatsing bij de proef is groter dan de grootste van het schip. Controleer beide.

restrictions:
  - id: downstream-displacement
    when: carries_cargo and exists(permitted_displacement) and permitted_displacement < vessel.max_displacement
    text:  # rounded down
      en: >-
        Going downstream, the displacement is at most {floor(permitted_displacement / 1 m3) * 1 m3}
        and the deadweight at most {floor(permitted_deadweight / 1 t) * 1 t}.
      nl: >-
        In afvaart bedraagt de waterverplaatsing ten hoogste {floor(permitted_displacement / 1 m3) * 1 m3}
        en de belading ten hoogste {floor(permitted_deadweight / 1 t) * 1 t}.
  - id: downstream-displacement-alone
    when: not carries_cargo and exists(permitted_displacement) and permitted_displacement < vessel.max_displacement
    text:
      en: Going downstream, the displacement is at most {floor(permitted_displacement / 1 m3) * 1 m3}.
      nl: In afvaart bedraagt de waterverplaatsing ten hoogste {floor(permitted_displacement / 1 m3) * 1 m3}.

charts:
  - title: {en: Snorm by the displacement applied for, nl: Snorm naar de aangevraagde waterverplaatsing}
    plot: s_norm
    against: stopping_trial.requested_displacement
    from: vessel.max_displacement - vessel.max_deadweight / density
    to: vessel.max_displacement
    levels:
      - {label: {en: limit, nl: eis}, at: distance_limit}
    marks:
      - {label: {en: tested, nl: beproefd}, at: stopping_trial.displacement}
