# An alternative to the general criteria. The formula of the form factor is recalled: our sources lack its image.
format: keelmark-rules/1
id: imo-container
edition: "1993"
title: {en: Intact stability of container ships over 100 m, nl: Intacte stabiliteit van containerschepen langer dan 100 m}
source:
  en: IMO Resolution A.749(18), 4.9
  nl: IMO-resolutie A.749(18), 4.9
standing: recommendation
in_force: {from: 1993-11-04}
keel_laid: {until: 2010-06-30}
selection: named
applies: vessel.type == "container" and vessel.length > 100 m
replaces:
  - rule_set: imo-a749
    checks: [area-0-30, area-0-40, area-30-40, gz-30, peak-angle, gm]
for_each: condition
internal: [form_factor_formula, coaming_length, coaming_breadth, coaming_height, effective_depth, height_factor,
  hull_form_factor, greatest_form_factor, form_factor_c]

inputs:
  form_factor:
    min: 0.001
    max: 1  # ours; it catches a figure that is given in per cent
    title: {en: Form factor C, nl: Vormfactor C}
  hatch_coamings:
    title: {en: Hatch coamings within a quarter of the length from amidships, nl: Luikhoofden binnen een kwart van de lengte uit het midden}
    may_be_none: true
    columns:
      length: {unit: m, min: 0.1 m, title: {en: Length, nl: Lengte}}
      breadth: {unit: m, min: 0.1 m, title: {en: Breadth, nl: Breedte}}
      height: {unit: m, min: 0 m, max: 5 m, title: {en: Height, nl: Hoogte}}

parameters:
  form_factor_formula:
    value: 100 m
    provenance: recalled
    title: {en: Reference length in the formula of C, nl: Referentielengte in de formule voor C}

let:
  coaming_length:
    title: {en: Length of the coamings, nl: Lengte van de luikhoofden}
    value: if given(declared.hatch_coamings) then sum_of(declared.hatch_coamings, row.length) else 0 m
  coaming_breadth:
    title: {en: Their mean breadth b, nl: Hun gemiddelde breedte b}
    value: sum_of(declared.hatch_coamings, row.length * row.breadth) / coaming_length
  coaming_height:
    title: {en: Their mean height h, nl: Hun gemiddelde hoogte h}
    value: sum_of(declared.hatch_coamings, row.length * row.height) / coaming_length
  effective_depth:
    title: {en: Depth with the coamings D′, nl: Holte met de luikhoofden D′}
    value: >-
      vessel.depth + (if coaming_length > 0
      then coaming_height * (2 * coaming_breadth - vessel.breadth) / vessel.breadth * 2 * coaming_length / vessel.length
      else 0 m)
  height_factor:
    title: {en: "√(d/KG) × √(100/L), with KG at least d", nl: "√(d/KG) × √(100/L), met KG ten minste d"}
    value: sqrt(condition.draught / max(condition.fluid_vcg, condition.draught)) * sqrt(form_factor_formula / vessel.length)
  hull_form_factor:
    title: {en: Form factor C from the hull, nl: Vormfactor C uit de romp}
    value: >-
      condition.draught * effective_depth / condition.breadth_at_half_draught ^ 2 * height_factor
      * (condition.block_coefficient / condition.waterplane_coefficient) ^ 2
  # Ours: C of a ship with high coamings, a narrow bilge, and a waterplane that is fine for its block coefficient.
  greatest_form_factor:
    title: {en: Greatest plausible form factor, nl: Grootste aannemelijke vormfactor}
    value: >-
      condition.draught * (if given(declared.hatch_coamings) then effective_depth else 1.1 * vessel.depth)
      / (0.97 * vessel.breadth) ^ 2 * height_factor
      * (condition.block_coefficient / (0.3 + 2 * condition.block_coefficient / 3)) ^ 2
  # A smaller C asks for more stability, so of two the smaller counts.
  form_factor_c:
    title: {en: Form factor C, nl: Vormfactor C}
    value: >-
      if given(hull_form_factor)
      then min(hull_form_factor, (if given(declared.form_factor) then declared.form_factor else none))
      else declared.form_factor

preconditions:
  - id: form-factor-plausible
    title: {en: A form factor that fits the ship, nl: Een vormfactor die bij het schip past}
    provenance: ours
    applies: given(declared.form_factor) and not given(hull_form_factor)
    value: declared.form_factor
    at_most: greatest_form_factor
    remedy:
      en: Check form_factor, which differs from one condition to the next. Or give the hull.
      nl: Controleer form_factor, die per beladingstoestand verschilt. Of geef de romp op.
  - id: coamings-fit
    title: {en: Coamings that fit the middle half of the deck, nl: Luikhoofden die op de middelste helft van het dek passen}
    provenance: ours
    applies: coaming_length > 0
    require: coaming_length <= vessel.length / 2 and greatest_of(declared.hatch_coamings, row.breadth) <= vessel.breadth
    remedy: {en: "Check hatch_coamings. Give hatches abreast as one row, with their breadths added.",
      nl: "Controleer hatch_coamings. Geef luiken naast elkaar als één rij op, met hun breedten opgeteld."}

checks:
  - id: area-0-30
    title: {en: Area under GZ to 30°, nl: Oppervlak onder GZ tot 30°}
    cite: "4.9"
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 30 deg)
    at_least: 0.009 m.rad / form_factor_c
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-0-40
    title: {en: Area under GZ to 40° or flooding, nl: Oppervlak onder GZ tot 40° of vervuld raken}
    cite: "4.9"
    provenance: read
    value: area(condition.gz, condition.equilibrium_angle, 40 deg)
    at_least: 0.016 m.rad / form_factor_c
    if_none: {en: The ship has no stable equilibrium., nl: Het schip heeft geen stabiel evenwicht.}
  - id: area-30-40
    title: {en: Area under GZ from 30° to 40° or flooding, nl: Oppervlak onder GZ van 30° tot 40° of vervuld raken}
    cite: "4.9"
    provenance: read
    value: area(condition.gz, max(30 deg, condition.equilibrium_angle), 40 deg)
    at_least: 0.006 m.rad / form_factor_c
  - id: gz-30
    title: {en: Greatest GZ at 30° or more, nl: Grootste GZ bij 30° of meer}
    cite: "4.9"
    provenance: read
    value: greatest(condition.gz, 30 deg)
    at_least: 0.033 m / form_factor_c
  - id: gz-max
    title: {en: Greatest GZ, nl: Grootste GZ}
    cite: "4.9"
    provenance: read
    value: greatest(condition.gz, 0 deg)
    at_least: 0.042 m / form_factor_c
  - id: area-total
    title: {en: Area under GZ to flooding, nl: Oppervlak onder GZ tot vervuld raken}
    cite: "4.9"
    provenance: read
    value: >-
      area_above(condition.gz, 0, condition.equilibrium_angle,
      min(condition.flooding_angle, falls_to(condition.gz, 0, condition.equilibrium_angle)))
    at_least: 0.029 m.rad / form_factor_c

restrictions:
  - id: wide-hatches
    when: given(hull_form_factor) and not given(declared.hatch_coamings)
    text:
      en: Only with no hatch coamings amidships that are narrower than half the ship.
      nl: Alleen zonder luikhoofden in de midscheeps die smaller zijn dan het halve schip.
  - id: form-factor
    when: not given(hull_form_factor)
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
