# An alternative to the general criteria. The weather criterion still holds, without its limit by the deck edge.
format: keelmark-rules/1
id: imo-timber
edition: "2008"
title: {en: Intact stability with timber deck cargo, nl: Intacte stabiliteit met deklast hout}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), A 3.3.2
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), A 3.3.2
standing: statutory
in_force: {from: 2010-07-01}
keel_laid: {from: 2010-07-01}
extends: imo-timber/1993
renumbered: {"4.1.3": A 3.3.2}
replaces:
  - rule_set: imo-is2008
    checks: [area-0-30, area-0-40, area-30-40, gz-30, peak-angle, gm, steady-heel-deck-edge]
    when: with_timber
internal: [stiffest]

parameters:
  stiffest: {value: 3 %, provenance: read, title: {en: Preferred greatest GM over the breadth, nl: Bij voorkeur grootste GM gedeeld door de breedte}}

checks:
  - id: gm
    title: {en: Metacentric height at all times, nl: Metacenterhoogte op elk moment}
    cite: A 3.3.2
    provenance: secondary
    applies: with_timber
    value: condition.gm
    at_least: 0.10 m

notes:
  - id: not-a-departure
    when: with_timber and not departure
    text:
      en: This is declared not to be a departure. The least GM holds at all times, so that changes nothing.
      nl: Dit is volgens opgave geen vertrektoestand. De kleinste GM geldt op elk moment; dat verandert dus niets.
  - id: stiff
    when: with_timber and given(vessel.breadth) and condition.gm > stiffest * vessel.breadth
    text:
      en: GM is over {stiffest} of the breadth. B 3.7.5 prefers less with timber on deck.
      nl: GM is meer dan {stiffest} van de breedte. B 3.7.5 geeft bij hout aan dek de voorkeur aan minder.
