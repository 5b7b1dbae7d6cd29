# No change from the earlier editions is known, and none is excluded: this file awaits comparison with the text.
format: keelmark-rules/1
id: rosr-di2
edition: "2025"
title: {en: "Speed, stopping and going astern", nl: "Snelheid, stop- en achteruitvaareigenschappen"}
source:
  en: ES-TRIN, edition 2025/1, chapter 5 with instruction ESI-II-3
  nl: ES-TRIN, editie 2025/1, hoofdstuk 5 met instructie ESI-II-3
standing: statutory
in_force: {from: 2026-01-01}
extends: rosr-di2/2017
