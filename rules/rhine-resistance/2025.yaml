# No change from the earlier editions is known, and none is excluded: this file awaits comparison with the text.
format: keelmark-rules/1
id: rhine-resistance
edition: "2025"
title: {en: Resistance in a stopping trial, nl: Weerstand bij een stopproef}
source:
  en: ES-TRIN, edition 2025/1, instruction ESI-II-3
  nl: ES-TRIN, editie 2025/1, instructie ESI-II-3
standing: statutory
in_force: {from: 2026-01-01}
extends: rhine-resistance/2017
