# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
# Passenger vessels and floating equipment have their freeboard in their own sets. Zone 4 may allow less.
format: keelmark-rules/1
id: es-trin-freeboard
edition: "2017"
title: {en: Freeboard and safety clearance, nl: Vrijboord en veiligheidsafstand}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, articles 4.01 and 4.02
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, artikelen 4.01 en 4.02
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
applies: vessel.type in ["inland_cargo", "inland_tanker", "inland_barge"]
runs_with: [freeboard, closed_clearance, open_clearance, superstructures, sheer_fore, sheer_aft, sheer_fore_length,
  sheer_aft_length]

inputs:
  permitted_draught:
    unit: m
    min: 0.1 m
    title: {en: Greatest permitted draught, nl: Grootste toegelaten diepgang}
  freeboard:
    unit: mm
    min: 0 mm
    max: 5000 mm
    title: {en: Freeboard to the lowest point of the side deck, nl: Vrijboord tot het laagste punt van het gangboord}
  closed_clearance:
    unit: mm
    min: 0 mm
    max: 6000 mm
    title: {en: Safety clearance to the lowest point that is not watertight, nl: Veiligheidsafstand tot het laagste niet waterdichte punt}
  open_clearance:
    unit: mm
    min: 0 mm
    max: 6000 mm
    may_be_none: true
    title: {en: Safety clearance to open holds and openings that cannot be shut, nl: Veiligheidsafstand tot open ruimen en niet afsluitbare openingen}
  opening_height: {unit: m, min: 0.1 m, title: {en: First opening to dip above the base line, nl: Eerst onderdompelende opening boven de basis}}
  sheer_fore:
    unit: mm
    min: 0 mm
    max: 3000 mm
    title: {en: Sheer at the bow Sv, nl: Zeeg voor Sv}
  sheer_fore_length:
    unit: m
    min: 0 m
    title: {en: From the bow to a quarter of that sheer, nl: Van de boeg tot een kwart van die zeeg}
  sheer_aft:
    unit: mm
    min: 0 mm
    max: 3000 mm
    title: {en: Sheer at the stern Sa, nl: Zeeg achter Sa}
  sheer_aft_length:
    unit: m
    min: 0 m
    title: {en: From the stern to a quarter of that sheer, nl: Van het hek tot een kwart van die zeeg}
  # Fore and aft are the end quarters of the length. Ours: what spans a quarter point is listed as two rows.
  superstructures:
    title: {en: Superstructures and hatches, nl: Opbouwen en luiken}
    may_be_none: true
    columns:
      part: {choices: [aft, middle, fore], title: {en: Part, nl: Deel}}
      kind: {choices: [superstructure, closed_hatch, open_hatch], title: {en: Kind, nl: Soort}}
      length: {unit: m, min: 0.1 m, title: {en: Length, nl: Lengte}}
      breadth: {unit: m, min: 0.1 m, title: {en: Breadth, nl: Breedte}}
      height: {unit: m, min: 0 m, max: 8 m, title: {en: Height, nl: Hoogte}}
      hull_breadth: {unit: m, min: 1 m, title: {en: Breadth of the hull there, nl: Breedte van de romp daar}}

parameters:
  basic_freeboard:
    value: 150 mm
    provenance: predecessor
    title: {en: Freeboard without sheer or superstructures, nl: Vrijboord zonder zeeg of opbouwen}
  counted_height:
    value: 0.36 m
    provenance: predecessor
    title: {en: Greatest height of a superstructure that counts, nl: Grootste hoogte van een opbouw die telt}

tables:
  hatch_deduction:
    title: {en: Half the safety clearance of a hatch, nl: De halve veiligheidsafstand van een luik}
    provenance: predecessor
    keys: {superstructure: 0 mm, closed_hatch: 150 mm, open_hatch: 250 mm}

# Sheer and superstructures lower the freeboard, so none is counted unless it is declared.
let:
  # ES-TRIN's L is the hull's greatest length.
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: if given(vessel.length_overall) then vessel.length_overall else vessel.length
  length_aft:
    title: {en: Effective length aft, nl: Werkzame lengte achter}
    value: >-
      if not given(declared.superstructures) then 0 m else sum_of(declared.superstructures, if row.part == "aft" then row.length
      * max(0, 2.5 * row.breadth / row.hull_breadth - 1.5)
      * max(0, min(row.height - hatch_deduction(row.kind), counted_height)) / counted_height else none)
  length_middle:
    title: {en: Effective length amidships, nl: Werkzame lengte in het midden}
    value: >-
      if not given(declared.superstructures) then 0 m else sum_of(declared.superstructures, if row.part == "middle" then row.length
      * max(0, 2.5 * row.breadth / vessel.breadth - 1.5)
      * max(0, min(row.height - hatch_deduction(row.kind), counted_height)) / counted_height else none)
  length_fore:
    title: {en: Effective length fore, nl: Werkzame lengte voor}
    value: >-
      if not given(declared.superstructures) then 0 m else sum_of(declared.superstructures, if row.part == "fore" then row.length
      * max(0, 2.5 * row.breadth / row.hull_breadth - 1.5)
      * max(0, min(row.height - hatch_deduction(row.kind), counted_height)) / counted_height else none)
  alpha:
    title: {en: Coefficient α, nl: Coëfficiënt α}
    value: (length_aft + length_middle + length_fore) / hull_length
  beta_fore:
    title: {en: Coefficient βv, nl: Coëfficiënt βv}
    value: 1 - 3 * length_fore / hull_length
  beta_aft:
    title: {en: Coefficient βa, nl: Coëfficiënt βa}
    value: 1 - 3 * length_aft / hull_length
  effective_sheer_fore:
    title: {en: Effective sheer fore Sev, nl: Werkzame zeeg voor Sev}
    unit: mm
    value: >-
      if given(declared.sheer_fore) and declared.sheer_fore > 0
      then min(declared.sheer_fore, 1000 mm) * min(1, 4 * declared.sheer_fore_length / hull_length) else 0 mm
  effective_sheer_aft:
    title: {en: Effective sheer aft Sea, nl: Werkzame zeeg achter Sea}
    unit: mm
    value: >-
      if given(declared.sheer_aft) and declared.sheer_aft > 0
      then min(declared.sheer_aft, 500 mm) * min(1, 4 * declared.sheer_aft_length / hull_length) else 0 mm
  least_freeboard:
    title: {en: Least freeboard F, nl: Kleinste vrijboord F}
    unit: mm
    value: >-
      max(0, basic_freeboard * (1 - alpha)
      - (beta_fore * effective_sheer_fore + min(beta_aft * effective_sheer_aft, beta_fore * effective_sheer_fore)) / 15)
  # Of the depth, the deck edge and a declared freeboard, the least favourable counts.
  actual_freeboard:
    title: {en: Freeboard at the permitted draught, nl: Vrijboord bij de toegelaten diepgang}
    unit: mm
    value: >-
      min(vessel.depth - declared.permitted_draught, (if given(declared.freeboard) then declared.freeboard else none),
      (if given(vessel.lowest_deck_edge) then vessel.lowest_deck_edge - declared.permitted_draught else none))
  actual_clearance:
    title: {en: Safety clearance to the lowest opening in the record, nl: Veiligheidsafstand tot de laagste opening in het dossier}
    unit: mm
    value: >-
      min(declared.closed_clearance,
      (if given(vessel.lowest_opening) then vessel.lowest_opening - declared.permitted_draught else none),
      (if given(declared.opening_height) then declared.opening_height - declared.permitted_draught else none))
  actual_open_clearance:
    title: {en: Safety clearance to the lowest opening without a closure, nl: Veiligheidsafstand tot de laagste opening zonder afsluiting}
    unit: mm
    value: >-
      min(declared.open_clearance,
      (if given(vessel.lowest_unprotected_opening) then vessel.lowest_unprotected_opening - declared.permitted_draught else none))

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
  - id: superstructures-fit
    title: {en: Superstructures that fit on the deck, nl: Opbouwen die op het dek passen}
    provenance: ours
    applies: given(declared.superstructures) and count_of(declared.superstructures) > 0
    require: >-
      sum_of(declared.superstructures, if row.part == "aft" then row.length else none) <= hull_length / 4
      and sum_of(declared.superstructures, if row.part == "fore" then row.length else none) <= hull_length / 4
      and sum_of(declared.superstructures, if row.part == "middle" then row.length else none) <= hull_length / 2
      and greatest_of(declared.superstructures, row.breadth / (if row.part == "middle" then vessel.breadth else row.hull_breadth)) <= 1
    checks: [freeboard]
    remedy:
      en: The rows are longer than their part of the deck, or wider than the hull. Check superstructures.
      nl: De rijen zijn langer dan hun deel van het dek, of breder dan de romp. Controleer superstructures.
  - id: sheer-fits
    title: {en: Sheer that ends before amidships, nl: Zeeg die vóór het midden eindigt}
    provenance: ours
    applies: given(declared.sheer_fore_length) or given(declared.sheer_aft_length)
    value: >-
      max((if given(declared.sheer_fore_length) then declared.sheer_fore_length else none),
      (if given(declared.sheer_aft_length) then declared.sheer_aft_length else none))
    at_most: hull_length / 2
    checks: [freeboard]
    remedy:
      en: Check the lengths of the sheer.
      nl: Controleer de lengten van de zeeg.
  - id: clearance-plausible
    title: {en: Lowest point that is not watertight above the side deck, nl: Laagste niet waterdichte punt boven het gangboord}
    provenance: ours
    applies: given(declared.closed_clearance)
    value: declared.closed_clearance - (vessel.depth - declared.permitted_draught)
    unit: mm
    at_most: 2000 mm
    checks: [safety-clearance, open-clearance]
    remedy:
      en: Check closed_clearance, which counts from the water at the permitted draught.
      nl: Controleer closed_clearance; die telt vanaf het water bij de toegelaten diepgang.
  - id: open-clearance-plausible
    title: {en: Lowest open hold or opening above the side deck, nl: Laagste open ruim of opening boven het gangboord}
    provenance: ours
    applies: given(declared.open_clearance) and exists(declared.open_clearance)
    value: declared.open_clearance - (vessel.depth - declared.permitted_draught)
    unit: mm
    at_most: 2000 mm
    checks: [open-clearance]
    remedy:
      en: Check open_clearance, which counts from the water at the permitted draught. If it is right, give a lower figure.
      nl: >-
        Controleer open_clearance; die telt vanaf het water bij de toegelaten diepgang. Klopt die, geef dan een lagere
        waarde op.
  - id: open-hatch-counted
    title: {en: Open hatches have their safety clearance, nl: Open luiken hebben hun veiligheidsafstand}
    provenance: ours
    applies: >-
      given(declared.superstructures)
      and sum_of(declared.superstructures, if row.kind == "open_hatch" then row.length else none) > 0
    require: exists(declared.open_clearance)
    remedy:
      en: A hatch is listed as open. Give open_clearance.
      nl: Een luik is als open vermeld. Geef open_clearance op.

checks:
  - id: freeboard
    title: {en: Freeboard, nl: Vrijboord}
    cite: "4.02"
    provenance: predecessor
    value: actual_freeboard
    at_least: least_freeboard
  - id: safety-clearance
    title: {en: Safety clearance, nl: Veiligheidsafstand}
    cite: "4.01"
    provenance: predecessor
    value: actual_clearance
    at_least: 300 mm
  - id: open-clearance
    title: {en: Safety clearance to what stays open, nl: Veiligheidsafstand tot wat open blijft}
    cite: "4.01"
    provenance: predecessor
    applies: exists(actual_open_clearance)
    value: actual_open_clearance
    at_least: 500 mm
    remedy:
      en: With open holds the vessel needs a smaller draught.
      nl: Met open ruimen heeft het schip een kleinere diepgang nodig.

restrictions:
  - id: draught
    text:
      en: Only up to a draught of {declared.permitted_draught}, and not in zones 1 and 2.
      nl: Alleen tot een diepgang van {declared.permitted_draught}, en niet in de zones 1 en 2.
  - id: closed-holds
    when: not exists(declared.open_clearance)
    text:
      en: Only with the holds and all openings shut against spray and weather.
      nl: Alleen met sproeiwater- en regendicht gesloten ruimen en openingen.
  - id: greatest-length
    when: given(vessel.length) and not given(vessel.length_overall)
    text:
      en: Only if {vessel.length} is the hull's greatest length.
      nl: Alleen als {vessel.length} de grootste lengte van de romp is.
