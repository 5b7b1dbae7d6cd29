# A made-up amendment: heavier bow anchors on the largest vessels.
format: keelmark-rules/1
id: rosr-anchors
edition: draft
extends: rosr-anchors/2025
title: {en: Mass of the anchors, nl: Massa van de ankers}
source: A made-up amendment to ES-TRIN article 13.01
standing: advisory
in_force: {from: 2040-01-01}
let:
  c:
    unit: kg/m2
    value: >-
      if tonnage <= 400 t then 45 kg/m2
      else if tonnage <= 650 t then 55 kg/m2
      else if tonnage <= 1000 t then 65 kg/m2
      else 75 kg/m2
