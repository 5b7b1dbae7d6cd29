format: keelmark-rules/1
id: harbour
edition: "1"
title: {en: Harbour rules, nl: Havenregels}
source: Made up for a test
standing: advisory
in_force: {from: 2000-01-01}
extends: imo-a749/1993
parameters:
  spare: 5 cm
tables:
  least_gm: {ends: hold, points: {50 m: 0.3 m, 100 m: 0.2 m}}
let:
  needed: least_gm(vessel.length) + spare
checks:
  - {id: gm, title: GM, provenance: ours, value: condition.gm, at_least: needed}
restrictions:
  - text: Only with a GM of {needed} or more.
