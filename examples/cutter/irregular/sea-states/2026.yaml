# An authority's choice of the irregular sea. Use it with --rules-dir examples/cutter/irregular.
format: keelmark-rules/1
id: sea-states
edition: "2026"
extends: sea-states/1991
title: {en: "Sea states of the North Sea, irregular", nl: "Zeetoestanden van de Noordzee, onregelmatig"}
source: An example
standing: advisory
in_force: {from: 2026-01-01}
parameters:
  irregular_sea: true
