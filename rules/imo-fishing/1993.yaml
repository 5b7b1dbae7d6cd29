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
keel_laid: {until: 2010-06-30}
extends: imo-a749
applies: vessel.type == "fishing" and vessel.length >= 24 m

inputs:
  complete_superstructure:
    type: yes_no
    title: {en: Complete superstructure, nl: Volledige bovenbouw}

let:
  single_deck:
    title: {en: Single deck and under 70 m, nl: Enkel dek en korter dan 70 m}
    value: vessel.length < 70 m and not (given(declared.complete_superstructure) and declared.complete_superstructure)

checks:
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: "4.2"
    provenance: read
    value: condition.gm
    at_least: 0.35 m

notes:
  - id: may-be-lowered
    when: not single_deck and condition.gm < 0.35 m
    text:
      en: The authority may allow this vessel less GM, by naming the rule set imo-fishing-gm. A record cannot.
      nl: De autoriteit kan dit schip een kleinere GM toestaan door het voorschrift imo-fishing-gm te noemen. Een dossier kan dat niet.

# These are read in Dutch law alone, which is not known to follow the resolution here.
prescribed:
  - id: outbound
    text: {en: leaving for the fishing grounds, nl: vertrek naar de visgronden}
    provenance: secondary
    require: condition.fuel_filling >= 80 %
  - id: leaving_grounds
    text: {en: leaving the grounds with a full catch, nl: vertrek van de visgronden met volle vangst}
    provenance: secondary
  - id: home_full
    text: {en: arrival home with a full catch, nl: aankomst in de thuishaven met volle vangst}
    provenance: secondary
    require: &home condition.fuel_filling <= 25 %
  - id: home_light
    text: {en: arrival home with 20 % of a full catch, nl: aankomst in de thuishaven met 20 % van de volle vangst}
    provenance: secondary
    require: *home
