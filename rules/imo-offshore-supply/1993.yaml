# An alternative to the general criteria. The figures are read in the French ship safety regulation.
# The clause is recalled to be 4.5.6, so only its chapter is cited.
format: keelmark-rules/1
id: imo-offshore-supply
edition: "1993"
title: {en: Intact stability of offshore supply vessels, nl: Intacte stabiliteit van offshorebevoorradingsschepen}
source:
  en: IMO Resolution A.749(18), chapter 4
  nl: IMO-resolutie A.749(18), hoofdstuk 4
standing: recommendation
in_force: {from: 1993-11-04}
keel_laid: {until: 2010-06-30}
selection: named
applies: vessel.type == "offshore_supply" and vessel.length >= 24 m and vessel.length <= 100 m
replaces:
  - rule_set: imo-a749
    checks: [area-0-30, area-0-40, area-30-40, gz-30, peak-angle, gm]
for_each: condition

let:
  area_end:
    title: {en: "Heel at the peak, from 15° to 30°", nl: "Helling bij de top, van 15° tot 30°"}
    value: max(15 deg, min(peak_angle(condition.gz), 30 deg))

checks:
  - id: area-to-peak
    title: {en: Area under GZ to its peak, nl: Oppervlak onder GZ tot de top}
    cite: "4"
    provenance: secondary
    value: area(condition.gz, condition.equilibrium_angle, area_end)
    at_least: 0.055 m.rad + 0.001 m.rad * (30 deg - area_end) / 1 deg
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: "4"
    provenance: secondary
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.03 m.rad
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: "4"
    provenance: secondary
    value: greatest(condition.gz, 30 deg)
    at_least: 0.20 m
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: "4"
    provenance: secondary
    value: peak_angle(condition.gz)
    at_least: 15 deg
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: "4"
    provenance: secondary
    value: condition.gm
    at_least: 0.15 m

charts:
  - title: {en: Righting levers and areas, nl: Oprichtende armen en oppervlakken}
    curve: condition.gz
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: {en: to the peak, nl: tot de top}, from: condition.equilibrium_angle, to: area_end}
      - {label: 30–40°, from: "max(30 deg, condition.equilibrium_angle)", to: 40 deg}
