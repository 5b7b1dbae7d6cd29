format: keelmark-rules/1
id: imo-pontoon
edition: "2008"
title: {en: Intact stability of pontoons, nl: Intacte stabiliteit van pontons}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), B 2.2
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), B 2.2
standing: recommendation
in_force: {from: 2010-07-01}
keel_laid: {from: 2010-07-01}
succeeds: imo-pontoon/1993
renumbered: {"4.7": B 2.2}

let:
  # The Code takes the lever to half the draught. One to a lower centre of the underwater area is kept.
  steady_lever: >-
    wind_pressure * condition.windage_area * max(condition.windage_lever, condition.windage_height + condition.draught / 2)
    / (gravity * condition.displacement)
