# An alternative to the general criteria. The weather criterion still holds.
format: keelmark-rules/1
id: imo-offshore-supply
edition: "2008"
title: {en: Intact stability of offshore supply vessels, nl: Intacte stabiliteit van offshorebevoorradingsschepen}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), B 2.4
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), B 2.4
standing: recommendation
in_force: {from: 2010-07-01}
keel_laid: {from: 2010-07-01}
extends: imo-offshore-supply/1993
renumbered: {"4": B 2.4}
# That a special purpose ship of similar form may use these criteria is recalled (B 2.5).
applies: >-
  vessel.length >= 24 m and ((vessel.type == "offshore_supply" and vessel.length <= 100 m)
  or (vessel.type == "special_purpose" and vessel.length < 100 m))
# Our secondary source keeps the area to 40°, which we recall that the Code drops. The stricter reading is taken.
replaces:
  - rule_set: imo-is2008
    checks: [area-0-30, area-30-40, gz-30, peak-angle, gm]

restrictions:
  - id: similar-form
    when: given(vessel.type) and vessel.type == "special_purpose"
    text:
      en: Only if the authority finds the ship's form similar to that of a supply vessel.
      nl: Alleen als de autoriteit de scheepsvorm vergelijkbaar acht met die van een bevoorradingsschip.
