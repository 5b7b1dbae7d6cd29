# A record does not say whether a passenger vessel carries sail, so this set runs only when named.
# The windage that it states must include the sails.
format: keelmark-rules/1
id: inland-sailing
edition: "2006"
title: {en: Stability of inland sailing passenger vessels, nl: Stabiliteit van zeilende passagiersschepen op de binnenwateren}
source:
  en: Directive 2006/87/EC, chapter 15a
  nl: Richtlijn 2006/87/EG, hoofdstuk 15a
standing: statutory
in_force: {from: 2006-12-30}  # assumed from the year of the Directive
selection: named
applies: vessel.type in ["inland_passenger", "sailing"]
for_each: condition

parameters:
  wind_pressure: {value: 70 Pa, provenance: read, title: {en: Wind pressure, nl: Winddruk}}
  gravity: {value: 9.81 m/s2, provenance: read, title: {en: Acceleration of gravity g, nl: Valversnelling g}}

let:
  steady_lever:
    title: {en: Wind lever under sail, nl: Windarm onder zeil}
    value: wind_pressure * condition.windage_area * condition.windage_lever / (gravity * condition.displacement)

checks:
  - id: sail-heel
    title: {en: Heel under sail, nl: Helling onder zeil}
    cite: 15a
    provenance: read
    value: rises_to(condition.gz, steady_lever, condition.equilibrium_angle)
    at_most: 20 deg
    if_none: {en: GZ never reaches the wind lever., nl: GZ bereikt de windarm nergens.}
  - id: range
    title: {en: Heel to which GZ is positive, nl: Helling tot waar GZ positief is}
    cite: 15a
    provenance: read
    value: falls_to(condition.gz, 0, condition.equilibrium_angle)
    at_least: 60 deg
  - id: area-0-30
    title: {en: Area under GZ to 30°, nl: Oppervlak onder GZ tot 30°}
    cite: 15a
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 30 deg)
    at_least: 0.055 m.rad
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: 15a
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.09 m.rad
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: 15a
    provenance: read
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.03 m.rad
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: 15a
    provenance: read
    value: greatest(condition.gz, 30 deg)
    at_least: 0.20 m
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: 15a
    provenance: read
    value: peak_angle(condition.gz)
    at_least: 25 deg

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
