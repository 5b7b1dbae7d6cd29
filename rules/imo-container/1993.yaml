# An alternative to the general criteria. We could not read the formula of the form factor, so it is an input.
format: keelmark-rules/1
id: imo-container
edition: "1993"
title: {en: Intact stability of container ships over 100 m, nl: Intacte stabiliteit van containerschepen langer dan 100 m}
source:
  en: IMO Resolution A.749(18), 4.9
  nl: IMO-resolutie A.749(18), 4.9
standing: recommendation
in_force: {from: 1993-11-04}
selection: named
applies: vessel.type == "container" and vessel.length > 100 m
for_each: condition

inputs:
  form_factor:
    min: 0.001
    max: 1  # ours; it catches a figure that is given in per cent
    title: {en: Form factor C, nl: Vormfactor C}

checks:
  - id: area-0-30
    title: {en: Area under GZ to 30°, nl: Oppervlak onder GZ tot 30°}
    cite: "4.9"
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 30 deg)
    at_least: 0.009 m.rad / declared.form_factor
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: "4.9"
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.016 m.rad / declared.form_factor
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: "4.9"
    provenance: read
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.006 m.rad / declared.form_factor
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: "4.9"
    provenance: read
    value: greatest(condition.gz, 30 deg)
    at_least: 0.033 m / declared.form_factor
  - id: gz-max
    title: {en: Greatest GZ, nl: Grootste GZ}
    cite: "4.9"
    provenance: read
    value: greatest(condition.gz, 0 deg)
    at_least: 0.042 m / declared.form_factor
  - id: area-total
    title: {en: Area under GZ to flooding, nl: Oppervlak onder GZ tot vervuld raken}
    cite: "4.9"
    provenance: read
    value: area_above(condition.gz, 0, condition.equilibrium_angle, falls_to(condition.gz, 0, condition.equilibrium_angle))
    at_least: 0.029 m.rad / declared.form_factor

restrictions:
  - id: form-factor
    text:
      en: Only with a form factor C of {declared.form_factor}, which is as declared and has not been recomputed.
      nl: Alleen bij een vormfactor C van {declared.form_factor}, die is opgegeven en niet is herberekend.

charts:
  - title: {en: Righting levers and areas, nl: Oprichtende armen en oppervlakken}
    curve: condition.gz
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: 0–30°, from: condition.equilibrium_angle, to: 30 deg}
      - {label: 30–40°, from: "max(30 deg, condition.equilibrium_angle)", to: 40 deg}
