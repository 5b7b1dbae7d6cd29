# The text is read in the Dutch treaty series. The stages and the divisor are those of MSC.1/Circ.1461.
format: keelmark-rules/1
id: marpol-damage
edition: "1980"
title: {en: Damage stability of oil tankers, nl: Lekstabiliteit van olietankers}
source:
  en: MARPOL Annex I, regulation 28
  nl: MARPOL Bijlage I, voorschrift 28
standing: statutory
in_force: {from: 1980-01-01}  # assumed: the first day of delivery that it covers
# Ours: a tanker is taken to have 150 GT or more. It is taken to be delivered after 1979, unless it has an earlier keel
# and declares an earlier delivery.
applies: >-
  vessel.type == "oil_tanker"
  and not (given(declared.delivered) and declared.delivered < 1980-01-01 and vessel.keel_laid <= declared.delivered)
supplement: true
for_each: damage

inputs:
  delivered: {type: date, title: {en: Day of delivery, nl: Dag van oplevering}}
  without_oil_cargo:
    type: yes_no
    title: {en: A ballast condition without oil in the cargo tanks, nl: Een ballasttoestand zonder olie in de ladingtanks}

parameters:
  heel_limit:
    value: 25 deg
    provenance: read
    title: {en: Greatest heel, nl: Grootste helling}
  heel_with_dry_deck:
    value: 30 deg
    provenance: read
    title: {en: Greatest heel if the deck edge stays dry, nl: Grootste helling als de dekrand droog blijft}
  least_range:
    value: 20 deg
    provenance: read
    title: {en: Least range past the equilibrium, nl: Kleinste omvang voorbij het evenwicht}
  least_gz:
    value: 0.1 m
    provenance: read
    title: {en: Least GZ in that range, nl: Kleinste GZ binnen die omvang}
  least_area:
    value: 0.0175 m.rad
    provenance: read
    title: {en: Least area in that range, nl: Kleinste oppervlak binnen die omvang}

let:
  # Ours: a stated length counts as no less than 96 % of the waterline, as the length of the Load Line Convention does.
  ship_length:
    title: {en: Length L, nl: Lengte L}
    value: max(vessel.length, (if vessel.is_subdivided then 96 % * vessel.longest_waterline else none))
  # Ours: a stated breadth counts as no less than that of the hull under water.
  ship_breadth:
    title: {en: Breadth B, nl: Breedte B}
    value: max(vessel.breadth, (if vessel.is_subdivided then vessel.immersed_breadth else none))
  in_ballast:
    title: {en: Exempt as a ballast condition, nl: Vrijgesteld als ballasttoestand}
    value: >-
      given(declared.without_oil_cargo) and declared.without_oil_cargo and not condition.has_liquid_cargo
      and condition.displacement < greatest_of(vessel.conditions, row.displacement)
  by_length:
    title: {en: A third of L^(2/3), nl: Een derde van L^(2/3)}
    value: (ship_length / 1 m) ^ (2 / 3) / 3 * 1 m
  damage_length:
    title: {en: Length of a side damage, nl: Lengte van een lek in de zijde}
    value: min(by_length, 14.5 m)
  bottom_height:
    title: {en: Height of a bottom damage, nl: Hoogte van een lek in de bodem}
    value: min(ship_breadth / 15, 6 m)
  one_compartment:
    title: {en: Damaged only between bulkheads, nl: Alleen lek tussen schotten}
    value: ship_length <= 150 m
  # Ours: aft is the after third of the length.
  engine_room_alone:
    title: {en: An engine room aft floods alone, nl: Een machinekamer achterin loopt alleen vol}
    value: >-
      not one_compartment and ship_length <= 225 m and exists(vessel.engine_room_centre)
      and vessel.engine_room_centre < vessel.fore_perpendicular - 2 / 3 * ship_length
  stage_freeboard:
    title: {en: Least freeboard in the intermediate stages, nl: Kleinste vrijboord in de tussenstadia}
    value: least_of(damage.stages, row.freeboard)

damages:
  provenance: read
  conditions: not in_ballast
  breaches:
    - id: side
      title: {en: Side, nl: Zijde}
      cite: I/28.2
      provenance: read
      through: side
      length: damage_length
      width: min(ship_breadth / 5, 11.5 m)
      bulkheads_breached: &between if one_compartment then 0 else none
      bulkhead_spacing: damage_length
      longest_step: &step 3.05 m
      engine_room_bulkheads_hold: engine_room_alone
      spares_engine_room: one_compartment
    # The copies of the text that were read have lost the fraction B/6.
    - id: bottom-forward
      title: {en: "Bottom, forward", nl: "Bodem, voorschip"}
      cite: I/28.2
      provenance: secondary
      through: bottom
      aft_end: vessel.fore_perpendicular - 0.3 * ship_length
      length: damage_length
      width: min(ship_breadth / 6, 10 m)
      height: bottom_height
      bulkheads_breached: *between
      bulkhead_spacing: damage_length
      longest_step: *step
      engine_room_bulkheads_hold: engine_room_alone
      spares_engine_room: one_compartment
    - id: bottom
      title: {en: Bottom, nl: Bodem}
      cite: I/28.2
      provenance: secondary
      through: bottom
      length: &short min(by_length, 5 m)
      width: min(ship_breadth / 6, 5 m)
      height: bottom_height
      bulkheads_breached: *between
      bulkhead_spacing: *short
      longest_step: *step
      engine_room_bulkheads_hold: engine_room_alone
      spares_engine_room: one_compartment
    # Ours: the outer shell counts as bottom up to the height of a bottom damage.
    - id: raking
      title: {en: Raking of the bottom, nl: Opengereten bodem}
      cite: I/28
      provenance: read
      when: >-
        vessel.max_deadweight >= 20000 t
        and not (given(declared.delivered) and declared.delivered < 1996-07-06 and vessel.keel_laid <= declared.delivered)
      through: bottom_shell
      aft_end: vessel.fore_perpendicular - (if vessel.max_deadweight >= 75000 t then 0.6 else 0.4) * ship_length
      width: ship_breadth / 3
      height: bottom_height
  # Accommodation, voids and tanks have 0.95. Ours: so has every room that the text does not name.
  permeability: {default: 0.95, machinery: 0.85, stores: 0.60}
  # The final waterline must stay under every opening that could spread the flooding, so none is allowed to.
  progressive_flooding: false
  levers_less_outflow: true
  intermediate_stages: 5
  stage_range: least_range

checks:
  - id: floats
    title: {en: Stays afloat in every stage, nl: Blijft in elk stadium drijven}
    cite: I/28.3
    provenance: read
    require: damage.floats
    remedy: {en: "The outcome is: {damage.outcome}.", nl: "De uitkomst is: {damage.outcome}."}
  - id: openings
    title: {en: Lowest opening above the final waterline, nl: Laagste opening boven de eindwaterlijn}
    cite: I/28.3
    provenance: read
    value: damage.opening_clearance
    at_least: 0 m
    exclusive: true
    if_none: &lost {en: The ship is lost., nl: Het schip gaat verloren.}
  - id: heel
    title: {en: Final heel, nl: Helling in de eindtoestand}
    cite: I/28.3
    provenance: read
    value: damage.equilibrium_angle
    at_most: if given(damage.freeboard) and damage.freeboard > 0 m then heel_with_dry_deck else heel_limit
    if_none: *lost
  - id: range
    title: {en: Range to vanishing or flooding, nl: Omvang tot kenteren of vervuld raken}
    cite: I/28.3
    provenance: read
    value: damage.range
    at_least: least_range
    if_none: *lost
  - id: gz
    title: {en: Greatest GZ within that range, nl: Grootste GZ binnen die omvang}
    cite: I/28.3
    provenance: read
    value: greatest(up_to(damage.gz, damage.equilibrium_angle + least_range), damage.equilibrium_angle)
    at_least: least_gz
    if_none: *lost
  - id: area
    title: {en: Area within that range, nl: Oppervlak binnen die omvang}
    cite: I/28.3
    provenance: read
    value: area(damage.gz, damage.equilibrium_angle, damage.equilibrium_angle + least_range)
    at_least: least_area
    if_none: *lost
  - id: stage-openings
    title: {en: Lowest opening in the intermediate stages, nl: Laagste opening in de tussenstadia}
    cite: I/28.3.4, MSC.1/Circ.1461
    provenance: read
    value: least_of(damage.stages, row.opening_clearance)
    at_least: 0 m
    exclusive: true
    if_none: *lost
  - id: stage-heel
    title: {en: Heel in those stages, nl: Helling in die stadia}
    cite: I/28.3.4, MSC.1/Circ.1461
    provenance: read
    value: greatest_of(damage.stages, row.equilibrium_angle)
    at_most: if given(stage_freeboard) and stage_freeboard > 0 m then heel_with_dry_deck else heel_limit
    if_none: *lost
  - id: stage-range
    title: {en: Range in those stages, nl: Omvang in die stadia}
    cite: I/28.3.4, MSC.1/Circ.1461
    provenance: read
    value: least_of(damage.stages, row.range)
    at_least: least_range
    if_none: *lost
  - id: stage-gz
    title: {en: Greatest GZ in those stages, nl: Grootste GZ in die stadia}
    cite: I/28.3.4, MSC.1/Circ.1461
    provenance: read
    value: least_of(damage.stages, greatest(up_to(row.gz, row.equilibrium_angle + least_range), row.equilibrium_angle))
    at_least: least_gz
    if_none: *lost
  - id: stage-area
    title: {en: Area in those stages, nl: Oppervlak in die stadia}
    cite: I/28.3.4, MSC.1/Circ.1461
    provenance: read
    value: least_of(damage.stages, area(row.gz, row.equilibrium_angle, row.equilibrium_angle + least_range))
    at_least: least_area
    if_none: *lost

restrictions:
  - id: listed-conditions
    when: not in_ballast
    text:
      en: Only with the cargo as it is listed. Other draughts, fillings and densities need their own calculation.
      nl: Alleen met de lading zoals die is vermeld. Andere diepgangen, vullingen en dichtheden vergen een eigen berekening.
  - id: in-ballast
    when: in_ballast
    text:
      en: Only without oil in the cargo tanks, since no damage was judged.
      nl: Alleen zonder olie in de ladingtanks, want er is geen lek beoordeeld.
