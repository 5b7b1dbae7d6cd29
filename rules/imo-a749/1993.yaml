# Our decisions: every criterion uses the curve cut at the flooding angle (condition.gz),
# and areas start at the angle of list or loll.
format: keelmark-rules/1
id: imo-a749
edition: "1993"
title: {en: General intact stability criteria, nl: Algemene criteria voor de intacte stabiliteit}
source:
  en: IMO Resolution A.749(18) of 4 November 1993, as amended by MSC.75(69)
  nl: IMO-resolutie A.749(18) van 4 november 1993, zoals gewijzigd bij MSC.75(69)
standing: recommendation
in_force: {from: 1993-11-04}
# The date of keel laying that parts this Code from its successor follows Dutch practice.
applies: >-
  vessel.type in ["cargo", "container", "bulk_carrier", "oil_tanker", "tug", "offshore_supply", "special_purpose",
  "passenger"]
  and vessel.length >= 24 m and vessel.keel_laid < 2010-07-01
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
  passenger_mass: {value: 75 kg, provenance: read, title: {en: Mass of a passenger, nl: Massa van een passagier}}
  turning_coefficient:
    value: 0.02 s2/m
    provenance: secondary
    title: {en: Coefficient of the heeling moment in a turn, nl: Coëfficiënt van het kenterend moment in de draaicirkel}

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
      * abs(condition.fluid_vcg - condition.draught / 2)

preconditions:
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
    cite: "3.1.2.1"
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 30 deg)
    at_least: 0.055 m.rad
    if_none: &capsizes {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: "3.1.2.1"
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.09 m.rad
    if_none: *capsizes
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: "3.1.2.1"
    provenance: read
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.03 m.rad
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: "3.1.2.2"
    provenance: read
    value: greatest(condition.gz, 30 deg)
    at_least: 0.20 m
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: "3.1.2.3"
    provenance: read
    value: peak_angle(condition.gz)
    at_least: 25 deg
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: "3.1.2.4"
    provenance: read
    value: condition.gm
    at_least: 0.15 m
  # Both heeling levers are held constant with heel, which errs on the safe side; that is our decision.
  - id: crowding-heel
    title: {en: Heel from crowding of passengers, nl: Helling door passagiers aan één zijde}
    cite: "3.1.2.5"
    provenance: read
    # More than twelve make a passenger ship, whatever type the record states. The figure is recalled from SOLAS.
    applies: &passengers vessel.type == "passenger" or (given(declared.passengers) and declared.passengers > 12)
    value: rises_to(condition.gz, crowding_arm, condition.equilibrium_angle)
    at_most: 10 deg
    if_none: &overcome {en: GZ never reaches the heeling lever., nl: GZ bereikt de kenterende arm nergens.}
  - id: turning-heel
    title: {en: Heel in a turn, nl: Helling in de draaicirkel}
    cite: "3.1.2.6"
    provenance: secondary
    applies: *passengers
    value: rises_to(condition.gz, turning_arm, condition.equilibrium_angle)
    at_most: 10 deg
    if_none: *overcome

restrictions:
  - id: no-oil
    when: >-
      given(vessel.type) and vessel.type in ["cargo", "bulk_carrier"] and condition.has_liquid_cargo
    text:
      en: Only with no oil in the cargo tanks. An oil tanker must also meet MARPOL Annex I.
      nl: Alleen zonder olie in de ladingtanks. Een olietanker moet ook aan MARPOL Bijlage I voldoen.

# The conditions are recalled to be those of the 2008 Code.
# That a departure has at least 80 % of its fuel, and an arrival at most 25 %, are our bounds on "full" and "10 %".
prescribed:
  - id: loaded_departure
    text: {en: "fully loaded, departure", nl: "vol beladen, vertrek"}
    provenance: recalled
    when: &not-fishing not given(vessel.type) or vessel.type not in ["fishing", "beam_trawler"]
    require: &departure condition.fuel_filling >= 80 %
  - id: loaded_arrival
    text: {en: "fully loaded, arrival", nl: "vol beladen, aankomst"}
    provenance: recalled
    when: *not-fishing
    require: &arrival condition.fuel_filling <= 25 %
  - id: ballast_departure
    text: {en: "in ballast, departure", nl: "in ballast, vertrek"}
    provenance: recalled
    when: &cargo vessel.type in ["cargo", "container", "bulk_carrier", "oil_tanker", "offshore_supply"]
    require: *departure
  - id: ballast_arrival
    text: {en: "in ballast, arrival", nl: "in ballast, aankomst"}
    provenance: recalled
    when: *cargo
    require: *arrival
  - id: no_cargo_departure
    text: {en: "all passengers and no cargo, departure", nl: "alle passagiers en geen lading, vertrek"}
    provenance: recalled
    when: &passenger-ship vessel.type == "passenger"
    require: *departure
  - id: no_cargo_arrival
    text: {en: "all passengers and no cargo, arrival", nl: "alle passagiers en geen lading, aankomst"}
    provenance: recalled
    when: *passenger-ship
    require: *arrival
  - id: deck_cargo_departure
    text: {en: "with deck cargo, departure", nl: "met deklading, vertrek"}
    provenance: recalled
    when: given(condition.has_deck_cargo) and condition.has_deck_cargo
    require: *departure
  - id: deck_cargo_arrival
    text: {en: "with deck cargo, arrival", nl: "met deklading, aankomst"}
    provenance: recalled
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
