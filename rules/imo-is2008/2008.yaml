# Stands alone, so that an amendment to the older resolutions never changes it.
# The figures are those of A.749(18), which secondary sources show that this Code keeps.
# Our decisions: every criterion uses the curve cut at the flooding angle (condition.gz),
# and areas start at the angle of list or loll.
format: keelmark-rules/1
id: imo-is2008
edition: "2008"
title:
  en: Intact stability, general criteria and severe wind and rolling
  nl: Intacte stabiliteit, algemene criteria en harde wind en slingeren
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), Part A
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), deel A
standing: statutory
in_force: {from: 2010-07-01}
applies: >-
  vessel.type in ["cargo", "container", "bulk_carrier", "oil_tanker", "tug", "offshore_supply", "special_purpose",
  "passenger"]
  and vessel.length >= 24 m and vessel.keel_laid >= 2010-07-01
for_each: condition

inputs:
  passengers:
    type: count
    title: {en: Number of passengers, nl: Aantal passagiers}
  crowding_lever:
    unit: m
    min: 0.01 m
    title:
      en: Distance off the centre plane of the passengers crowded to one side
      nl: Afstand uit hart schip van de naar één zijde verzamelde passagiers
  service_speed:
    unit: kn
    min: 0.1 kn
    title: {en: Service speed, nl: Dienstsnelheid}

parameters:
  passenger_mass: {value: 75 kg, provenance: secondary, title: {en: Mass of a passenger, nl: Massa van een passagier}}
  turning_coefficient:
    value: 0.200
    provenance: secondary
    title: {en: Coefficient of the heeling moment in a turn, nl: Coëfficiënt van het kenterend moment in de draaicirkel}
  wind_pressure: {value: 504 Pa, provenance: secondary, title: {en: Wind pressure P, nl: Winddruk P}}
  gust_factor: {value: 1.5, provenance: secondary, title: {en: Gust factor, nl: Windstootfactor}}
  gravity: {value: 9.81 m/s2, provenance: secondary, title: {en: Acceleration of gravity g, nl: Valversnelling g}}
  sharp_bilge_k: {value: 0.7, provenance: secondary, title: {en: k for sharp bilges, nl: k bij scherpe kimmen}}

tables:
  x1_table:
    title: {en: X1 by B/d, nl: X1 naar B/d}
    provenance: secondary
    ends: hold
    points: {2.4: 1.00, 2.5: 0.98, 2.6: 0.96, 2.7: 0.95, 2.8: 0.93, 2.9: 0.91,
             3.0: 0.90, 3.1: 0.88, 3.2: 0.86, 3.3: 0.84, 3.4: 0.82, 3.5: 0.80}
  x2_table:
    title: {en: X2 by block coefficient, nl: X2 naar blokcoëfficiënt}
    provenance: secondary
    ends: hold
    points: {0.45: 0.75, 0.50: 0.82, 0.55: 0.89, 0.60: 0.95, 0.65: 0.97, 0.70: 1.00}
  k_table:
    title: {en: k by keel area over L × B, nl: k naar kieloppervlak gedeeld door L × B}
    provenance: secondary
    ends: hold
    points: {0 %: 1.00, 1.0 %: 0.98, 1.5 %: 0.95, 2.0 %: 0.88, 2.5 %: 0.79, 3.0 %: 0.74, 3.5 %: 0.72, 4.0 %: 0.70}
  s_table:
    title: {en: s by roll period, nl: s naar slingerperiode}
    provenance: secondary
    ends: hold
    points: {6 s: 0.100, 7 s: 0.098, 8 s: 0.093, 12 s: 0.065, 14 s: 0.053, 16 s: 0.044, 18 s: 0.038, 20 s: 0.035}

let:
  greatest_gz:
    title: {en: "Greatest GZ, whatever floods", nl: "Grootste GZ, ongeacht vervuld raken"}
    value: greatest(condition.gz_uncut, 0 deg)
  greatest_gz_angle:
    title: {en: Heel at that GZ, nl: Helling bij die GZ}
    value: peak_angle(condition.gz_uncut)
  crowding_arm:
    title: {en: Heeling lever from crowding, nl: Kenterende arm door passagiers}
    value: declared.passengers * passenger_mass * declared.crowding_lever / condition.displacement
  # The size counts: with G under half the draught a ship heels inwards.
  turning_arm:
    title: {en: Heeling lever in a turn, nl: Kenterende arm in de draaicirkel}
    value: >-
      turning_coefficient * declared.service_speed ^ 2 / condition.waterline_length
      * abs(condition.fluid_vcg - condition.draught / 2) / gravity
  steady_lever:
    title: {en: Steady wind lever lw1, nl: Arm bij constante wind lw1}
    value: wind_pressure * condition.windage_area * condition.windage_lever / (gravity * condition.displacement)
  gust_lever:
    title: {en: Gust lever lw2, nl: Arm bij windstoot lw2}
    value: gust_factor * steady_lever
  steady_angle:
    title: {en: Heel in steady wind θ0, nl: Helling bij constante wind θ0}
    value: rises_to(condition.gz, steady_lever, condition.equilibrium_angle)
  gust_angle:
    title: {en: Heel at which GZ reaches lw2, nl: Helling waarbij GZ gelijk is aan lw2}
    value: rises_to(condition.gz, gust_lever, condition.equilibrium_angle)
  breadth_ratio:
    title: B/d
    value: vessel.breadth / condition.draught
  x1:
    title: Factor X1
    value: x1_table(breadth_ratio)
  x2:
    title: Factor X2
    value: x2_table(condition.block_coefficient)
  k:
    title: Factor k
    value: >-
      if vessel.bilge == "sharp" then sharp_bilge_k
      else k_table(vessel.keel_area / (condition.waterline_length * vessel.breadth))
  # The corrected KG gives the greater roll, and reproduces the published case.
  r:
    title: Factor r
    value: 0.73 + 0.6 * (condition.fluid_vcg - condition.draught) / condition.draught
  roll_coefficient:
    title: {en: Roll coefficient C, nl: Slingercoëfficiënt C}
    value: 0.373 + 0.023 * breadth_ratio - 0.043 * condition.waterline_length / 100 m
  roll_period:
    title: {en: Roll period T, nl: Slingerperiode T}
    value: 2 s * roll_coefficient * (vessel.breadth / 1 m) / sqrt(condition.gm / 1 m)
  s:
    title: Factor s
    value: s_table(roll_period)
  roll_angle:
    title: {en: Roll to windward θ1, nl: Slingerhoek naar loef θ1}
    value: 109 deg * k * x1 * x2 * sqrt(r * s)
  windward_angle:
    title: {en: Heel at the end of that roll, nl: Helling aan het eind van die slingering}
    value: steady_angle - roll_angle
  end_angle:
    title: {en: End of area b θ2, nl: Einde van oppervlak b θ2}
    value: min(condition.flooding_angle, 50 deg, falls_to(condition.gz, gust_lever, gust_angle))
  area_a:
    title: {en: Area a, nl: Oppervlak a}
    value: gust_lever * (gust_angle - windward_angle) - area(condition.gz, windward_angle, gust_angle)
  area_b:
    title: {en: Area b, nl: Oppervlak b}
    value: area_above(condition.gz, gust_lever, gust_angle, end_angle)

preconditions:
  - id: rolls
    title: {en: Positive GM, nl: Positieve GM}
    provenance: ours
    value: condition.gm
    at_least: 0 m
    exclusive: true
    checks: [gust-area]
    remedy: {en: Without it the ship has no roll period., nl: Anders heeft het schip geen slingerperiode.}
  # These catch a slipped digit, which would make a heeling lever vanish.
  - id: crowd-aboard
    title: {en: Passengers on board, nl: Passagiers aan boord}
    provenance: ours
    applies: vessel.type == "passenger" and given(declared.passengers)
    value: declared.passengers
    at_least: 1
    checks: [crowding-heel]
    remedy: {en: State how many the ship may carry., nl: Geef op hoeveel het schip er mag vervoeren.}
  - id: crowd-off-centre
    title: {en: The crowd stands to one side, nl: De passagiers staan aan één zijde}
    provenance: ours
    applies: given(declared.crowding_lever) and given(vessel.breadth)
    value: declared.crowding_lever
    at_least: 10 % * vessel.breadth
    checks: [crowding-heel]
    remedy: {en: Check crowding_lever against the breadth., nl: Controleer crowding_lever aan de hand van de breedte.}
  - id: under-way
    title: {en: A plausible service speed, nl: Een aannemelijke dienstsnelheid}
    provenance: ours
    applies: given(declared.service_speed)
    value: declared.service_speed
    at_least: 4 kn
    checks: [turning-heel]
    remedy: {en: Check service_speed., nl: Controleer service_speed.}

checks:
  - id: area-0-30
    title: {en: Area under GZ to 30°, nl: Oppervlak onder GZ tot 30°}
    cite: "A 2.2"
    provenance: secondary
    value: area(condition.gz, condition.equilibrium_angle, 30 deg)
    at_least: 0.055 m.rad
    if_none: &capsizes {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: "A 2.2"
    provenance: secondary
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.09 m.rad
    if_none: *capsizes
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: "A 2.2"
    provenance: secondary
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.03 m.rad
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: "A 2.2"
    provenance: secondary
    value: greatest(condition.gz, 30 deg)
    at_least: 0.20 m
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: "A 2.2"
    provenance: secondary
    value: peak_angle(condition.gz)
    at_least: 25 deg
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: "A 2.2"
    provenance: secondary
    value: condition.gm
    at_least: 0.15 m
  # Both heeling levers are held constant with heel, which errs on the safe side; that is our decision.
  - id: crowding-heel
    title: {en: Heel from crowding of passengers, nl: Helling door passagiers aan één zijde}
    cite: "A 3.1"
    provenance: secondary
    # More than twelve make a passenger ship, whatever type the record states. The figure is recalled from SOLAS.
    applies: &passengers vessel.type == "passenger" or (given(declared.passengers) and declared.passengers > 12)
    value: rises_to(condition.gz, crowding_arm, condition.equilibrium_angle)
    at_most: 10 deg
    if_none: &overcome {en: GZ never reaches the heeling lever., nl: GZ bereikt de kenterende arm nergens.}
  - id: turning-heel
    title: {en: Heel in a turn, nl: Helling in de draaicirkel}
    cite: "A 3.1"
    provenance: secondary
    applies: *passengers
    value: rises_to(condition.gz, turning_arm, condition.equilibrium_angle)
    at_most: 10 deg
    if_none: *overcome
  - id: steady-heel
    title: {en: Heel in steady wind, nl: Helling bij constante wind}
    cite: "A 2.3"
    provenance: secondary
    value: steady_angle
    at_most: 16 deg
    if_none: &blown-over {en: GZ never reaches the wind lever., nl: GZ bereikt de windarm nergens.}
  - id: steady-heel-deck-edge
    title: {en: Heel in steady wind against the deck edge, nl: Helling bij constante wind en dekonderdompeling}
    cite: "A 2.3"
    provenance: secondary
    applies: exists(condition.deck_edge_angle)
    value: steady_angle
    at_most: 80 % * condition.deck_edge_angle
    if_none: *blown-over
  - id: gust-area
    title: {en: Area b over area a, nl: Oppervlak b gedeeld door oppervlak a}
    cite: "A 2.3"
    provenance: secondary
    value: area_b / area_a
    at_least: 1
    if_none: *blown-over
  # From Part B. It holds whether or not the vessel uses the alternative criteria.
  - id: stern-freeboard
    title: {en: Freeboard at the stern, nl: Vrijboord aan het achterschip}
    cite: B 2.4
    provenance: recalled
    applies: given(vessel.type) and vessel.type == "offshore_supply" and given(condition.stern_freeboard)
    value: condition.stern_freeboard
    at_least: 0.005 * vessel.length

notes:
  - id: no-deck-edge
    when: known(condition.deck_edge_angle) and not exists(condition.deck_edge_angle)
    text:
      en: The deck edge is taken never to go under, so the heel in steady wind is not held against it.
      nl: Aangenomen is dat het dek niet onderdompelt; de helling bij constante wind is daaraan niet getoetst.
  # The range of the ships behind the tables, from secondary sources.
  - id: broad
    when: breadth_ratio >= 3.5
    text:
      en: B/d is {breadth_ratio}; the roll tables rest on ships with less than 3.5.
      nl: B/d is {breadth_ratio}; de slingertabellen berusten op schepen met minder dan 3,5.
  - id: centre-of-gravity
    when: condition.fluid_vcg / condition.draught - 1 < -0.3 or condition.fluid_vcg / condition.draught - 1 > 0.5
    text:
      en: KG/d − 1 is {condition.fluid_vcg / condition.draught - 1}; the roll tables rest on ships with −0.3 to 0.5.
      nl: KG/d − 1 is {condition.fluid_vcg / condition.draught - 1}; de slingertabellen berusten op schepen met −0,3 tot 0,5.
  - id: slow-roll
    when: roll_period >= 20 s
    text:
      en: The roll period is {roll_period}; the roll tables rest on ships with less than 20 s.
      nl: De slingerperiode is {roll_period}; de slingertabellen berusten op schepen met minder dan 20 s.

restrictions:
  - id: stern-freeboard-unknown
    when: given(vessel.type) and vessel.type == "offshore_supply" and not given(condition.stern_freeboard)
    text:
      en: Only with a freeboard at the stern of at least {0.005 * vessel.length}.
      nl: Alleen met een vrijboord aan het achterschip van ten minste {0.005 * vessel.length}.
  - id: no-oil
    when: >-
      given(vessel.type) and vessel.type in ["cargo", "bulk_carrier"] and condition.has_liquid_cargo
    text:
      en: Only with no oil in the cargo tanks. An oil tanker must also meet MARPOL Annex I.
      nl: Alleen zonder olie in de ladingtanks. Een olietanker moet ook aan MARPOL Bijlage I voldoen.

# That a departure has at least 80 % of its fuel, and an arrival at most 25 %, are our bounds on "full" and "10 %".
# For a supply vessel the conditions are recalled.
prescribed:
  - id: loaded_departure
    text: {en: "fully loaded, departure", nl: "vol beladen, vertrek"}
    cite: B 3.4
    provenance: read
    require: &departure condition.fuel_filling >= 80 %
  - id: loaded_arrival
    text: {en: "fully loaded, arrival", nl: "vol beladen, aankomst"}
    cite: B 3.4
    provenance: read
    require: &arrival condition.fuel_filling <= 25 %
  - id: ballast_departure
    text: {en: "in ballast, departure", nl: "in ballast, vertrek"}
    cite: B 3.4
    provenance: read
    when: &cargo vessel.type in ["cargo", "container", "bulk_carrier", "oil_tanker", "offshore_supply"]
    require: *departure
  - id: ballast_arrival
    text: {en: "in ballast, arrival", nl: "in ballast, aankomst"}
    cite: B 3.4
    provenance: read
    when: *cargo
    require: *arrival
  - id: no_cargo_departure
    text: {en: "all passengers and no cargo, departure", nl: "alle passagiers en geen lading, vertrek"}
    cite: B 3.4
    provenance: read
    when: &passenger-ship vessel.type == "passenger"
    require: *departure
  - id: no_cargo_arrival
    text: {en: "all passengers and no cargo, arrival", nl: "alle passagiers en geen lading, aankomst"}
    cite: B 3.4
    provenance: read
    when: *passenger-ship
    require: *arrival
  - id: deck_cargo_departure
    text: {en: "with deck cargo, departure", nl: "met deklading, vertrek"}
    cite: B 3.4
    provenance: read
    when: given(condition.has_deck_cargo) and condition.has_deck_cargo
    require: *departure
  - id: deck_cargo_arrival
    text: {en: "with deck cargo, arrival", nl: "met deklading, aankomst"}
    cite: B 3.4
    provenance: read
    when: given(condition.has_deck_cargo) and condition.has_deck_cargo
    require: *arrival
  - id: worst_service
    text: {en: the worst condition in service, nl: de ongunstigste bedrijfstoestand}
    provenance: recalled
    when: vessel.type == "offshore_supply"

charts:
  - title: {en: Righting levers and areas, nl: Oprichtende armen en oppervlakken}
    curve: condition.gz
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: 0–30°, from: condition.equilibrium_angle, to: 30 deg}
      - {label: 30–40°, from: "max(30 deg, condition.equilibrium_angle)", to: 40 deg}
  - title: {en: Severe wind and rolling, nl: Harde wind en slingeren}
    curve: condition.gz
    levels:
      - {label: lw1, at: steady_lever}
      - {label: lw2, at: gust_lever}
    marks:
      - {label: θ0, at: steady_angle}
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: a, from: windward_angle, to: gust_angle, level: gust_lever}
      - {label: b, from: gust_angle, to: end_angle, level: gust_lever}
