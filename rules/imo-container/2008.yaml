# An alternative to A 2.2 alone. The limits are read in this Code too, and are the same.
format: keelmark-rules/1
id: imo-container
edition: "2008"
title: {en: Intact stability of container ships over 100 m, nl: Intacte stabiliteit van containerschepen langer dan 100 m}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), B 2.3
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), B 2.3
standing: recommendation
in_force: {from: 2010-07-01}
keel_laid: {from: 2010-07-01}
extends: imo-container/1993
renumbered: {"4.9": B 2.3}
applies: vessel.type in ["container", "cargo"] and vessel.length > 100 m
replaces:
  - rule_set: imo-is2008
    checks: [area-0-30, area-0-40, area-30-40, gz-30, peak-angle, gm]

restrictions:
  - id: flare
    when: given(vessel.type) and vessel.type == "cargo"
    text:
      en: Only if the authority finds that this cargo ship has the flare of a container ship.
      nl: Alleen als de autoriteit vindt dat dit vrachtschip de uitwaaierende spanten van een containerschip heeft.
