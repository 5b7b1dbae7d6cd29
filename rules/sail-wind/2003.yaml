# One report's practice, and no law: the criteria for seagoing ships, with the wind in which the sails are carried.
format: keelmark-rules/1
id: sail-wind
edition: "2003"
title: {en: Stability under sail by wind force, nl: Stabiliteit onder zeil naar windkracht}
source:
  en: Stability report of the Kamper Kogge, August 2003, chapter 9 and annex C
  nl: Stabiliteitsrapport Kamper Kogge, augustus 2003, hoofdstuk 9 en bijlage C
standing: advisory
in_force: {from: 2003-08-19}
extends: imo-a562
applies: vessel.type == "sailing"
runs_with: [sail_wind_force]

inputs:
  sail_wind_force:
    type: count
    title: {en: Beaufort number up to which the sails are carried, nl: Windkracht tot welke de zeilen worden gevoerd}

tables:
  # For the top of each band of wind speed.
  pressure_by_beaufort:
    title: {en: Wind pressure by Beaufort number, nl: Winddruk naar windkracht}
    provenance: read
    ends: refuse
    points:
      {1: 1.4 Pa, 2: 6.8 Pa, 3: 18 Pa, 4: 39 Pa, 5: 72 Pa, 6: 119 Pa, 7: 183 Pa, 8: 268 Pa, 9: 372 Pa, 10: 504 Pa,
       11: 660 Pa}

let:
  wind_pressure:
    title: {en: Wind pressure P, nl: Winddruk P}
    value: pressure_by_beaufort(declared.sail_wind_force)
  lateral_area:
    title: {en: "Lateral area of hull and sails, rounded down", nl: "Zijdelings oppervlak van romp en zeilen, naar beneden afgerond"}
    value: floor(condition.windage_area / 1 m2) * 1 m2
  lateral_height:
    title: {en: "Its centre above the water, rounded down", nl: "Zwaartepunt daarvan boven water, naar beneden afgerond"}
    value: floor(condition.windage_height / 1 cm) * 1 cm

checks:
  - id: area-0-30
    title: {en: Area under GZ to 30°, nl: Oppervlak onder GZ tot 30°}
    cite: &annex "Bijlage C"
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 30 deg)
    at_least: 0.055 m.rad
    if_none: &capsizes {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: *annex
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.09 m.rad
    if_none: *capsizes
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: *annex
    provenance: read
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.03 m.rad
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: *annex
    provenance: read
    value: greatest(condition.gz, 30 deg)
    at_least: 0.20 m
  # The report asks 30°, where A.749(18) asks 25°.
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: *annex
    provenance: read
    value: peak_angle(condition.gz)
    at_least: 30 deg
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: *annex
    provenance: read
    value: condition.gm
    at_least: 0.15 m

restrictions:
  - id: strike-sail
    text:
      en: >-
        Strike sail above Beaufort {declared.sail_wind_force}. Up to that wind, hull and sails together may show
        {lateral_area} of lateral area, with its centre up to {lateral_height} above the water.
      nl: >-
        Strijk de zeilen boven windkracht {declared.sail_wind_force}. Tot die wind mogen romp en zeilen samen
        {lateral_area} zijdelings oppervlak hebben, met het zwaartepunt tot {lateral_height} boven water.

not_assessed:
  - id: bare-poles
    text: {en: A storm with the sails struck, nl: Een storm met gestreken zeilen}
    reason: &not-in-report {en: the report does not cover it, nl: het rapport behandelt dit niet}
  - id: passengers
    text: {en: Heel from passengers, nl: Helling door passagiers}
    reason: *not-in-report
