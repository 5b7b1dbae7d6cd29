# No change from the earlier editions is known, and none is excluded: this file awaits comparison with the text.
format: keelmark-rules/1
id: es-trin-containers
edition: "2025"
title: {en: Stability with containers, nl: Stabiliteit met containers}
source:
  en: ES-TRIN, edition 2025/1, chapter 27
  nl: ES-TRIN, editie 2025/1, hoofdstuk 27
standing: statutory
in_force: {from: 2026-01-01}
extends: es-trin-containers/2017
