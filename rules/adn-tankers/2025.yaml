# The ADN's own text was not found. Every figure comes from notes by a reader of it, and awaits comparison.
# In a clause, x is 1 for type G, 2 for type C and 3 for type N.
format: keelmark-rules/1
id: adn-tankers
edition: "2025"
title: {en: Stability of inland tank vessels, nl: Stabiliteit van binnentankschepen}
source:
  en: ADN 2025, 9.3.x.13 to 9.3.x.15
  nl: ADN 2025, 9.3.x.13 tot en met 9.3.x.15
standing: statutory
in_force: {from: 2025-01-01}  # assumed: the first day of its year
applies: >-
  vessel.type == "inland_tanker"
  or (vessel.type == "inland_barge" and (submitted.adn_type or given(vessel.widest_cargo_tank)))
runs_with: [adn_type, single_hull]
for_each: condition

inputs:
  adn_type:
    choices: [G, C, N]
    title: {en: Type of tank vessel, nl: Type tankschip}
  single_hull:
    type: yes_no
    title: {en: With a single hull and no independent tanks, nl: Enkelwandig en zonder losse tanks}

parameters:
  stage_range:
    value: 27 deg
    provenance: ours
    title: {en: Range over which a stage is followed, nl: Omvang waarover een tussenstadium wordt gevolgd}

let:
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: >-
      max((if given(vessel.length_overall) then vessel.length_overall else vessel.length),
      (if given(vessel.hull_length) then vessel.hull_length else none))
  type_n:
    title: {en: Of type N, nl: Van type N}
    value: declared.adn_type == "N"
  is_damaged:
    title: {en: Must survive damage, nl: Moet een lek doorstaan}
    value: not (type_n and given(declared.single_hull) and declared.single_hull)
  # Ours: tanks are taken to be wide unless the geometry shows that they are not.
  wide_tanks:
    title: {en: With wide cargo tanks, nl: Met brede ladingtanks}
    value: >-
      declared.adn_type != "G"
      and not (given(vessel.widest_cargo_tank) and vessel.widest_cargo_tank <= 0.70 * vessel.breadth)
  # The notes end the range once at an opening that is not watertight, and once at one that is not weathertight.
  # Ours: the earlier counts.
  final_end:
    title: {en: Heel up to which the final stage counts, nl: Helling tot waar de eindtoestand telt}
    value: min(27 deg, damage.opening_angle)

damages:
  provenance: secondary
  conditions: is_damaged
  breaches:
    - id: side
      title: {en: Side, nl: Zijde}
      cite: 9.3.x.15
      provenance: secondary
      through: side
      length: &length max(0.10 * hull_length, 5.00 m)
      width: if type_n then 0.59 m else 0.79 m
      engine_room_bulkheads_hold: true
    - id: bottom
      title: {en: Bottom, nl: Bodem}
      cite: 9.3.x.15
      provenance: secondary
      through: bottom
      length: *length
      width: 3.00 m
      height: if type_n then 0.49 m else 0.59 m
      floods_alongside: true
      engine_room_bulkheads_hold: true
  permeability: {default: 0.95}
  least_permeability: {machinery: 0.85}
  full_tanks_may_hold: true
  progressive_flooding: false  # openings must stay above the water
  # Ours: the stages are those of ES-TRIN 28.03.
  intermediate_stages: 3
  stage_range: stage_range

checks:
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: 9.3.x.14
    provenance: secondary
    applies: wide_tanks
    value: condition.gm
    at_least: 0.10 m
  - id: intact-gz
    title: {en: Greatest GZ before flooding, nl: Grootste GZ vóór vervuld raken}
    cite: 9.3.x.14
    provenance: secondary
    applies: wide_tanks
    value: greatest(condition.gz, condition.equilibrium_angle)
    at_least: 0.10 m
  - id: intact-area
    title: {en: Area under GZ to 27° or flooding, nl: Oppervlak onder GZ tot 27° of vervuld raken}
    cite: 9.3.x.14
    provenance: secondary
    applies: wide_tanks
    value: area(condition.gz, condition.equilibrium_angle, 27 deg)
    at_least: 0.024 m.rad
  - id: floats
    title: {en: Stays afloat in every stage, nl: Blijft in elk stadium drijven}
    cite: 9.3.x.15
    provenance: secondary
    for_each: damage
    require: damage.floats
    remedy: {en: "The outcome is: {damage.outcome}.", nl: "De uitkomst is: {damage.outcome}."}
  - id: heel
    title: {en: Final heel, nl: Helling in de eindtoestand}
    cite: 9.3.x.15
    provenance: secondary
    for_each: damage
    value: damage.equilibrium_angle
    at_most: 12 deg
    if_none: &lost {en: The vessel is lost., nl: Het schip gaat verloren.}
  - id: gz
    title: {en: Greatest GZ beyond it, nl: Grootste GZ daarna}
    cite: 9.3.x.15
    provenance: secondary
    for_each: damage
    value: greatest(up_to(damage.gz, final_end), damage.equilibrium_angle)
    at_least: 0.05 m
    if_none: *lost
  - id: area
    title: {en: Area beyond it, nl: Oppervlak daarna}
    cite: 9.3.x.15
    provenance: secondary
    for_each: damage
    value: area(damage.gz, damage.equilibrium_angle, final_end)
    at_least: 0.0065 m.rad
    if_none: *lost
  - id: openings
    title: {en: Lowest opening above the final waterline, nl: Laagste opening boven de eindwaterlijn}
    cite: 9.3.x.15
    provenance: secondary
    for_each: damage
    value: damage.opening_clearance
    at_least: 0.10 m
    if_none: *lost
  - id: stage-gz
    title: {en: Greatest GZ in the intermediate stages, nl: Grootste GZ in de tussenstadia}
    cite: 9.3.x.15
    provenance: secondary
    for_each: damage
    value: >-
      least_of(damage.stages,
      greatest(up_to(row.gz, min(row.opening_angle, row.equilibrium_angle + stage_range)), row.equilibrium_angle))
    at_least: 0.03 m
    if_none: *lost
  - id: stage-range
    title: {en: Range in those stages, nl: Omvang in die stadia}
    cite: 9.3.x.15
    provenance: secondary
    for_each: damage
    value: least_of(damage.stages, min(row.range, row.opening_angle - row.equilibrium_angle))
    at_least: 5 deg
    if_none: *lost

not_assessed:
  - id: damage
    when: is_damaged and not vessel.is_subdivided
    text: {en: Damage stability, nl: Lekstabiliteit}
    reason: {en: the record has no compartments, nl: het dossier heeft geen compartimenten}

restrictions:
  - id: listed-cargoes
    text:
      en: >-
        Only as a tank vessel of type {declared.adn_type}, and if the listed conditions cover every stage of loading and
        unloading, for every density on her list of substances.
      nl: >-
        Alleen als tankschip van type {declared.adn_type}, en als de vermelde toestanden elk stadium van laden en lossen
        dekken, voor elke dichtheid op de stoffenlijst.
  - id: single-hull
    when: not is_damaged
    text:
      en: Only with a single hull and no independent tanks, since no damage was judged.
      nl: Alleen enkelwandig en zonder losse tanks, want er is geen lek beoordeeld.
  - id: narrow-tanks
    when: declared.adn_type != "G" and not wide_tanks
    text:
      en: Only if no cargo tank is wider than {vessel.widest_cargo_tank}.
      nl: Alleen als geen ladingtank breder is dan {vessel.widest_cargo_tank}.
  - id: cross-flooding
    when: is_damaged and vessel.is_subdivided
    text:
      en: Only if any cross-flooding works by itself within 15 minutes, and the equalised state is among the listed damages.
      nl: Alleen als eventuele overvloeiing vanzelf en binnen 15 minuten werkt, en de vereffende toestand onder de vermelde lekken staat.
