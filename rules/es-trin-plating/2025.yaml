# No change from the earlier editions is known, and none is excluded: this file awaits comparison with the text.
format: keelmark-rules/1
id: es-trin-plating
edition: "2025"
title: {en: Thickness of the shell plating, nl: Dikte van de huidbeplating}
source:
  en: ES-TRIN, edition 2025/1, articles 3.02 and 19.02
  nl: ES-TRIN, editie 2025/1, artikelen 3.02 en 19.02
standing: statutory
in_force: {from: 2026-01-01}
extends: es-trin-plating/2017
