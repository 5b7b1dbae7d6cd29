format: keelmark-rules/1
id: imo-fishing-wind
edition: "2008"
title: {en: Severe wind and rolling of fishing vessels, nl: Harde wind en slingeren van vissersvaartuigen}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), B 2.1
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), B 2.1
standing: recommendation
in_force: {from: 2010-07-01}
keel_laid: {from: 2010-07-01}
succeeds: imo-fishing-wind/1993
renumbered: {A.749(18) 3.2: A 2.3}
