# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
format: keelmark-rules/1
id: es-trin-containers
edition: "2017"
title: {en: Stability with containers, nl: Stabiliteit met containers}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, chapter 27
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, hoofdstuk 27
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
applies: >-
  vessel.type in ["inland_cargo", "inland_barge", "inland_convoy"] and (submitted.containers or submitted.open_holds)
for_each: condition

inputs:
  containers:
    choices: [not_secured, secured, none]
    title: {en: Containers, nl: Containers}
  top_speed:
    unit: km/h
    min: 0.1 km/h
    title: {en: Top speed through the water, nl: Hoogste snelheid door het water}
  open_holds:
    title: {en: Holds or watertight parts of them that can take water, nl: Ruimen of waterdichte delen daarvan waarin water kan komen}
    may_be_none: true
    columns:
      breadth: {unit: m, min: 1 m, title: {en: Breadth, nl: Breedte}}
      length: {unit: m, min: 1 m, title: {en: Length, nl: Lengte}}
  hull_shape:
    choices: [ship, pontoon]
    title: {en: "Shape, for want of hydrostatics", nl: "Vorm, bij gebrek aan hydrostatische gegevens"}
  opening_height:
    unit: m
    min: 0.1 m
    title: {en: Height above the base line of the first opening to dip, nl: Hoogte boven de basis van de opening die het eerst te water komt}
  opening_off_centre:
    unit: m
    min: 0.1 m
    title: {en: That opening off the centre plane b, nl: Die opening uit hart schip b}
  deck_volume:
    unit: m3
    min: 0 m3
    title: {en: "Deckhouses, hatches and trunks up to 1 m above the deck q", nl: "Dekhuizen, luiken en trunks tot 1 m boven het dek q"}
  upper_inertia:
    unit: m4
    min: 0 m4
    title: {en: Inertia of the waterplane at T + ⅔ F′ i, nl: Traagheidsmoment van de waterlijn op T + ⅔ F′ i}
  # These are for es-trin-freeboard. Where they show a lower deck or opening, that counts here too.
  permitted_draught: {unit: m, min: 0.1 m, title: {en: Greatest permitted draught, nl: Grootste toegelaten diepgang}}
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

let:
  # ES-TRIN's L is the hull's greatest length.
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: if given(vessel.length_overall) then vessel.length_overall else vessel.length
  with_containers:
    title: {en: With containers, nl: Met containers}
    value: declared.containers != "none"
  secured:
    title: {en: Containers are secured, nl: De containers zijn vastgezet}
    value: declared.containers == "secured"
  n:
    title: {en: Factor n of the approximations, nl: Factor n van de benaderingen}
    value: >-
      if declared.hull_shape == "pontoon" then 12.5 - condition.draught / vessel.depth
      else 12.7 - 1.2 * condition.draught / vessel.depth
  metacentre:
    title: {en: KM, nl: KM}
    value: >-
      if given(condition.gm) then condition.gm + condition.fluid_vcg
      else vessel.breadth ^ 2 / (n * condition.draught) + condition.draught / 2
  z:
    title: {en: Coefficient of turning Z, nl: Coëfficiënt van de draaicirkel Z}
    value: 0.04 s2/m * declared.top_speed ^ 2 / condition.waterline_length
  wind_lever:
    title: {en: Wind lever hKW, nl: Windarm hKW}
    value: >-
      0.025 t/m2 * condition.windage_area / condition.displacement * (condition.windage_height + condition.draught / 2)
  water_lever:
    title: {en: Lever of water in the holds hKfO, nl: Arm van water in de ruimen hKfO}
    value: >-
      0.015 t/m2 / condition.displacement
      * sum_of(declared.open_holds, row.breadth * row.length * (row.breadth - 0.55 m * sqrt(row.breadth / 1 m)))
  # The formulas are for an upright vessel. Ours: an off-centre weight is a fourth lever.
  m:
    title: {en: Term m, nl: Term m}
    value: z * condition.draught / 2 - wind_lever - water_lever - abs(condition.tcg)
  freeboard:
    title: {en: Freeboard amidships F, nl: Vrijboord op halve lengte F}
    value: >-
      min(vessel.depth, (if given(declared.freeboard) then declared.permitted_draught + declared.freeboard else none),
      (if given(vessel.lowest_deck_edge) then vessel.lowest_deck_edge else none)) - condition.draught
  lowest_opening:
    title: {en: Lowest opening elsewhere in the record, nl: Laagste opening elders in het dossier}
    value: >-
      min((if given(vessel.lowest_opening) then vessel.lowest_opening else none),
      (if given(declared.closed_clearance) then declared.permitted_draught + declared.closed_clearance else none))
  ideal_freeboard:
    title: {en: Ideal freeboard F′, nl: Ideëel vrijboord F′}
    value: >-
      min(freeboard + (if given(declared.deck_volume) then declared.deck_volume / (0.9 * hull_length * vessel.breadth) else 0 m),
      (declared.opening_height - condition.draught) * vessel.breadth / (2 * declared.opening_off_centre),
      (if exists(lowest_opening) and lowest_opening < declared.opening_height then lowest_opening - condition.draught else none))
  inertia:
    title: {en: Inertia of the waterplane I, nl: Traagheidsmoment van de waterlijn I}
    unit: m4
    value: >-
      if given(condition.waterplane_inertia) then condition.waterplane_inertia
      else vessel.breadth ^ 2 * condition.volume / (n * condition.draught)
  w:
    title: {en: Term w, nl: Term w}
    value: max(0, (inertia - declared.upper_inertia) / (2 * condition.volume) * (1 - 1.5 * freeboard / ideal_freeboard))
  r:
    title: {en: Ratio r, nl: Verhouding r}
    value: if secured then max(vessel.breadth / ideal_freeboard, 6.6) else max(vessel.breadth / (2 * freeboard), 11.5)
  kg_by_heel:
    title: {en: Greatest KG by the heel, nl: Grootste KG naar de helling}
    value: if secured then (metacentre - w + 0.75 * r * m) / (0.75 * r * z + 1) else (metacentre + r * m) / (r * z + 1)
  kg_by_gm:
    title: {en: Greatest KG by GM, nl: Grootste KG naar GM}
    value: metacentre - (if secured then 0.50 m else 1.00 m)
  heel_slope:
    title: {en: Tangent of the heel under the three levers, nl: Tangens van de helling door de drie armen}
    value: (z * condition.fluid_vcg - m) / (metacentre - condition.fluid_vcg)
  dry_angle:
    title: {en: Heel that must not be reached, nl: Helling die niet mag worden bereikt}
    value: >-
      min((if given(condition.flooding_angle) then condition.flooding_angle else none),
      (if given(condition.weathertight_angle) then condition.weathertight_angle else none),
      (if not secured and given(condition.deck_edge_angle) then condition.deck_edge_angle else none))

preconditions:
  - id: under-way
    title: {en: A plausible top speed, nl: Een aannemelijke hoogste snelheid}
    provenance: ours
    applies: with_containers and given(declared.top_speed)
    value: declared.top_speed
    at_least: 10 km/h
    checks: [container-kg, container-heel]
    remedy:
      en: Check top_speed and its unit.
      nl: Controleer top_speed en de eenheid.
  - id: afloat
    title: {en: Deck and openings above the water, nl: Dek en openingen boven water}
    provenance: ours
    applies: with_containers
    require: freeboard > 0 and (not secured or ideal_freeboard > 0)
    remedy:
      en: Check the draught, the depth and opening_height.
      nl: Controleer de diepgang, de holte en opening_height.
  # The formulas know the freeboard amidships alone. Unsecured containers need a dry deck at the heel too.
  - id: ends-afloat
    title: {en: Deck above the water at the deeper end, nl: Dek boven water aan het diepste einde}
    provenance: ours
    applies: with_containers and given(condition.trim) and not given(condition.deck_edge_angle)
    value: >-
      freeboard - abs(condition.trim) / 2
      - (if not secured and condition.fluid_vcg <= min(kg_by_heel, kg_by_gm) then vessel.breadth / 2 * heel_slope else 0 m)
    at_least: 0 m
    remedy:
      en: Check the trim. If sheer keeps the deck dry, give the hull or deck_edge_angle.
      nl: Controleer de trim. Houdt de zeeg het dek droog, geef dan de romp of deck_edge_angle op.
  - id: windage-plausible
    title: {en: Lateral area against the hull and a low coaming, nl: Lateraal oppervlak tegenover de romp en een lage dennenboom}
    provenance: ours
    applies: with_containers and given(condition.windage_area)
    value: condition.windage_area
    at_least: hull_length * (freeboard + 0.5 m)
    remedy: {en: "Give the lateral area with the containers.", nl: "Geef het laterale oppervlak op met de containers."}
  - id: holds-fit
    title: {en: Holds against the deck, nl: Ruimen tegenover het dek}
    provenance: ours
    applies: with_containers and given(declared.open_holds) and count_of(declared.open_holds) > 0
    value: sum_of(declared.open_holds, row.breadth * row.length) / (hull_length * vessel.breadth)
    unit: "%"
    at_least: 25 %
    at_most: 100 %
    remedy:
      en: List every hold under open_holds, and check their sizes.
      nl: Vermeld elk ruim onder open_holds en controleer de afmetingen.
  - id: secured-figures-fit
    title: {en: Figures for secured containers that fit the hull, nl: Waarden voor vastgezette containers die bij de romp passen}
    provenance: ours
    applies: with_containers and secured
    require: >-
      declared.upper_inertia <= hull_length * vessel.breadth ^ 3 / 12
      and declared.opening_off_centre >= 25 % * vessel.breadth and declared.opening_height <= vessel.depth + 3 m
      and not (given(declared.deck_volume) and declared.deck_volume > 0.9 m * hull_length * vessel.breadth)
    remedy:
      en: Check upper_inertia, deck_volume and the place of the opening.
      nl: Controleer upper_inertia, deck_volume en de plaats van de opening.
  # Above the deck, only deckhouses, hatches and trunks have a waterplane. A copy of I would make w zero.
  - id: upper-waterplane
    title: {en: Inertia i of a waterplane above the deck, nl: Traagheidsmoment i van een waterlijn boven het dek}
    provenance: ours
    applies: with_containers and secured and ideal_freeboard > 1.5 * freeboard
    value: declared.upper_inertia
    at_most: 95 % * inertia
    remedy:
      en: Count in upper_inertia only what stands at that height, or give a lower figure.
      nl: Tel in upper_inertia alleen mee wat op die hoogte staat, of geef een lagere waarde op.

checks:
  - id: container-kg
    title: {en: Height of the centre of gravity, nl: Hoogte van het zwaartepunt}
    cite: "27.02, 27.03"
    provenance: predecessor
    applies: with_containers
    value: condition.fluid_vcg
    at_most: min(kg_by_heel, kg_by_gm)
  # The formulas know the freeboard amidships and one opening. Where the record has the angles, they hold too.
  - id: container-heel
    title: {en: Heel under the three levers, nl: Helling door de drie armen}
    cite: "27.02, 27.03"
    provenance: predecessor
    applies: with_containers and exists(dry_angle) and metacentre > condition.fluid_vcg
    value: atan(heel_slope)
    at_most: dry_angle

restrictions:
  - id: lashed
    when: secured
    text:
      en: Only with each container fixed to the hull by guides or lashings.
      nl: Alleen als elke container met geleiders of sjorringen aan de romp is bevestigd.
  - id: no-containers
    when: not with_containers
    text:
      en: Only without containers.
      nl: Alleen zonder containers.
  - id: laden-windage
    when: with_containers
    text:
      en: >-
        Only with a lateral area of at most {condition.windage_area}, containers included, and with fuel and fresh water
        counted at 50 %.
      nl: >-
        Alleen met een lateraal oppervlak van ten hoogste {condition.windage_area}, met de containers, en met brandstof
        en drinkwater voor 50 % gerekend.
  - id: no-holds
    when: with_containers and count_of(declared.open_holds) == 0
    text:
      en: Only with no hold in which water can stand.
      nl: Alleen zonder ruim waarin water kan staan.
  - id: greatest-length
    when: secured and given(declared.deck_volume) and given(vessel.length) and not given(vessel.length_overall)
    text:
      en: Only if {vessel.length} is the hull's greatest length.
      nl: Alleen als {vessel.length} de grootste lengte van de romp is.
