# This file awaits comparison with the text.
# Edition 2025/1 is reported to have three lower steps of c for small craft. Until their bounds are read, 45 holds.
format: keelmark-rules/1
id: rosr-anchors
edition: "2025"
title: {en: "Anchors, chains and lines", nl: "Ankers, kettingen en trossen"}
source:
  en: ES-TRIN, edition 2025/1, articles 13.01 and 13.02
  nl: ES-TRIN, editie 2025/1, artikelen 13.01 en 13.02
standing: statutory
in_force: {from: 2026-01-01}
extends: rosr-anchors/2017
