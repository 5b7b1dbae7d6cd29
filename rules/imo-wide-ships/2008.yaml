# An alternative for a ship whose curve peaks early. It is read in the French ship safety regulation, article 211-1.02.
format: keelmark-rules/1
id: imo-wide-ships
edition: "2008"
title: {en: Intact stability of wide and shallow ships, nl: Intacte stabiliteit van brede en ondiepe schepen}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), A 2.2, with the criteria of B 2.4.5
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), A 2.2, met de criteria van B 2.4.5
standing: statutory
in_force: {from: 2010-07-01}
selection: named
applies: vessel.breadth / vessel.depth >= 2.5 and vessel.keel_laid >= 2010-07-01
replaces:
  - {rule_set: imo-is2008, checks: [peak-angle]}
for_each: condition

let:
  area_end:
    title: {en: "Heel at the peak, from 15° to 30°", nl: "Helling bij de top, van 15° tot 30°"}
    value: max(15 deg, min(peak_angle(condition.gz), 30 deg))

checks:
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: B 2.4.5
    provenance: secondary
    value: peak_angle(condition.gz)
    at_least: 15 deg
  - id: area-to-peak
    title: {en: Area under GZ to its peak, nl: Oppervlak onder GZ tot de top}
    cite: B 2.4.5
    provenance: secondary
    value: area(condition.gz, condition.equilibrium_angle, area_end)
    at_least: 0.055 m.rad + 0.001 m.rad * (30 deg - area_end) / 1 deg
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}

restrictions:
  - id: approved
    text:
      en: Only with the authority's approval of an earlier peak of the GZ curve.
      nl: Alleen met goedkeuring van de autoriteit voor een vroegere top van de GZ-kromme.

charts:
  - title: {en: Righting levers and areas, nl: Oprichtende armen en oppervlakken}
    curve: condition.gz
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: {en: to the peak, nl: tot de top}, from: condition.equilibrium_angle, to: area_end}
