# No change from the earlier editions is known, and none is excluded: this file awaits comparison with the text.
format: keelmark-rules/1
id: es-trin-floating-equipment
edition: "2025"
title: {en: Stability of floating equipment, nl: Stabiliteit van drijvende werktuigen}
source:
  en: ES-TRIN, edition 2025/1, chapter 22; article numbers by analogy with the text that it replaced
  nl: ES-TRIN, editie 2025/1, hoofdstuk 22; artikelnummers naar analogie van de vervangen tekst
standing: statutory
in_force: {from: 2026-01-01}
extends: es-trin-floating-equipment/2017
