# The figures are read in A.749(18) and in Dutch law. Secondary sources show that this Code keeps them.
format: keelmark-rules/1
id: imo-fishing
edition: "2008"
title: {en: Intact stability of fishing vessels, nl: Intacte stabiliteit van vissersvaartuigen}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), B 2.1
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), B 2.1
standing: recommendation
in_force: {from: 2010-07-01}
keel_laid: {from: 2010-07-01}
succeeds: imo-fishing/1993
renumbered:
  "4.2": B 2.1
  "3.1.2.1": A 2.2
  "3.1.2.2": A 2.2
  "3.1.2.3": A 2.2
  "3.1.2.5": A 3.1
  "3.1.2.6": A 3.1

let:
  turning_coefficient: {value: 0.200 / 9.81 m/s2, unit: s2/m}
