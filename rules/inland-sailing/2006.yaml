# A type does not say whether a vessel carries sail, so this set runs when it is named, or the sails are declared.
# It adds to the rules for all passenger vessels. Without `sail_area`, the windage must include the sails.
format: keelmark-rules/1
id: inland-sailing
edition: "2006"
title: {en: Stability of inland sailing passenger vessels, nl: Stabiliteit van zeilende passagiersschepen op de binnenwateren}
source:
  en: Directive 2006/87/EC, chapter 15a
  nl: Richtlijn 2006/87/EG, hoofdstuk 15a
standing: statutory
in_force: {from: 2006-12-30, until: 2018-10-06}  # the start is assumed from the year of the Directive
selection: named
applies: vessel.type in ["inland_passenger", "sailing"]
replaces: []
runs_with: [sail_area, sail_height]
for_each: condition
internal: [has_sails, sail_angle]

inputs:
  sail_area:
    unit: m2
    min: 1 m2
    title: {en: Area of the standard sails, nl: Oppervlak van de standaardzeilen}
  sail_height:
    unit: m
    min: 0.1 m
    title: {en: Centre of those sails above the base line, nl: Zeilpunt van die zeilen boven de basis}

parameters:
  wind_pressure: {value: 70 Pa, provenance: read, title: {en: Wind pressure, nl: Winddruk}}
  gravity: {value: 9.81 m/s2, provenance: read, title: {en: Acceleration of gravity g, nl: Valversnelling g}}

let:
  steady_lever:
    title: {en: Wind lever under sail, nl: Windarm onder zeil}
    value: >-
      wind_pressure * (condition.windage_area * condition.windage_lever
      + (if has_sails then declared.sail_area * (declared.sail_height - condition.draught / 2) else 0))
      / (gravity * condition.displacement)
  has_sails:
    title: {en: The sails are stated apart, nl: De zeilen zijn apart opgegeven}
    value: given(declared.sail_area) or given(declared.sail_height)
  sail_angle:
    title: {en: Heel under sail, nl: Helling onder zeil}
    value: rises_to(condition.gz, steady_lever, condition.equilibrium_angle)

preconditions:
  - id: sails-aloft
    title: {en: Centre of the sails against their area, nl: Zeilpunt tegenover het zeiloppervlak}
    provenance: ours
    applies: has_sails
    value: declared.sail_height
    at_least: condition.draught + 0.4 * sqrt(declared.sail_area)
    checks: [sail-heel, residual-freeboard, residual-clearance]
    remedy:
      en: Check sail_height, which counts from the base line.
      nl: Controleer sail_height; die telt vanaf de basis.

checks:
  - id: sail-heel
    title: {en: Heel under sail, nl: Helling onder zeil}
    cite: 15a.03
    provenance: read
    value: sail_angle
    at_most: 20 deg
    if_none: &blown-over {en: GZ never reaches the wind lever., nl: GZ bereikt de windarm nergens.}
  - id: residual-freeboard
    title: {en: Residual freeboard under sail, nl: Resterend vrijboord onder zeil}
    cite: 15a.03
    provenance: read
    applies: given(condition.residual_freeboard)
    value: height_at(condition.residual_freeboard, sail_angle, 0)
    at_least: 0 m
    if_none: *blown-over
  - id: residual-clearance
    title: {en: Residual safety clearance under sail, nl: Resterende veiligheidsafstand onder zeil}
    cite: 15a.03
    provenance: read
    applies: given(condition.residual_clearance) and exists(condition.residual_clearance)
    value: height_at(condition.residual_clearance, sail_angle, 0)
    at_least: 0.10 m
    if_none: *blown-over
  # The article names the flooding angle for two of the areas only, so the other criteria use the uncut curve.
  - id: range
    title: {en: Heel to which GZ is positive, nl: Helling tot waar GZ positief is}
    cite: 15a.03
    provenance: read
    value: falls_to(condition.gz_uncut, 0, condition.equilibrium_angle)
    at_least: 60 deg
  - id: area-0-30
    title: {en: Area under GZ to 30°, nl: Oppervlak onder GZ tot 30°}
    cite: 15a.03
    provenance: read
    value: area(condition.gz_uncut, condition.equilibrium_angle, 30 deg)
    at_least: 0.055 m.rad
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: 15a.03
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.09 m.rad
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: 15a.03
    provenance: read
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.03 m.rad
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: 15a.03
    provenance: read
    value: greatest(condition.gz_uncut, 30 deg)
    at_least: 0.20 m
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: 15a.03
    provenance: read
    value: peak_angle(condition.gz_uncut)
    at_least: 25 deg

prescribed:
  - id: departure
    text: {en: departure with 98 % of the fuel, nl: vertrek met 98 % van de brandstof}
    cite: 15.03(2)
    provenance: read
  - {id: under_way, text: {en: under way with 50 %, nl: onderweg met 50 %}, cite: 15.03(2), provenance: read}
  - {id: arrival, text: {en: arrival with 10 %, nl: aankomst met 10 %}, cite: 15.03(2), provenance: read}
  - {id: unladen, text: {en: "unladen, with 10 %", nl: "leeg, met 10 %"}, cite: 15.03(2), provenance: read}

not_assessed:
  - id: rigging
    text: {en: "Masts, spars and rigging", nl: "Masten, rondhouten en tuigage"}
    reason: {en: this rule set does not hold their tables, nl: dit voorschrift bevat de tabellen daarvoor niet}
  - id: passenger-rules
    when: vessel.type == "sailing"
    text: {en: The stability rules for all passenger vessels, nl: De stabiliteitseisen voor alle passagiersschepen}
    reason: {en: they hold too; state the type inland_passenger, nl: die gelden ook; geef het type inland_passenger op}

restrictions:
  - id: dry-deck
    when: not given(condition.residual_freeboard) and exists(sail_angle)
    text:
      en: Only if the deck edge stays above the water at a heel of {ceil(sail_angle / 0.1 deg) * 0.1 deg}.
      nl: Alleen als de dekrand bij een helling van {ceil(sail_angle / 0.1 deg) * 0.1 deg} boven water blijft.
  - id: dry-openings
    when: not given(condition.residual_clearance) and exists(sail_angle)
    text:
      en: Only if every opening stays 0.10 m above the water at a heel of {ceil(sail_angle / 0.1 deg) * 0.1 deg}.
      nl: Alleen als elke opening bij een helling van {ceil(sail_angle / 0.1 deg) * 0.1 deg} 0,10 m boven water blijft.
  - id: sails-in-windage
    when: not has_sails
    text:
      en: Only if the lateral area of {condition.windage_area} includes the standard sails.
      nl: Alleen als in het laterale oppervlak van {condition.windage_area} de standaardzeilen zijn begrepen.

charts:
  - title: {en: Righting levers and areas, nl: Oprichtende armen en oppervlakken}
    curve: condition.gz
    levels:
      - {label: wind, at: steady_lever}
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: 0–30°, from: condition.equilibrium_angle, to: 30 deg}
      - {label: 30–40°, from: "max(30 deg, condition.equilibrium_angle)", to: 40 deg}
