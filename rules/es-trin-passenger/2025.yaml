# No change from the earlier editions is known, and none is excluded: this file awaits comparison with the text.
format: keelmark-rules/1
id: es-trin-passenger
edition: "2025"
title: {en: Stability and freeboard of passenger vessels, nl: Stabiliteit en vrijboord van passagiersschepen}
source:
  en: ES-TRIN, edition 2025/1, articles 19.03 to 19.05
  nl: ES-TRIN, editie 2025/1, artikelen 19.03 tot en met 19.05
standing: statutory
in_force: {from: 2026-01-01}
extends: es-trin-passenger/2017
