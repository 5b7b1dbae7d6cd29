# The figures are read in Dutch law: Vissersvaartuigenbesluit 2002, chapter 3.
format: keelmark-rules/1
id: imo-fishing
edition: "1993"
title: {en: Intact stability of fishing vessels, nl: Intacte stabiliteit van vissersvaartuigen}
source:
  en: IMO Resolution A.749(18), 4.2
  nl: IMO-resolutie A.749(18), 4.2
standing: recommendation
in_force: {from: 1993-11-04}
extends: imo-a749
applies: vessel.type == "fishing" and vessel.length >= 24 m

inputs:
  complete_superstructure:
    type: yes_no
    title: {en: Complete superstructure, nl: Volledige bovenbouw}

let:
  # Unless a superstructure is declared, the stricter limit holds.
  single_deck:
    title: {en: Single deck and under 70 m, nl: Enkel dek en korter dan 70 m}
    value: vessel.length < 70 m and not (given(declared.complete_superstructure) and declared.complete_superstructure)

checks:
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: "4.2"
    provenance: read
    value: condition.gm
    at_least: if single_deck then 0.35 m else 0.15 m
