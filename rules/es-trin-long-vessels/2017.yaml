# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
format: keelmark-rules/1
id: es-trin-long-vessels
edition: "2017"
title: {en: Damage stability of vessels over 110 m, nl: Lekstabiliteit van schepen langer dan 110 m}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, article 28.03
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, artikel 28.03
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
applies: vessel.type in ["inland_cargo", "inland_tanker", "inland_barge"] and hull_length > 110 m
for_each: damage

inputs:
  containers:
    choices: [not_secured, secured, none]
    title: {en: Containers, nl: Containers}

let:
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: >-
      max((if given(vessel.length_overall) then vessel.length_overall else vessel.length),
      (if given(vessel.hull_length) then vessel.hull_length else none))
  loose:
    title: {en: With containers that are not secured, nl: Met containers die niet zijn vastgezet}
    value: given(declared.containers) and declared.containers == "not_secured"
  stage_end:
    title: {en: Heel up to which a stage counts, nl: Helling tot waar een tussenstadium telt}
    value: if loose then 15 deg else 27 deg
  final_end:
    title: {en: Heel up to which the final stage counts, nl: Helling tot waar de eindtoestand telt}
    value: if loose then 10 deg else 27 deg

damages:
  provenance: predecessor
  breaches:
    - id: side
      title: {en: Side, nl: Zijde}
      cite: "28.03"
      provenance: predecessor
      through: side
      length: &length 0.10 * hull_length
      width: 0.59 m
      engine_room_bulkheads_hold: true
    - id: bottom
      title: {en: Bottom, nl: Bodem}
      cite: "28.03"
      provenance: predecessor
      through: bottom
      length: *length
      width: 3.00 m
      height: 0.39 m
      floods_alongside: true
      engine_room_bulkheads_hold: true
  permeability: {default: 0.95}
  least_permeability: {machinery: 0.85, service: 0.85, cargo: 0.70}
  full_tanks_may_hold: true
  progressive_flooding: false  # openings must stay above the water
  intermediate_stages: 3
  stage_range: stage_end

checks:
  - id: floats
    title: {en: Stays afloat in every stage, nl: Blijft in elk stadium drijven}
    cite: "28.03"
    provenance: predecessor
    require: damage.floats
    remedy: {en: "The outcome is: {damage.outcome}.", nl: "De uitkomst is: {damage.outcome}."}
  - id: heel
    title: {en: Final heel, nl: Helling in de eindtoestand}
    cite: "28.03"
    provenance: predecessor
    value: damage.equilibrium_angle
    at_most: if loose then 5 deg else 12 deg
    if_none: &lost {en: The vessel is lost., nl: Het schip gaat verloren.}
  - id: gz
    title: {en: Greatest GZ beyond it, nl: Grootste GZ daarna}
    cite: "28.03"
    provenance: predecessor
    value: greatest(up_to(damage.gz, final_end), damage.equilibrium_angle)
    at_least: 0.05 m
    if_none: *lost
  - id: area
    title: {en: Area beyond it, nl: Oppervlak daarna}
    cite: "28.03"
    provenance: predecessor
    value: area(damage.gz, damage.equilibrium_angle, final_end)
    at_least: 0.0065 m.rad
    if_none: *lost
  - id: openings
    title: {en: Lowest opening above the final waterline, nl: Laagste opening boven de eindwaterlijn}
    cite: "28.03"
    provenance: predecessor
    value: damage.opening_clearance
    at_least: 0.10 m
    if_none: *lost
  - id: stage-heel
    title: {en: Heel in the intermediate stages, nl: Helling in de tussenstadia}
    cite: "28.03"
    provenance: predecessor
    value: greatest_of(damage.stages, row.equilibrium_angle)
    at_most: if loose then 5 deg else 15 deg
    if_none: *lost
  - id: stage-gz
    title: {en: Greatest GZ in those stages, nl: Grootste GZ in die stadia}
    cite: "28.03"
    provenance: predecessor
    value: least_of(damage.stages, greatest(up_to(row.gz, stage_end), row.equilibrium_angle))
    at_least: if loose then 0.03 m else 0.02 m
    if_none: *lost
  - id: stage-openings
    title: {en: Lowest opening in those stages, nl: Laagste opening in die stadia}
    cite: "28.03"
    provenance: predecessor
    value: least_of(damage.stages, row.opening_clearance)
    at_least: 0 m
    exclusive: true
    if_none: *lost

restrictions:
  - id: greatest-draught
    text:
      en: >-
        Only if the deepest listed condition is at the greatest draught, with full stores, and no uneven cargo is worse
        than the listed conditions.
      nl: >-
        Alleen als de diepste vermelde toestand op de grootste diepgang ligt, met volle voorraden, en geen ongelijke
        belading ongunstiger is dan de vermelde toestanden.
  - id: no-loose-containers
    when: not loose
    text:
      en: Only without containers that are not secured.
      nl: Alleen zonder containers die niet zijn vastgezet.
  - id: inclined
    when: not given(condition.lightship)
    text:
      en: Only with a lightship from an inclining test.
      nl: Alleen met een leeg schip volgens een hellingproef.
  - id: cross-flooding
    text:
      en: Only if any cross-flooding works by itself within 15 minutes, and the equalised state is among the listed damages.
      nl: Alleen als eventuele overvloeiing vanzelf en binnen 15 minuten werkt, en de vereffende toestand onder de vermelde lekken staat.
