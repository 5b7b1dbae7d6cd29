# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
# The lesser thickness that a class society or a strength calculation may justify is not in this file.
format: keelmark-rules/1
id: es-trin-plating
edition: "2017"
title: {en: Thickness of the shell plating, nl: Dikte van de huidbeplating}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, articles 3.02 and 19.02
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, artikelen 3.02 en 19.02
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
applies: vessel.type in ["inland_cargo", "inland_tanker", "inland_barge", "inland_passenger", "floating_equipment"]
runs_with: [frame_spacing, plates, double_hull]

inputs:
  permitted_draught:
    unit: m
    min: 0.1 m
    title: {en: Greatest permitted draught, nl: Grootste toegelaten diepgang}
  frame_spacing:
    unit: mm
    min: 200 mm
    max: 2000 mm
    title: {en: Greatest frame spacing a, nl: Grootste spantafstand a}
  double_hull:
    type: yes_no
    title: {en: "Double bottom, and wing spaces whose inner wall stands under the coaming", nl: Dubbele bodem en zijruimten waarvan de binnenwand onder de dennenboom staat}
  plates:
    title: {en: Measured plates, nl: Gemeten platen}
    columns:
      part: {choices: [bottom, bilge, side], title: {en: Part, nl: Deel}}
      thickness: {unit: mm, min: 0.1 mm, max: 30 mm, title: {en: Thickness, nl: Dikte}}
      local_spot: {type: yes_no, title: {en: A small local spot, nl: Een kleine plaatselijke plek}}

parameters:
  thinnest:
    value: 3.0 mm
    provenance: predecessor
    title: {en: Least thickness of any plate, nl: Kleinste dikte van elke plaat}
  bilge_factor:
    value: 1.25
    provenance: predecessor
    title: {en: Factor b for the bilge, nl: Factor b voor de kim}
  spot_allowance:
    value: 10 %
    provenance: predecessor
    title: {en: Less thickness at a small local spot, nl: Mindere dikte op een kleine plaatselijke plek}

let:
  # ES-TRIN's L is the hull's greatest length.
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: if given(vessel.length_overall) then vessel.length_overall else vessel.length
  for_passengers:
    title: {en: A passenger vessel, nl: Een passagiersschip}
    value: vessel.type == "inland_passenger"
  spacing:
    title: {en: Frame spacing that counts, nl: Spantafstand die telt}
    unit: mm
    value: >-
      max(declared.frame_spacing, (if for_passengers then 400 mm else none),
      (if given(vessel.greatest_frame_spacing) then vessel.greatest_frame_spacing else none))
  f:
    title: {en: Factor f for the frame spacing, nl: Factor f voor de spantafstand}
    value: if for_passengers or spacing > 500 mm then 1 + 0.0013 * (spacing - 500 mm) / 1 mm else 1
  c:
    title: {en: Factor c for the construction, nl: Factor c voor de bouwwijze}
    value: if given(declared.double_hull) and declared.double_hull then 0.95 else 1
  # A passenger vessel's formula has the waterline length. Ours: the hull's length stands in, which asks for more.
  by_length:
    title: {en: Thickness by the length alone, nl: Dikte naar de lengte alleen}
    unit: mm
    value: >-
      if for_passengers then 0.55 mm * sqrt(hull_length / 1 m)
      else c * (if hull_length > 40 m then 2.3 mm + 0.04 mm/m * hull_length else 1.5 mm + 0.06 mm/m * hull_length)
  by_draught:
    title: {en: Thickness by the draught t2, nl: Dikte naar de diepgang t2}
    unit: mm
    value: (if for_passengers then 0.006 else 0.005) * spacing * sqrt(declared.permitted_draught / 1 m)
  least_shell:
    title: {en: Least thickness of bottom and side, nl: Kleinste dikte van vlak en zijde}
    unit: mm
    value: max(f * by_length, by_draught, thinnest)
  # The bilge may use f = 1.
  least_bilge:
    title: {en: Least thickness of the bilge, nl: Kleinste dikte van de kim}
    unit: mm
    value: if for_passengers then least_shell else max(bilge_factor * by_length, least_shell)
  thinnest_bottom:
    title: {en: Thinnest bottom plate, nl: Dunste vlakplaat}
    unit: mm
    value: >-
      least_of(declared.plates,
      if row.part == "bottom" and not (given(row.local_spot) and row.local_spot) then row.thickness else none)
  thinnest_bilge:
    title: {en: Thinnest bilge plate, nl: Dunste kimplaat}
    unit: mm
    value: >-
      least_of(declared.plates,
      if row.part == "bilge" and not (given(row.local_spot) and row.local_spot) then row.thickness else none)
  thinnest_side:
    title: {en: Thinnest side plate, nl: Dunste zijplaat}
    unit: mm
    value: >-
      least_of(declared.plates,
      if row.part == "side" and not (given(row.local_spot) and row.local_spot) then row.thickness else none)
  spot_share:
    title: {en: Thinnest local spot over the least thickness there, nl: Dunste plek gedeeld door de kleinste dikte daar}
    unit: "%"
    value: >-
      least_of(declared.plates, if given(row.local_spot) and row.local_spot
      then row.thickness / (if row.part == "bilge" then least_bilge else least_shell) else none)

preconditions:
  - id: draught
    title: {en: Deadweight against a box of that draught, nl: Laadvermogen tegenover een bak met die diepgang}
    provenance: ours
    applies: given(vessel.max_deadweight)
    value: vessel.max_deadweight
    at_most: hull_length * vessel.breadth * declared.permitted_draught * 1 t/m3
    remedy:
      en: The vessel cannot carry that at its permitted draught. Check both.
      nl: Dat kan het schip bij de toegelaten diepgang niet dragen. Controleer beide.
  - id: bottom-measured
    title: {en: The bottom is measured, nl: Het vlak is gemeten}
    provenance: ours
    require: exists(thinnest_bottom)
    checks: [bottom-plating]
    remedy: &unmeasured
      en: Add a row for it under plates that is no local spot.
      nl: Voeg daarvoor onder plates een rij toe die geen plaatselijke plek is.
  - id: bilge-measured
    title: {en: The bilge is measured, nl: De kim is gemeten}
    provenance: ours
    require: exists(thinnest_bilge)
    checks: [bilge-plating]
    remedy: *unmeasured
  - id: side-measured
    title: {en: The side is measured, nl: De zijde is gemeten}
    provenance: ours
    require: exists(thinnest_side)
    checks: [side-plating]
    remedy: *unmeasured

checks:
  - id: bottom-plating
    title: {en: Bottom plating, nl: Vlakbeplating}
    cite: "3.02, 19.02"
    provenance: predecessor
    value: thinnest_bottom
    at_least: least_shell
  - id: bilge-plating
    title: {en: Bilge plating, nl: Kimbeplating}
    cite: "3.02, 19.02"
    provenance: predecessor
    value: thinnest_bilge
    at_least: least_bilge
  - id: side-plating
    title: {en: Side plating, nl: Zijbeplating}
    cite: "3.02, 19.02"
    provenance: predecessor
    value: thinnest_side
    at_least: least_shell
  # No such allowance is known for a passenger vessel.
  - id: local-spots
    title: {en: Small local spots, nl: Kleine plaatselijke plekken}
    cite: "3.02"
    provenance: predecessor
    applies: exists(spot_share)
    value: spot_share
    at_least: if for_passengers then 100 % else 100 % - spot_allowance

restrictions:
  - id: steel
    text:
      en: >-
        Only for a steel hull, up to a draught of {declared.permitted_draught}, if no plate is thinner than those
        measured.
      nl: >-
        Alleen voor een stalen romp, tot een diepgang van {declared.permitted_draught}, als geen plaat dunner is dan de
        gemeten platen.
  - id: greatest-length
    when: given(vessel.length) and not given(vessel.length_overall)
    text:
      en: Only if {vessel.length} is the hull's greatest length.
      nl: Alleen als {vessel.length} de grootste lengte van de romp is.
