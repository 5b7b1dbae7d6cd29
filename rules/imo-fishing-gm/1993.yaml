# A relaxation that only the authority may grant. It is read in Dutch law: Vissersvaartuigenbesluit 2002, chapter 3.
format: keelmark-rules/1
id: imo-fishing-gm
edition: "1993"
title: {en: A lower GM for a fishing vessel, nl: Een lagere GM voor een vissersvaartuig}
source:
  en: IMO Resolution A.749(18), 4.2, and the 2008 IS Code, B 2.1
  nl: IMO-resolutie A.749(18), 4.2, en de IS-code van 2008, B 2.1
standing: recommendation
in_force: {from: 1993-11-04}
selection: named
applies: >-
  vessel.type == "fishing"
  and (vessel.length >= 70 m or (given(declared.complete_superstructure) and declared.complete_superstructure))
replaces:
  - {rule_set: imo-fishing, checks: [gm]}
for_each: condition

inputs:
  complete_superstructure:
    type: yes_no
    title: {en: Complete superstructure, nl: Volledige bovenbouw}

checks:
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: "4.2; B 2.1"
    provenance: secondary
    value: condition.gm
    at_least: 0.15 m

restrictions:
  - id: granted
    text:
      en: Only with the lower GM that the authority has granted this vessel.
      nl: Alleen met de lagere GM die de autoriteit dit schip heeft toegestaan.
