# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
# Its article numbers, but for 22.08, follow by analogy. Equipment that needs no proof (22.10) is not in this file.
format: keelmark-rules/1
id: es-trin-floating-equipment
edition: "2017"
title: {en: Stability of floating equipment, nl: Stabiliteit van drijvende werktuigen}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, chapter 22; article numbers by analogy with the text that it replaced
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, hoofdstuk 22; artikelnummers naar analogie van de vervangen tekst
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
applies: vessel.type == "floating_equipment"
for_each: condition

inputs:
  heeling_moment:
    unit: kN.m
    min: 0 kN.m
    title: {en: "Heeling moment of load, current, inertia and machinery", nl: "Kenterend moment van last, stroom, massakrachten en werktuigen"}
  trimming_moment:
    unit: kN.m
    min: 0 kN.m
    title: {en: "Trimming moment of load, current, inertia and machinery", nl: "Trimmend moment van last, stroom, massakrachten en werktuigen"}
  wind_areas:
    title: {en: Lateral areas above the water, nl: Laterale oppervlakken boven water}
    columns:
      area: {unit: m2, min: 0.1 m2, title: {en: Area, nl: Oppervlak}}
      height: {unit: m, min: 0.01 m, title: {en: Centre above the water, nl: Zwaartepunt boven water}}
      lattice: {type: yes_no, title: {en: Lattice, nl: Vakwerk}}
  top_speed:
    unit: km/h
    min: 0.1 km/h
    may_be_none: true
    title: {en: Top speed through the water, nl: Hoogste snelheid door het water}
  upright_sides:
    type: yes_no
    title: {en: With upright sides, nl: Met verticale zijden}

parameters:
  gravity:
    value: 10 m/s2
    provenance: predecessor
    title: {en: Acceleration of gravity as the article rounds it, nl: Valversnelling zoals het artikel die afrondt}
  wind_pressure:
    value: 0.25 kN/m2
    provenance: predecessor
    title: {en: Wind pressure, nl: Winddruk}
  solid_factor:
    value: 1.6
    provenance: predecessor
    title: {en: Factor for a solid area, nl: Factor voor een dicht oppervlak}
  lattice_factor:
    value: 1.2
    provenance: predecessor
    title: {en: Factor for the outline of a lattice, nl: Factor voor de omtrek van een vakwerk}
  turning_coefficient:
    value: 0.45
    provenance: predecessor
    title: {en: Coefficient of the moment in a turn, nl: Coëfficiënt van het moment in de draaicirkel}
  usual_freeboard:
    value: 0.30 m
    provenance: predecessor
    title: {en: Residual freeboard that needs no GZ curve, nl: Resterend vrijboord waarbij geen GZ-kromme nodig is}
  curve_end:
    value: 30 deg
    provenance: predecessor
    title: {en: Heel up to which the levers count, nl: Helling tot waar de armen tellen}

let:
  wind_moment:
    title: {en: Moment of wind Mw, nl: Moment door wind Mw}
    value: >-
      wind_pressure * (if given(declared.wind_areas)
      then sum_of(declared.wind_areas, (if given(row.lattice) and row.lattice then lattice_factor else solid_factor)
      * row.area * (row.height + condition.draught / 2))
      else solid_factor * condition.windage_area * (condition.windage_height + condition.draught / 2))
  propelled:
    title: {en: Self-propelled, nl: Met eigen voortstuwing}
    value: given(vessel.power) or (given(declared.top_speed) and exists(declared.top_speed))
  turn_moment:
    title: {en: Moment in a turn Mdr, nl: Moment in de draaicirkel Mdr}
    value: >-
      if propelled and exists(declared.top_speed)
      then turning_coefficient * (if given(condition.block_coefficient) then condition.block_coefficient else 1)
      * declared.top_speed ^ 2 * condition.displacement / condition.waterline_length
      * abs(condition.fluid_vcg - condition.draught / 2) else 0 kN.m
  heeling_lever:
    title: {en: Heeling lever, nl: Kenterende arm}
    value: (declared.heeling_moment + wind_moment + turn_moment) / (gravity * condition.displacement)
  # An off-centre weight is one more lever.
  heel_by_gm:
    title: {en: Heel by the righting moment Ma, nl: Helling naar het oprichtend moment Ma}
    value: >-
      if condition.gm > heeling_lever + abs(condition.tcg) then asin((heeling_lever + abs(condition.tcg)) / condition.gm)
      else 90 deg
  # Ma holds only for small angles. Where there is a GZ curve, the greater heel counts.
  heel_angle:
    title: {en: Heel, nl: Helling}
    value: >-
      max(heel_by_gm,
      (if given(condition.gz_uncut) then rises_to(condition.gz_uncut, heeling_lever, condition.equilibrium_angle) else none))
  # Using Ma for the trim too is our reading.
  more_trim:
    title: {en: Trim from the trimming moment, nl: Trim door het trimmend moment}
    value: >-
      if declared.trimming_moment > 0
      then asin(declared.trimming_moment / (gravity * condition.displacement * condition.longitudinal_gm)) else 0 deg
  trim_angle:
    title: {en: Trim in all, nl: Totale trim}
    value: more_trim + (if given(condition.trim) then atan(abs(condition.trim) / vessel.length) else 0 deg)
  freeboard_left:
    title: {en: Residual freeboard, nl: Resterend vrijboord}
    value: height_at(condition.residual_freeboard, heel_angle, more_trim)
  low_freeboard:
    title: {en: Judged with a small residual freeboard, nl: Beoordeeld met een klein resterend vrijboord}
    value: exists(freeboard_left) and freeboard_left < usual_freeboard
  vanishing_angle:
    title: {en: Heel at which GZ turns negative φn, nl: Helling waarbij GZ negatief wordt φn}
    value: falls_to(condition.gz_uncut, 0, condition.equilibrium_angle)
  vanishing_number:
    title: {en: φn as it enters the limits, nl: φn zoals die in de grenzen telt}
    value: min(vanishing_angle / 1 rad, 0.52)
  # The article ends only the excess at an opening. Ours: the greatest lever ends there too.
  greatest_lever:
    title: {en: Greatest lever that counts, nl: Grootste arm die telt}
    value: greatest(up_to(condition.gz, curve_end), 0 deg)

preconditions:
  - id: under-way
    title: {en: A plausible top speed, nl: Een aannemelijke hoogste snelheid}
    provenance: ours
    applies: given(declared.top_speed) and exists(declared.top_speed)
    value: declared.top_speed
    at_least: 3 km/h
    remedy:
      en: Check top_speed and its unit.
      nl: Controleer top_speed en de eenheid.
  - id: small-heel
    title: {en: Heel for which Ma holds without a GZ curve, nl: Helling waarvoor Ma zonder GZ-kromme geldt}
    cite: "22.07"
    provenance: predecessor
    applies: not given(condition.gz_uncut) and not (given(declared.upright_sides) and declared.upright_sides)
    value: heel_by_gm
    at_most: 5 deg
    remedy:
      en: Give the hull or a GZ curve, or declare upright_sides.
      nl: Geef de romp of een GZ-kromme op, of verklaar upright_sides.
  - id: wind-areas-whole
    title: {en: Wind areas against the rest of the record, nl: Windoppervlakken tegenover de rest van het dossier}
    provenance: ours
    applies: given(declared.wind_areas)
    value: sum_of(declared.wind_areas, row.area)
    at_least: >-
      80 % * (if given(condition.windage_area) then condition.windage_area
      else vessel.length * (vessel.depth - condition.draught))
    remedy:
      en: List the hull too under wind_areas.
      nl: Vermeld onder wind_areas ook de romp.
  # A small area high up, such as a load in the hook, hardly shows in the sum of the areas.
  - id: wind-areas-high
    title:
      en: Moment of the wind areas against the windage of the condition
      nl: Moment van de windoppervlakken tegenover het windoppervlak van de beladingstoestand
    provenance: ours
    applies: given(declared.wind_areas) and given(condition.windage_height)
    value: sum_of(declared.wind_areas, row.area * (row.height + condition.draught / 2))
    at_least: 99 % * condition.windage_area * (condition.windage_height + condition.draught / 2)
    remedy:
      en: List under wind_areas all that the windage of the condition holds, the deck cargo too, each at its height.
      nl: Vermeld onder wind_areas alles wat het windoppervlak van de beladingstoestand bevat, ook de deklading, elk op zijn hoogte.
  # The GZ curve is that of the condition, without the trimming moment. Trim dips the deck sooner, and lowers GZ.
  - id: trim-in-curve
    title: {en: Trim that the GZ curve lacks, nl: Trim die in de GZ-kromme ontbreekt}
    provenance: ours
    applies: low_freeboard
    value: more_trim
    at_most: 0.1 deg
    checks: [range, gz-max, residual-lever]
    remedy:
      en: Put the load at its place among the condition's weights, and take it out of trimming_moment.
      nl: Zet de last op zijn plaats tussen de gewichten van de toestand, en haal hem uit trimming_moment.

checks:
  - id: heel-and-trim
    title: {en: Heel plus trim, nl: Helling plus trim}
    cite: "22.07"
    provenance: predecessor
    value: heel_angle + trim_angle
    at_most: 10 deg
    if_none: &overcome {en: GZ never reaches the heeling lever., nl: GZ bereikt de kenterende arm nergens.}
  # Ours: the bottom is taken to reach the sides and the ends.
  - id: bottom-immersed
    title: {en: Least immersion of the bottom, nl: Kleinste inzinking van het vlak}
    cite: "22.07"
    provenance: predecessor
    value: >-
      (condition.draught - vessel.breadth / 2 * tan(heel_angle) - vessel.length / 2 * tan(trim_angle))
      * cos(heel_angle) * cos(trim_angle)
    at_least: 0 m
    if_none: *overcome
  - id: residual-freeboard
    title: {en: Residual freeboard, nl: Resterend vrijboord}
    cite: "22.05, 22.08"
    provenance: predecessor
    value: freeboard_left
    at_least: if low_freeboard then 0.05 m else usual_freeboard
    if_none: *overcome
  # Ours: this is asked of every listed opening that is not watertight, though a weathertight one needs only 0.30 m.
  - id: residual-clearance
    title: {en: Residual safety clearance, nl: Resterende veiligheidsafstand}
    cite: "22.04"
    provenance: predecessor
    applies: exists(condition.residual_clearance)
    value: height_at(condition.residual_clearance, heel_angle, more_trim)
    at_least: 0.40 m
    if_none: *overcome
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: "22.08"
    provenance: predecessor
    applies: low_freeboard
    value: condition.gm
    at_least: 0.15 m
  - id: range
    title: {en: Heel at which GZ turns negative, nl: Helling waarbij GZ negatief wordt}
    cite: "22.08"
    provenance: predecessor
    applies: low_freeboard
    value: vanishing_angle
    at_least: 20 deg
  - id: gz-max
    title: {en: Greatest lever up to 30°, nl: Grootste arm tot 30°}
    cite: "22.08"
    provenance: predecessor
    applies: low_freeboard
    value: greatest_lever
    at_least: 0.30 m - 0.28 m * vanishing_number
  - id: residual-lever
    title: {en: Greatest excess over the heeling lever, nl: Grootste overschot boven de kenterende arm}
    cite: "22.08"
    provenance: predecessor
    applies: low_freeboard
    value: greatest_lever - heeling_lever
    at_least: 0.20 m - 0.23 m * vanishing_number

restrictions:
  - id: moments
    text:
      en: >-
        Only while load, cross-current, inertia and machinery heel by at most {declared.heeling_moment} and trim by at
        most {declared.trimming_moment}, with the load in the stated KG, and ballast and stores at their worst filling.
      nl: >-
        Alleen zolang last, dwarsstroom, massakrachten en werktuigen ten hoogste {declared.heeling_moment} kenterend en
        {declared.trimming_moment} trimmend moment geven, met de last in de opgegeven KG, en ballast en voorraden bij
        hun ongunstigste vulling.
  - id: windage
    text:
      en: Only if the lateral areas include the gear and the load.
      nl: Alleen als de laterale oppervlakken de werktuigen en de last omvatten.
  - id: even-keel
    when: not given(condition.trim)
    text:
      en: Only on an even keel before the trimming moment acts.
      nl: Alleen gelijklastig voordat het trimmend moment werkt.
  - id: weathertight
    when: exists(heel_angle)
    text:
      en: >-
        Only if each weathertight opening that is not listed stays 0.30 m above the water at a heel of {ceil(heel_angle / 0.1 deg) * 0.1 deg}
        and a trim of {ceil(trim_angle / 0.1 deg) * 0.1 deg}.
      nl: >-
        Alleen als elke niet vermelde sproeiwater- en regendichte opening bij een helling van {ceil(heel_angle / 0.1 deg) * 0.1 deg} en een trim
        van {ceil(trim_angle / 0.1 deg) * 0.1 deg} ten minste 0,30 m boven water blijft.
  - id: not-propelled
    when: not (propelled and exists(declared.top_speed))
    text:
      en: Only while not under its own power.
      nl: Alleen zolang het niet op eigen kracht vaart.

prescribed:
  - {id: working, text: {en: at work, nl: in bedrijf}, cite: "22.07", provenance: predecessor}
  - {id: under_way, text: {en: under way, nl: onderweg}, cite: "22.07", provenance: predecessor}

charts:
  - title: {en: Righting levers and heeling lever, nl: Oprichtende armen en kenterende arm}
    curve: condition.gz
    levels:
      - {label: {en: heeling, nl: kenterend}, at: heeling_lever}
    marks:
      - {label: φf, at: condition.flooding_angle}
