# An alternative to the general criteria.
format: keelmark-rules/1
id: imo-timber
edition: "1993"
title: {en: Intact stability with timber deck cargo, nl: Intacte stabiliteit met deklast hout}
source:
  en: IMO Resolution A.749(18), 4.1.3
  nl: IMO-resolutie A.749(18), 4.1.3
standing: recommendation
in_force: {from: 1993-11-04}
selection: named
applies: vessel.type == "cargo" and vessel.length >= 24 m
for_each: condition

inputs:
  at_departure:
    type: yes_no
    title: {en: A departure condition, nl: Een vertrektoestand}

let:
  # Unless a condition is declared not to be one, the stricter limit holds.
  departure:
    title: {en: Judged as a departure, nl: Beoordeeld als vertrek}
    value: not given(declared.at_departure) or declared.at_departure

checks:
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: "4.1.3"
    provenance: secondary
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.08 m.rad
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: gz-max
    title: {en: Greatest GZ, nl: Grootste GZ}
    cite: "4.1.3"
    provenance: secondary
    value: greatest(condition.gz, 0 deg)
    at_least: 0.25 m
  - id: gm-departure
    title: {en: Metacentric height at departure, nl: Metacenterhoogte bij vertrek}
    cite: "4.1.3"
    provenance: secondary
    applies: departure
    value: condition.gm
    at_least: 0.10 m
  - id: gm
    title: {en: Positive metacentric height, nl: Positieve metacenterhoogte}
    cite: "4.1.3"
    provenance: secondary
    value: condition.gm
    at_least: 0 m
    exclusive: true

notes:
  - id: not-a-departure
    when: not departure
    text:
      en: This is declared not to be a departure, so GM need only be positive.
      nl: Dit is volgens opgave geen vertrektoestand; GM hoeft dus alleen positief te zijn.

charts:
  - title: {en: Righting levers and areas, nl: Oprichtende armen en oppervlakken}
    curve: condition.gz
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: 0–40°, from: condition.equilibrium_angle, to: 40 deg}
