# Notes by a reader of 2025/1 confirm the extents, the permeabilities and the general criteria, but not the figures for
# containers that are not secured. This file awaits comparison with the text.
format: keelmark-rules/1
id: es-trin-long-vessels
edition: "2025"
title: {en: Damage stability of vessels over 110 m, nl: Lekstabiliteit van schepen langer dan 110 m}
source:
  en: ES-TRIN, edition 2025/1, article 28.03
  nl: ES-TRIN, editie 2025/1, artikel 28.03
standing: statutory
in_force: {from: 2026-01-01}
extends: es-trin-long-vessels/2017
