# The text is read in the Dutch treaty series. The 2008 IS Code is recalled to point to it in A 3.2.
format: keelmark-rules/1
id: marpol-intact
edition: "2002"
title: {en: Intact stability of oil tankers, nl: Intacte stabiliteit van olietankers}
source:
  en: MARPOL Annex I, regulation 27
  nl: MARPOL Bijlage I, voorschrift 27
standing: statutory
in_force: {from: 2002-02-01}  # assumed: the first day of delivery that it covers
# A tanker is taken to be delivered from that day, unless it has an earlier keel and declares an earlier delivery.
applies: >-
  vessel.type == "oil_tanker" and vessel.max_deadweight >= 5000 t
  and not (given(declared.delivered) and declared.delivered < 2002-02-01 and vessel.keel_laid <= declared.delivered)
supplement: true
for_each: condition

inputs:
  delivered: {type: date, title: {en: Day of delivery, nl: Dag van oplevering}}
  in_port: {type: yes_no, title: {en: A condition in port, nl: Een toestand in de haven}}

let:
  at_sea:
    title: {en: Judged as at sea, nl: Beoordeeld als op zee}
    value: not (given(declared.in_port) and declared.in_port)
  more_correction:
    title: {en: More correction for slack ballast tanks and upright surfaces, nl: Extra correctie voor slappe ballasttanks en oppervlakken rechtop}
    value: condition.slack_ballast_correction
  slack_gz:
    title: {en: GZ with that correction, nl: GZ met die correctie}
    value: with_higher_g(condition.gz_constant_correction, more_correction)

checks:
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: I/27
    provenance: read
    value: condition.gm - more_correction
    at_least: 0.15 m
  - id: area-0-30
    title: {en: Area under GZ to 30°, nl: Oppervlak onder GZ tot 30°}
    cite: I/27
    provenance: read
    applies: at_sea
    value: area(slack_gz, condition.equilibrium_angle, 30 deg)
    at_least: 0.055 m.rad
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: I/27
    provenance: read
    applies: at_sea
    value: area(slack_gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.09 m.rad
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: I/27
    provenance: read
    applies: at_sea
    value: area(slack_gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.03 m.rad
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: I/27
    provenance: read
    applies: at_sea
    value: greatest(slack_gz, 30 deg)
    at_least: 0.20 m
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: I/27
    provenance: read
    applies: at_sea
    value: peak_angle(slack_gz)
    at_least: 25 deg

restrictions:
  - id: ballast-tanks
    text:
      en: Only if every ballast tank is defined, or is in the stated free surfaces as slack, also an empty or a full one.
      nl: Alleen als elke ballasttank is beschreven of als slap in de opgegeven vrije oppervlakken zit, ook een lege of volle.
  - id: in-port
    when: not at_sea
    text: {en: Only in port., nl: Alleen in de haven.}

prescribed:
  - id: worst_transfer
    text: {en: "the worst loading, with transfers of cargo and ballast", nl: "de ongunstigste belading, met overpompen van lading en ballast"}
    cite: I/27
    provenance: read

charts:
  - title: {en: Righting levers with slack ballast tanks, nl: Oprichtende armen met slappe ballasttanks}
    curve: slack_gz
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: 0–30°, from: condition.equilibrium_angle, to: 30 deg}
      - {label: 30–40°, from: "max(30 deg, condition.equilibrium_angle)", to: 40 deg}
