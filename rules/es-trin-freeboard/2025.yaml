# No change from the earlier editions is known, and none is excluded: this file awaits comparison with the text.
format: keelmark-rules/1
id: es-trin-freeboard
edition: "2025"
title: {en: Freeboard and safety clearance, nl: Vrijboord en veiligheidsafstand}
source:
  en: ES-TRIN, edition 2025/1, articles 4.01 and 4.02
  nl: ES-TRIN, editie 2025/1, artikelen 4.01 en 4.02
standing: statutory
in_force: {from: 2026-01-01}
extends: es-trin-freeboard/2017
