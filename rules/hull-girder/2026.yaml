# The limits are the ship's own, from the record's `strength`. This file only says that they must be met.
format: keelmark-rules/1
id: hull-girder
edition: "2026"
title: {en: Hull girder in still water, nl: Langsscheepse sterkte in vlak water}
source:
  en: The permissible values in the ship's loading manual, as submitted
  nl: De toelaatbare waarden in de beladingshandleiding van het schip, zoals ingediend
standing: statutory
in_force: {from: 1900-01-01}  # our decision: a ship's own limits hold whenever they were approved
applies: submitted.strength
supplement: true
for_each: condition

let:
  greatest_hogging:
    title: {en: Greatest hogging moment, nl: Grootste opbuigend moment}
    value: condition.greatest_hogging
  greatest_sagging:
    title: {en: Greatest sagging moment, nl: Grootste doorbuigend moment}
    value: condition.greatest_sagging
  greatest_shear:
    title: {en: Greatest shear force, nl: Grootste dwarskracht}
    value: condition.greatest_shear
  hogging_x:
    title: {en: Where hogging uses most of its limit, nl: Waar opbuigen het meeste van de grens gebruikt}
    value: condition.hogging_x
  sagging_x:
    title: {en: Where sagging uses most of its limit, nl: Waar doorbuigen het meeste van de grens gebruikt}
    value: condition.sagging_x
  shear_x:
    title: {en: Where shear uses most of its limit, nl: Waar de dwarskracht het meeste van de grens gebruikt}
    value: condition.shear_x

checks:
  - id: hogging-moment
    title: {en: Hogging moment, nl: Opbuigend moment}
    provenance: ours
    value: condition.hogging_moment
    at_most: condition.permissible_hogging
    remedy:
      en: This is at x = {hogging_x}. Move weight from the ends towards it.
      nl: Dit is bij x = {hogging_x}. Verplaats gewicht van de einden daarheen.
  - id: sagging-moment
    title: {en: Sagging moment, nl: Doorbuigend moment}
    provenance: ours
    value: condition.sagging_moment
    at_most: condition.permissible_sagging
    remedy:
      en: This is at x = {sagging_x}. Move weight from there towards the ends.
      nl: Dit is bij x = {sagging_x}. Verplaats gewicht van daar naar de einden.
  - id: shear-force
    title: {en: Shear force, nl: Dwarskracht}
    provenance: ours
    value: condition.shear_force
    at_most: condition.permissible_shear
    remedy:
      en: This is at x = {shear_x}. Load the ship more evenly on both sides of it.
      nl: Dit is bij x = {shear_x}. Belaad het schip ervoor en erachter gelijkmatiger.

notes:
  - id: scope
    text:
      en: The limits must leave room for waves. Torsion, local strength and the shear correction at bulkheads are not judged.
      nl: De grenzen moeten ruimte laten voor golven. Torsie, lokale sterkte en de dwarskrachtcorrectie bij schotten zijn niet getoetst.
