format: keelmark-rules/1
id: imo-pontoon
edition: "1993"
title: {en: Intact stability of pontoons, nl: Intacte stabiliteit van pontons}
source:
  en: IMO Resolution A.749(18), 4.7
  nl: IMO-resolutie A.749(18), 4.7
standing: recommendation
in_force: {from: 1993-11-04}
keel_laid: {until: 2010-06-30}
applies: vessel.type == "pontoon"
for_each: condition

inputs:
  passengers:
    type: count
    title: {en: Number of passengers, nl: Aantal passagiers}

parameters:
  wind_pressure: {value: 540 Pa, provenance: secondary, title: {en: Wind pressure, nl: Winddruk}}
  gravity: {value: 9.81 m/s2, provenance: read, title: {en: Acceleration of gravity g, nl: Valversnelling g}}

tables:
  least_range:
    title: {en: Least range by length, nl: Kleinste stabiliteitsomvang naar lengte}
    provenance: recalled
    ends: hold
    points: {100 m: 20 deg, 150 m: 15 deg}

let:
  steady_lever:
    title: {en: Wind lever, nl: Windarm}
    value: wind_pressure * condition.windage_area * condition.windage_lever / (gravity * condition.displacement)
  deepest_draught:
    title: {en: Draught at the deeper end, nl: Diepgang aan het diepste einde}
    value: if given(condition.draught_aft) then max(condition.draught_aft, condition.draught_fore) else condition.draught
  # With upright sides the freeboard that is used grows with the tangent of the heel. The deck-edge angle allows for
  # trim, but overstates the freeboard of a light pontoon, whose bilge emerges first. So the lesser counts.
  half_freeboard_angle:
    title: {en: Heel that uses half the freeboard, nl: Helling bij de helft van het vrijboord}
    value: >-
      atan(min((vessel.depth - deepest_draught) / vessel.breadth,
      (if given(condition.deck_edge_angle) then tan(condition.deck_edge_angle) / 2 else none)))
  vanishing_angle:
    title: {en: Heel at which stability vanishes, nl: Kenterhoek}
    value: falls_to(condition.gz, 0, condition.equilibrium_angle)

checks:
  # These criteria are far milder than the general ones, and are only for what the Code calls a pontoon.
  - id: unmanned
    title: {en: No propulsion and no passengers, nl: Geen voortstuwing en geen passagiers}
    cite: "4.7"
    provenance: recalled
    applies: given(vessel.power) or given(declared.passengers)
    require: not given(vessel.power) and declared.passengers == 0
    remedy: &no-pontoon
      en: This is no pontoon in the sense of the Code. Give vessel.type another value.
      nl: Dit is geen ponton in de zin van de Code. Geef vessel.type een andere waarde.
  - id: block-form
    title: {en: Block coefficient of a pontoon, nl: Blokcoëfficiënt van een ponton}
    cite: "4.7"
    provenance: recalled
    value: condition.block_coefficient
    at_least: 0.9
    remedy: *no-pontoon
  - id: flat-form
    title: {en: Breadth over depth of a pontoon, nl: Breedte gedeeld door holte van een ponton}
    cite: "4.7"
    provenance: recalled
    value: vessel.breadth / vessel.depth
    at_least: 3
    exclusive: true
    remedy: *no-pontoon
  - id: area-to-peak
    title: {en: Area under GZ to its peak, nl: Oppervlak onder GZ tot de top}
    cite: "4.7"
    provenance: secondary
    value: area_above(condition.gz, 0, condition.equilibrium_angle, peak_angle(condition.gz))
    at_least: 0.08 m.rad
  - id: wind-heel
    title: {en: Heel in wind, nl: Helling door wind}
    cite: "4.7"
    provenance: secondary
    value: rises_to(condition.gz, steady_lever, condition.equilibrium_angle)
    at_most: half_freeboard_angle
    if_none: {en: GZ never reaches the wind lever., nl: GZ bereikt de windarm nergens.}
  - id: range
    title: {en: Range of stability, nl: Stabiliteitsomvang}
    cite: "4.7"
    provenance: recalled
    value: vanishing_angle - max(0, condition.equilibrium_angle)
    at_least: least_range(vessel.length)

restrictions:
  - id: deck-cargo-only
    text:
      en: Only unmanned, without propulsion, and with cargo on deck alone.
      nl: Alleen onbemand, zonder voortstuwing en met uitsluitend lading aan dek.

charts:
  - title: {en: Righting levers and areas, nl: Oprichtende armen en oppervlakken}
    curve: condition.gz
    levels:
      - {label: wind, at: steady_lever}
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: {en: to the peak, nl: tot de top}, from: condition.equilibrium_angle, to: peak_angle(condition.gz)}
