# The text is read in the Dutch treaty series.
format: keelmark-rules/1
id: load-line-damage
edition: "1988"
title: {en: Damage stability for a reduced freeboard, nl: Lekstabiliteit bij een verminderd vrijboord}
source:
  en: International Convention on Load Lines, Protocol of 1988, regulation 27
  nl: Internationaal Verdrag betreffende de uitwatering van schepen, Protocol van 1988, voorschrift 27
standing: statutory
in_force: {from: 1988-01-01}  # assumed: the year of the Protocol
# Ours: type A is taken to have less than the freeboard of type B, and an oil tanker to be of type A.
applies: >-
  if given(declared.freeboard_type)
  then declared.freeboard_type != "B" and ship_length > (if declared.freeboard_type == "A" then 150 m else 100 m)
  else vessel.type == "oil_tanker" and ship_length > 150 m
runs_with: [freeboard_type, summer_draught]
supplement: true
for_each: damage

inputs:
  freeboard_type:
    choices: [A, B, B-60, B-100]
    title: {en: Type of freeboard, nl: Type vrijboord}
  summer_draught:
    unit: m
    min: 0.1 m
    title: {en: Moulded draught at the summer load line, nl: Diepgang naar de mal op de zomerlastlijn}

parameters:
  heel_limit:
    value: 15 deg
    provenance: read
    title: {en: Greatest heel, nl: Grootste helling}
  heel_with_dry_deck:
    value: 17 deg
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
  # Conditions of service are exempt. Ours: where the record marks none as the prescribed one, the deepest stands in.
  judged:
    title: {en: The condition at the summer load line, nl: De toestand op de zomerlastlijn}
    value: >-
      if exists(greatest_of(vessel.conditions,
      if given(row.prescribed) and row.prescribed == "summer_load_line" then row.displacement else none))
      then given(condition.prescribed) and condition.prescribed == "summer_load_line"
      else condition.draught >= vessel.deepest_draught
  two_compartments:
    title: {en: Two compartments flood, nl: Twee compartimenten lopen vol}
    value: declared.freeboard_type == "B-100"
  stage_freeboard:
    title: {en: Least freeboard in the intermediate stages, nl: Kleinste vrijboord in de tussenstadia}
    value: least_of(damage.stages, row.freeboard)

damages:
  provenance: read
  conditions: judged
  breaches:
    - id: side
      title: {en: Side, nl: Zijde}
      cite: 27(12)
      provenance: read
      through: side
      width: min(ship_breadth / 5, 11.5 m)
      bulkheads_breached: if two_compartments then 1 else 0
      bulkhead_spacing: if two_compartments then min((ship_length / 1 m) ^ (2 / 3) / 3 * 1 m, 14.5 m) else 0 m
      longest_step: 3 m
      engine_room_bulkheads_hold: two_compartments
      spares_engine_room: declared.freeboard_type != "A" and ship_length <= 150 m
  permeability: {default: 0.95, machinery: 0.85}
  # The loading gives only the draught and the centre of gravity. No cargo runs off to lighten the ship.
  tanks_count_as_empty: true
  progressive_flooding: false
  # The flag judges the intermediate stages. Ours: as for oil tankers, five of them by the final criteria.
  intermediate_stages: 5
  stage_range: least_range

preconditions:
  - id: summer-draught
    title: {en: Loaded to the summer load line, nl: Beladen tot de zomerlastlijn}
    provenance: ours
    value: condition.draught
    at_least: max(declared.summer_draught, vessel.deepest_draught - 2 % * declared.summer_draught) - 0.02 m
    remedy:
      en: Give the condition of regulation 27(11), at the summer draught, as summer_load_line.
      nl: Geef de toestand van voorschrift 27(11), op de zomerdiepgang, op als summer_load_line.
  - id: even-keel
    title: {en: On an even keel, nl: Gelijklastig}
    provenance: ours
    value: abs(condition.trim)
    at_most: 0.1 % * ship_length
    remedy:
      en: Move the centre of gravity along the ship until there is no trim.
      nl: Verplaats het zwaartepunt in de lengte tot er geen trim is.

# The text asks for the range, GZ and area if the deck is immersed or the margin is doubtful. Ours: they are always asked.
checks:
  - id: floats
    title: {en: Stays afloat in every stage, nl: Blijft in elk stadium drijven}
    cite: 27(13)
    provenance: read
    require: damage.floats
    remedy: {en: "The outcome is: {damage.outcome}.", nl: "De uitkomst is: {damage.outcome}."}
  - id: openings
    title: {en: Lowest opening above the final waterline, nl: Laagste opening boven de eindwaterlijn}
    cite: 27(13)
    provenance: read
    value: damage.opening_clearance
    at_least: 0 m
    exclusive: true
    if_none: &lost {en: The ship is lost., nl: Het schip gaat verloren.}
  - id: heel
    title: {en: Final heel, nl: Helling in de eindtoestand}
    cite: 27(13)
    provenance: read
    value: damage.equilibrium_angle
    at_most: if given(damage.freeboard) and damage.freeboard > 0 m then heel_with_dry_deck else heel_limit
    if_none: *lost
  - id: gm
    title: {en: GM when flooded, nl: GM in lekke toestand}
    cite: 27(13)
    provenance: read
    value: min(damage.gm, damage.upright_gm)  # ours: a ship that lolls has no positive GM
    at_least: 0 m
    exclusive: true
    if_none: *lost
  - id: range
    title: {en: Range to vanishing or flooding, nl: Omvang tot kenteren of vervuld raken}
    cite: 27(13)
    provenance: ours
    value: damage.range
    at_least: least_range
    if_none: *lost
  - id: gz
    title: {en: Greatest GZ within that range, nl: Grootste GZ binnen die omvang}
    cite: 27(13)
    provenance: ours
    value: greatest(up_to(damage.gz, damage.equilibrium_angle + least_range), damage.equilibrium_angle)
    at_least: least_gz
    if_none: *lost
  - id: area
    title: {en: Area within that range, nl: Oppervlak binnen die omvang}
    cite: 27(13)
    provenance: ours
    value: area(damage.gz, damage.equilibrium_angle, damage.equilibrium_angle + least_range)
    at_least: least_area
    if_none: *lost
  - id: stage-openings
    title: {en: Lowest opening in the intermediate stages, nl: Laagste opening in de tussenstadia}
    provenance: ours
    value: least_of(damage.stages, row.opening_clearance)
    at_least: 0 m
    exclusive: true
    if_none: *lost
  - id: stage-heel
    title: {en: Heel in those stages, nl: Helling in die stadia}
    provenance: ours
    value: greatest_of(damage.stages, row.equilibrium_angle)
    at_most: if given(stage_freeboard) and stage_freeboard > 0 m then heel_with_dry_deck else heel_limit
    if_none: *lost
  - id: stage-range
    title: {en: Range in those stages, nl: Omvang in die stadia}
    provenance: ours
    value: least_of(damage.stages, row.range)
    at_least: least_range
    if_none: *lost
  - id: stage-gz
    title: {en: Greatest GZ in those stages, nl: Grootste GZ in die stadia}
    provenance: ours
    value: least_of(damage.stages, greatest(up_to(row.gz, row.equilibrium_angle + least_range), row.equilibrium_angle))
    at_least: least_gz
    if_none: *lost
  - id: stage-area
    title: {en: Area in those stages, nl: Oppervlak in die stadia}
    provenance: ours
    value: least_of(damage.stages, area(row.gz, row.equilibrium_angle, row.equilibrium_angle + least_range))
    at_least: least_area
    if_none: *lost

restrictions:
  - id: summer-condition
    when: judged
    text:
      en: >-
        Only with a summer draught of at most {declared.summer_draught}, and if the centre of gravity is that of regulation
        27(11): a homogeneous cargo, no ballast, and half the consumables where they lie highest.
      nl: >-
        Alleen met een zomerdiepgang van ten hoogste {declared.summer_draught}, en als het zwaartepunt dat van voorschrift
        27(11) is: een homogene lading, geen ballast, en de helft van de verbruiksvoorraden op de hoogste plaats.

prescribed:
  - id: summer_load_line
    text: {en: homogeneously loaded to the summer load line, nl: homogeen beladen tot de zomerlastlijn}
    cite: 27(11)
    provenance: read
