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
keel_laid: {until: 2010-06-30}
selection: named
applies: vessel.type in ["cargo", "bulk_carrier"] and vessel.length >= 24 m
replaces:
  - rule_set: imo-a749
    checks: [area-0-30, area-0-40, area-30-40, gz-30, peak-angle, gm]
    when: with_timber
for_each: condition
internal: [with_timber]

inputs:
  at_departure:
    type: yes_no
    title: {en: A departure condition, nl: Een vertrektoestand}
  timber_on_deck:
    type: yes_no
    title: {en: Timber on deck, nl: Hout aan dek}

let:
  # Unless a condition is declared not to be one, the stricter limit holds.
  departure:
    title: {en: Judged as a departure, nl: Beoordeeld als vertrek}
    value: >-
      not given(declared.at_departure) or declared.at_departure
      or (given(condition.prescribed)
      and condition.prescribed in ["timber_departure", "loaded_departure", "deck_cargo_departure"])
  # A condition without timber on deck keeps the general criteria.
  with_timber:
    title: {en: Judged with timber on deck, nl: Beoordeeld met hout aan dek}
    value: >-
      (if given(declared.timber_on_deck) then declared.timber_on_deck
      else not given(condition.has_deck_cargo) or condition.has_deck_cargo)
      and not (given(condition.prescribed) and condition.prescribed in ["ballast_departure", "ballast_arrival"])

checks:
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: "4.1.3"
    provenance: secondary
    applies: with_timber
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.08 m.rad
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: gz-max
    title: {en: Greatest GZ, nl: Grootste GZ}
    cite: "4.1.3"
    provenance: secondary
    applies: with_timber
    value: greatest(condition.gz, 0 deg)
    at_least: 0.25 m
  - id: gm-departure
    title: {en: Metacentric height at departure, nl: Metacenterhoogte bij vertrek}
    cite: "4.1.3"
    provenance: secondary
    applies: with_timber and departure
    value: condition.gm
    at_least: 0.10 m
  - id: gm
    title: {en: Positive metacentric height, nl: Positieve metacenterhoogte}
    cite: "4.1.3"
    provenance: secondary
    applies: with_timber
    value: condition.gm
    at_least: 0 m
    exclusive: true

notes:
  - id: not-a-departure
    when: with_timber and not departure
    text:
      en: This is declared not to be a departure, so GM need only be positive.
      nl: Dit is volgens opgave geen vertrektoestand; GM hoeft dus alleen positief te zijn.

restrictions:
  - id: timber-stow
    when: with_timber
    text:
      en: >-
        Only with timber stowed on deck over the full beam between the superstructures, as the authority has approved,
        and with no more absorbed water and ice than the weights include.
      nl: >-
        Alleen met hout dat over de volle breedte tussen de opbouwen aan dek is gestuwd, zoals de autoriteit heeft
        goedgekeurd, en met niet meer opgenomen water en ijs dan in de gewichten is begrepen.

prescribed:
  - id: timber_departure
    text: {en: "with timber on deck, departure", nl: "met hout aan dek, vertrek"}
    provenance: recalled
    require: with_timber and condition.fuel_filling >= 80 %
  - id: timber_arrival
    text: {en: "with timber on deck that is 10 % heavier, arrival", nl: "met 10 % zwaarder hout aan dek, aankomst"}
    provenance: recalled
    require: with_timber and condition.fuel_filling <= 25 %

charts:
  - title: {en: Righting levers and areas, nl: Oprichtende armen en oppervlakken}
    curve: condition.gz
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: 0–40°, from: condition.equilibrium_angle, to: 40 deg}
