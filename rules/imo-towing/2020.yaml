# The levers and limits come from a secondary source: the excerpts of the Code that we have lack the formulas.
# A tug that tows over both ends gives a condition for each, with its own declarations.
format: keelmark-rules/1
id: imo-towing
edition: "2020"
title: {en: Stability while towing and escorting, nl: Stabiliteit bij slepen en escorteren}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), B 2.8
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), B 2.8
standing: recommendation
in_force: {from: 2020-01-01}
applies: >-
  (vessel.type == "tug" or submitted.bollard_pull) and vessel.length >= 24 m
  and (vessel.keel_laid >= 2020-01-01 or (given(declared.converted_for_towing) and declared.converted_for_towing >= 2020-01-01))
supplement: true
for_each: condition

inputs:
  converted_for_towing: {type: date, title: {en: Day of conversion for towing, nl: Dag van ombouw voor het slepen}}
  bollard_pull: {unit: kN, min: 1 kN, title: {en: Bollard pull BP, nl: Paaltrek BP}}
  towing_drive:
    choices: [conventional, stern_drive_over_stern, stern_drive_over_bow, tractor_over_bow, tractor_over_stern]
    title: {en: Propulsion and the end that tows, nl: Voortstuwing en het einde waarover wordt gesleept}
  towing_point_height: {unit: m, min: 0.1 m, title: {en: Towing point above the base line, nl: Sleeppunt boven de basis}}
  propulsor_height: {unit: m, min: -5 m, title: {en: Centre of the propulsors above the base line, nl: Hart van de voortstuwers boven de basis}}
  towing_point_ahead_of_ap: {unit: m, min: 0 m, title: {en: Towing point forward of the aft perpendicular Ls, nl: Sleeppunt vóór de achterloodlijn Ls}}
  towing_point_to_propulsor:
    {unit: m, min: 0 m, title: {en: Towing point to the propulsors along the ship l, nl: Sleeppunt tot de voortstuwers in lengte l}}
  towing_point_offset: {unit: m, min: 0 m, title: {en: Towing point off the centre plane r, nl: Sleeppunt uit hart schip r}}
  underwater_lateral_area: {unit: m2, min: 1 m2, title: {en: Lateral area under water Ap, nl: Lateraal oppervlak onder water Ap}}
  escort_moment: {unit: kN.m, min: 1 kN.m, title: {en: Heeling moment while escorting, nl: Kenterend moment bij escorteren}}

parameters:
  gravity: {value: 9.81 m/s2, provenance: secondary, title: {en: Acceleration of gravity g, nl: Valversnelling g}}
  tripping_speed: {value: 2.57 m/s, provenance: secondary, title: {en: Speed of the tow V, nl: Snelheid van de sleep V}}
  escort_end: {value: 40 deg, provenance: recalled, title: {en: Greatest heel for the escort's area, nl: Grootste helling voor het oppervlak bij escorteren}}

let:
  thrust_share:
    title: {en: Share of the thrust across the ship CT, nl: Deel van de stuwkracht dwarsscheeps CT}
    value: >-
      if declared.towing_drive == "conventional" then 0.5
      else max(0.90 / (1 + declared.towing_point_to_propulsor / vessel.length),
      (if declared.towing_drive in ["stern_drive_over_stern", "tractor_over_bow"] then 0.7 else 0.5))
  # An offset lessens both levers, so none is counted unless it is declared.
  offset:
    title: {en: Offset r, nl: Afstand r}
    value: if given(declared.towing_point_offset) then declared.towing_point_offset else 0 m
  self_tripping_lever:
    title: {en: Self-tripping lever, nl: Kenterende arm door de eigen stuwkracht}
    value: >-
      by_heel(declared.bollard_pull * thrust_share
      * ((declared.towing_point_height - declared.propulsor_height) * cos(heel) - offset * sin(heel))
      / (gravity * condition.displacement))
  excess:
    title: {en: GZ less that lever, nl: GZ verminderd met die arm}
    value: residual(condition.gz, self_tripping_lever)
  self_tripping_angle:
    title: {en: Heel under that lever φe, nl: Helling door die arm φe}
    value: rises_to(excess, 0, condition.equilibrium_angle)
  reserve_end:
    title: {en: Second crossing or flooding, nl: Tweede snijpunt of vervuld raken}
    value: min(condition.flooding_angle, falls_to(excess, 0, self_tripping_angle))
  deficit:
    title: {en: Area of the lever above GZ, nl: Oppervlak van de arm boven GZ}
    value: -area(excess, 0 deg, self_tripping_angle)

  traction_share:
    title: {en: Coefficient of traction C1, nl: Trekcoëfficiënt C1}
    value: max(0.1, min(2.8 * (declared.towing_point_ahead_of_ap / vessel.length - 0.1), 1))
  deck_angle:
    title: {en: Heel to the deck edge φD, nl: Helling tot de dekrand φD}
    value: atan(2 * (vessel.depth - condition.draught) / vessel.breadth)
  lateral_area:
    title: {en: Lateral area under water Ap, nl: Lateraal oppervlak onder water Ap}
    value: >-
      if given(declared.underwater_lateral_area) then declared.underwater_lateral_area
      else condition.waterline_length * condition.draught
  # C2 and C3 grow with the heel.
  tow_tripping_lever:
    title: {en: Tow-tripping lever, nl: Kenterende arm door de sleep}
    value: >-
      by_heel(traction_share * max(1, heel / (3 * deck_angle) + 0.5)
      * condition.water_density * tripping_speed ^ 2 * lateral_area
      * ((declared.towing_point_height - condition.draught) * cos(heel) - offset * sin(heel)
      + max(0.5, min(0.26 * heel / deck_angle + 0.30, 0.83)) * condition.draught)
      / (2 * gravity * condition.displacement))
  tow_tripping_angle:
    title: {en: Heel under the tow-tripping lever, nl: Helling door de arm van de sleep}
    value: rises_to(residual(condition.gz_uncut, tow_tripping_lever), 0, condition.equilibrium_angle)

  escorts:
    title: {en: Judged for escorting, nl: Beoordeeld voor escorteren}
    value: given(declared.escort_moment)
  escort_lever:
    title: {en: Lever while escorting, nl: Arm bij escorteren}
    value: declared.escort_moment / (gravity * condition.displacement)
  escort_angle:
    title: {en: Heel while escorting, nl: Helling bij escorteren}
    value: rises_to(condition.gz, escort_lever, condition.equilibrium_angle)
  escort_limit:
    title: {en: "Second crossing, flooding or 40° φd", nl: "Tweede snijpunt, vervuld raken of 40° φd"}
    value: min(falls_to(condition.gz, escort_lever, escort_angle), condition.flooding_angle, escort_end)

# These catch a slipped figure, which would make a heeling lever small.
preconditions:
  - id: pull-plausible
    title: {en: Bollard pull against the power or the size, nl: Paaltrek tegenover het vermogen of de grootte}
    provenance: ours
    applies: given(declared.bollard_pull)
    value: declared.bollard_pull
    at_least: if given(vessel.power) then 0.07 kN/kW * vessel.power else 1.5 % * gravity * condition.displacement
    checks: [self-tripping]
    remedy: {en: Check bollard_pull. A tonne of pull is 1 tf., nl: Controleer bollard_pull. Een ton trekkracht is 1 tf.}
  - id: towing-point-on-deck
    title: {en: Towing point above the deck, nl: Sleeppunt boven het dek}
    provenance: ours
    applies: given(declared.towing_point_height)
    value: declared.towing_point_height
    at_least: vessel.depth
    checks: [self-tripping, tow-tripping]
    remedy: &from-the-base {en: Give the height above the base line., nl: Geef de hoogte boven de basis op.}
  - id: propulsor-under-water
    title: {en: Propulsors under water, nl: Voortstuwers onder water}
    provenance: ours
    applies: given(declared.propulsor_height)
    value: declared.propulsor_height
    at_most: 70 % * condition.draught
    checks: [self-tripping]
    remedy: *from-the-base
  - id: towing-point-on-board
    title: {en: Towing point off the centre plane, nl: Sleeppunt uit hart schip}
    provenance: ours
    applies: given(declared.towing_point_offset)
    value: declared.towing_point_offset
    at_most: vessel.breadth / 2
    checks: [self-tripping, tow-tripping]
    remedy: {en: Check towing_point_offset., nl: Controleer towing_point_offset.}
  - id: towing-point-along
    title: {en: Propulsors from the aft perpendicular, nl: Voortstuwers uit de achterloodlijn}
    provenance: ours
    applies: >-
      given(declared.towing_point_to_propulsor) and given(declared.towing_point_ahead_of_ap) and given(declared.towing_drive)
      and declared.towing_drive not in ["tractor_over_bow", "tractor_over_stern"]
    value: abs(declared.towing_point_ahead_of_ap - declared.towing_point_to_propulsor)
    at_most: 20 % * vessel.length
    checks: [self-tripping, tow-tripping]
    remedy:
      en: The propulsors lie at the stern. Check towing_point_ahead_of_ap and towing_point_to_propulsor.
      nl: De voortstuwers zitten achterop. Controleer towing_point_ahead_of_ap en towing_point_to_propulsor.
  - id: lateral-area-plausible
    title: {en: Lateral area against length times draught, nl: Lateraal oppervlak tegenover lengte maal diepgang}
    provenance: ours
    applies: given(declared.underwater_lateral_area)
    value: declared.underwater_lateral_area
    at_least: 65 % * vessel.length * condition.draught
    checks: [tow-tripping]
    remedy: {en: Check underwater_lateral_area., nl: Controleer underwater_lateral_area.}
  - id: escort-moment-plausible
    title: {en: Escort moment against the bollard pull, nl: Moment bij escorteren tegenover de paaltrek}
    provenance: ours
    applies: escorts
    value: declared.escort_moment
    at_least: 30 % * declared.bollard_pull * (declared.towing_point_height - declared.propulsor_height)
    checks: [escort-heel, escort-area-20, escort-area-total]
    remedy: {en: Check escort_moment and its unit., nl: Controleer escort_moment en de eenheid.}

checks:
  - id: self-tripping
    title: {en: Residual area against the tug's own thrust, nl: Restoppervlak tegen de eigen stuwkracht}
    cite: B 2.8
    provenance: secondary
    value: area_above(excess, 0, self_tripping_angle, reserve_end)
    at_least: deficit
    exclusive: true
    if_none: &overcome {en: GZ never reaches the heeling lever., nl: GZ bereikt de kenterende arm nergens.}
  - id: tow-tripping
    title: {en: Heel when dragged by the tow, nl: Helling bij meesleuren door de sleep}
    cite: B 2.8
    provenance: secondary
    value: tow_tripping_angle
    at_most: min(condition.flooding_angle, 90 deg)
    exclusive: true
    if_none: *overcome
  - id: stern-freeboard
    title: {en: Freeboard at the stern, nl: Vrijboord aan het achterschip}
    cite: B 2.8
    provenance: secondary
    value: condition.stern_freeboard
    at_least: 0.005 * vessel.length
  - id: escort-heel
    title: {en: Heel while escorting, nl: Helling bij escorteren}
    cite: B 2.8
    provenance: secondary
    applies: escorts
    value: escort_angle
    at_most: 15 deg
    if_none: *overcome
  - id: escort-area-20
    title: {en: Righting over heeling area from that heel to 20°, nl: Oprichtend gedeeld door kenterend oppervlak van die helling tot 20°}
    cite: B 2.8
    provenance: secondary
    applies: escorts
    value: area(condition.gz, escort_angle, 20 deg) / (escort_lever * (20 deg - escort_angle))
    at_least: 1.25
    if_none: *overcome
  - id: escort-area-total
    title: {en: Righting over heeling area from 0 to φd, nl: Oprichtend gedeeld door kenterend oppervlak van 0 tot φd}
    cite: B 2.8
    provenance: secondary
    applies: escorts
    value: area(condition.gz, 0 deg, escort_limit) / (escort_lever * escort_limit)
    at_least: 1.40

restrictions:
  - id: pull
    text:
      en: Only with a bollard pull of at most {floor(declared.bollard_pull / 1 kN) * 1 kN}, on a towing point at most {declared.towing_point_height} above the base line.
      nl: Alleen met een paaltrek van ten hoogste {floor(declared.bollard_pull / 1 kN) * 1 kN}, op een sleeppunt ten hoogste {declared.towing_point_height} boven de basis.
  # The verdict holds for one towing point, and no precondition can check where that of a tractor tug lies.
  - id: towing-point
    text:
      en: Only from the towing point {declared.towing_point_ahead_of_ap} forward of the aft perpendicular.
      nl: Alleen vanaf het sleeppunt op {declared.towing_point_ahead_of_ap} vóór de achterloodlijn.
  - id: offset
    when: given(declared.towing_point_offset)
    text:
      en: Only while the towline leaves the tug {offset} off the centre plane, on the side that it pulls to.
      nl: Alleen zolang de sleeptros {offset} uit hart schip aangrijpt, aan de zijde waarheen hij trekt.
  - id: lateral-area
    when: not given(declared.underwater_lateral_area)
    text:
      en: Only if the lateral area under water, with any skeg, is at most {lateral_area}.
      nl: Alleen als het laterale oppervlak onder water, met een eventuele scheg, ten hoogste {lateral_area} is.
  - id: escort
    when: escorts
    text:
      en: Only with a heeling moment of at most {declared.escort_moment} while escorting.
      nl: Alleen met een kenterend moment van ten hoogste {declared.escort_moment} bij het escorteren.
  - id: no-escort
    when: not escorts
    text: {en: Not for escorting., nl: Niet voor escorteren.}

charts:
  - title: {en: Self-tripping and tow-tripping, nl: Kenteren door de eigen stuwkracht en door de sleep}
    curve: condition.gz
    levels:
      - {label: {en: own thrust, nl: eigen stuwkracht}, at: self_tripping_lever}
      - {label: {en: tow, nl: sleep}, at: tow_tripping_lever}
      - {label: {en: escort, nl: escorte}, at: escort_lever}
    marks:
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: B, from: 0 deg, to: self_tripping_angle, level: self_tripping_lever}
      - {label: A, from: self_tripping_angle, to: reserve_end, level: self_tripping_lever}
