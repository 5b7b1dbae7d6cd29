# The limits on the heel in steady wind are suggested values in this resolution; here they are checks.
format: keelmark-rules/1
id: imo-a562
edition: "1985"
title: {en: Severe wind and rolling criterion, nl: Criterium voor harde wind en slingeren}
source:
  en: IMO Resolution A.562(14) of 1985, taken over as A.749(18) 3.2
  nl: IMO-resolutie A.562(14) van 1985, overgenomen als A.749(18) 3.2
standing: recommendation
in_force: {from: 1985-11-20}  # the day is recalled; the year is read
applies: >-
  vessel.type in ["cargo", "container", "bulk_carrier", "oil_tanker", "tug", "offshore_supply", "special_purpose",
  "passenger"]
  and vessel.length >= 24 m and vessel.keel_laid < 2010-07-01
for_each: condition

parameters:
  wind_pressure: {value: 504 Pa, provenance: read, title: {en: Wind pressure P, nl: Winddruk P}}
  gust_factor: {value: 1.5, provenance: read, title: {en: Gust factor, nl: Windstootfactor}}
  gravity: {value: 9.81 m/s2, provenance: read, title: {en: Acceleration of gravity g, nl: Valversnelling g}}
  sharp_bilge_k: {value: 0.7, provenance: read, title: {en: k for sharp bilges, nl: k bij scherpe kimmen}}

tables:
  x1_table:
    title: {en: X1 by B/d, nl: X1 naar B/d}
    provenance: read
    ends: hold
    points: {2.4: 1.00, 2.5: 0.98, 2.6: 0.96, 2.7: 0.95, 2.8: 0.93, 2.9: 0.91,
             3.0: 0.90, 3.1: 0.88, 3.2: 0.86, 3.3: 0.84, 3.4: 0.82, 3.5: 0.80}
  x2_table:
    title: {en: X2 by block coefficient, nl: X2 naar blokcoëfficiënt}
    provenance: read
    ends: hold
    points: {0.45: 0.75, 0.50: 0.82, 0.55: 0.89, 0.60: 0.95, 0.65: 0.97, 0.70: 1.00}
  k_table:
    title: {en: k by keel area over L × B, nl: k naar kieloppervlak gedeeld door L × B}
    provenance: read
    ends: hold
    points: {0 %: 1.00, 1.0 %: 0.98, 1.5 %: 0.95, 2.0 %: 0.88, 2.5 %: 0.79, 3.0 %: 0.74, 3.5 %: 0.72, 4.0 %: 0.70}
  s_table:
    title: {en: s by roll period, nl: s naar slingerperiode}
    provenance: read
    ends: hold
    points: {6 s: 0.100, 7 s: 0.098, 8 s: 0.093, 12 s: 0.065, 14 s: 0.053, 16 s: 0.044, 18 s: 0.038, 20 s: 0.035}

let:
  steady_lever:
    title: {en: Steady wind lever lw1, nl: Arm bij constante wind lw1}
    value: wind_pressure * condition.windage_area * condition.windage_lever / (gravity * condition.displacement)
  gust_lever:
    title: {en: Gust lever lw2, nl: Arm bij windstoot lw2}
    value: gust_factor * steady_lever
  steady_angle:
    title: {en: Heel in steady wind θ0, nl: Helling bij constante wind θ0}
    value: rises_to(condition.gz, steady_lever, condition.equilibrium_angle)
  gust_angle:
    title: {en: Heel at which GZ reaches lw2, nl: Helling waarbij GZ gelijk is aan lw2}
    value: rises_to(condition.gz, gust_lever, condition.equilibrium_angle)
  breadth_ratio:
    title: B/d
    value: vessel.breadth / condition.draught
  x1:
    title: Factor X1
    value: x1_table(breadth_ratio)
  x2:
    title: Factor X2
    value: x2_table(condition.block_coefficient)
  k:
    title: Factor k
    value: >-
      if vessel.bilge == "sharp" then sharp_bilge_k
      else k_table(vessel.keel_area / (condition.waterline_length * vessel.breadth))
  # The corrected KG gives the greater roll, and reproduces the published case.
  r:
    title: Factor r
    value: 0.73 + 0.6 * (condition.fluid_vcg - condition.draught) / condition.draught
  roll_coefficient:
    title: {en: Roll coefficient C, nl: Slingercoëfficiënt C}
    value: 0.373 + 0.023 * breadth_ratio - 0.043 * condition.waterline_length / 100 m
  roll_period:
    title: {en: Roll period T, nl: Slingerperiode T}
    value: 2 s * roll_coefficient * (vessel.breadth / 1 m) / sqrt(condition.gm / 1 m)
  s:
    title: Factor s
    value: s_table(roll_period)
  roll_angle:
    title: {en: Roll to windward θ1, nl: Slingerhoek naar loef θ1}
    value: 109 deg * k * x1 * x2 * sqrt(r * s)
  windward_angle:
    title: {en: Heel at the end of that roll, nl: Helling aan het eind van die slingering}
    value: steady_angle - roll_angle
  end_angle:
    title: {en: End of area b θ2, nl: Einde van oppervlak b θ2}
    value: min(condition.flooding_angle, 50 deg, falls_to(condition.gz, gust_lever, gust_angle))
  area_a:
    title: {en: Area a, nl: Oppervlak a}
    value: gust_lever * (gust_angle - windward_angle) - area(condition.gz, windward_angle, gust_angle)
  area_b:
    title: {en: Area b, nl: Oppervlak b}
    value: area_above(condition.gz, gust_lever, gust_angle, end_angle)

preconditions:
  - id: rolls
    title: {en: Positive GM, nl: Positieve GM}
    provenance: ours
    value: condition.gm
    at_least: 0 m
    exclusive: true
    checks: [gust-area]
    remedy: {en: Without it the ship has no roll period., nl: Anders heeft het schip geen slingerperiode.}

checks:
  - id: steady-heel
    title: {en: Heel in steady wind, nl: Helling bij constante wind}
    cite: "A.749(18) 3.2"
    provenance: secondary
    value: steady_angle
    at_most: 16 deg
    if_none: &blown-over {en: GZ never reaches the wind lever., nl: GZ bereikt de windarm nergens.}
  - id: steady-heel-deck-edge
    title: {en: Heel in steady wind against the deck edge, nl: Helling bij constante wind en dekonderdompeling}
    cite: "A.749(18) 3.2"
    provenance: secondary
    applies: exists(condition.deck_edge_angle)
    value: steady_angle
    at_most: 80 % * condition.deck_edge_angle
    if_none: *blown-over
  - id: gust-area
    title: {en: Area b over area a, nl: Oppervlak b gedeeld door oppervlak a}
    cite: "A.749(18) 3.2"
    provenance: read
    value: area_b / area_a
    at_least: 1
    if_none: *blown-over

notes:
  - id: no-deck-edge
    when: known(condition.deck_edge_angle) and not exists(condition.deck_edge_angle)
    text:
      en: The deck edge is taken never to go under, so the heel in steady wind is not held against it.
      nl: Aangenomen is dat het dek niet onderdompelt; de helling bij constante wind is daaraan niet getoetst.
  # The range of the ships behind the tables, from secondary sources.
  - id: broad
    when: breadth_ratio >= 3.5
    text:
      en: B/d is {breadth_ratio}; the roll tables rest on ships with less than 3.5.
      nl: B/d is {breadth_ratio}; de slingertabellen berusten op schepen met minder dan 3,5.
  - id: centre-of-gravity
    when: condition.fluid_vcg / condition.draught - 1 < -0.3 or condition.fluid_vcg / condition.draught - 1 > 0.5
    text:
      en: KG/d − 1 is {condition.fluid_vcg / condition.draught - 1}; the roll tables rest on ships with −0.3 to 0.5.
      nl: KG/d − 1 is {condition.fluid_vcg / condition.draught - 1}; de slingertabellen berusten op schepen met −0,3 tot 0,5.
  - id: slow-roll
    when: roll_period >= 20 s
    text:
      en: The roll period is {roll_period}; the roll tables rest on ships with less than 20 s.
      nl: De slingerperiode is {roll_period}; de slingertabellen berusten op schepen met minder dan 20 s.

charts:
  - title: {en: Severe wind and rolling, nl: Harde wind en slingeren}
    curve: condition.gz
    levels:
      - {label: lw1, at: steady_lever}
      - {label: lw2, at: gust_lever}
    marks:
      - {label: θ0, at: steady_angle}
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: a, from: windward_angle, to: gust_angle, level: gust_lever}
      - {label: b, from: gust_angle, to: end_angle, level: gust_lever}
