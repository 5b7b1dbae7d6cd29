format: keelmark-rules/1
id: beam-trawler
edition: "228"
title: {en: Intact stability of beam trawlers, nl: Intacte stabiliteit van boomkorkotters}
source:
  en: French ship safety regulation, division 228, article 228-3.04
  nl: Frans reglement voor de veiligheid van schepen, afdeling 228, artikel 228-3.04
standing: statutory
in_force: {from: 1993-11-04}  # assumed: the day of the general criteria that it raises
extends: imo-a749
applies: >-
  (vessel.type == "beam_trawler" or (vessel.type == "fishing" and submitted.trawl)) and vessel.length >= 24 m

parameters:
  beam_trawl_factor: {value: 1.2, provenance: read, title: {en: Factor for beam trawling, nl: Factor voor de boomkorvisserij}}

tables:
  power_coefficient:
    title: {en: c by length overall, nl: c naar lengte over alles}
    provenance: read
    ends: hold
    points: {35 m: 0.6 kW/m2, 37 m: 0.7 kW/m2}

let:
  standard_power:
    title: {en: Standard power N, nl: Normvermogen N}
    value: power_coefficient(vessel.length_overall) * vessel.length_overall ^ 2
  # That the two factors multiply is our reading.
  factor:
    title: {en: Factor on areas and GZ, nl: Factor op oppervlakken en GZ}
    value: beam_trawl_factor * max(1, vessel.power / standard_power)

checks:
  - id: area-0-30
    title: {en: Area under GZ to 30°, nl: Oppervlak onder GZ tot 30°}
    cite: 228-3.04
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 30 deg)
    at_least: factor * 0.055 m.rad
    if_none: &capsizes {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: 228-3.04
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: factor * 0.09 m.rad
    if_none: *capsizes
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: 228-3.04
    provenance: read
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: factor * 0.03 m.rad
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: 228-3.04
    provenance: read
    value: greatest(condition.gz, 30 deg)
    at_least: factor * 0.20 m
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: 228-3.04
    provenance: read
    value: condition.gm
    at_least: 0.50 m

notes:
  - id: booms
    text:
      en: The rule asks for the booms at 45°. The condition's weights are taken to have them so.
      nl: Het voorschrift gaat uit van gieken op 45°. Aangenomen is dat de gewichten van de toestand daarbij horen.

# Ours: a beam trawler has the conditions of any fishing vessel.
prescribed:
  - id: outbound
    text: {en: leaving for the fishing grounds, nl: vertrek naar de visgronden}
    provenance: ours
    require: condition.fuel_filling >= 80 %
  - id: leaving_grounds
    text: {en: leaving the grounds with a full catch, nl: vertrek van de visgronden met volle vangst}
    provenance: ours
  - id: home_full
    text: {en: arrival home with a full catch, nl: aankomst in de thuishaven met volle vangst}
    provenance: ours
    require: &home condition.fuel_filling <= 25 %
  - id: home_light
    text: {en: arrival home with 20 % of a full catch, nl: aankomst in de thuishaven met 20 % van de volle vangst}
    provenance: ours
    require: *home
