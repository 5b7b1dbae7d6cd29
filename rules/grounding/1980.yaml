format: keelmark-rules/1
id: grounding
edition: "1980"
title: {en: Hull girder of a ship aground, nl: Langsscheepse sterkte van een gestrand schip}
source:
  en: A consulting engineer's account of a grounding in the Western Scheldt in July 1980
  nl: Verslag van een raadgevend ingenieur over een stranding op de Westerschelde in juli 1980
standing: advisory
in_force: {from: 1980-07-01}  # the day is assumed
applies: submitted.grounding
for_each: survey
internal: [low_water_pressure]

parameters:
  hogging_divisor:
    {value: 500, provenance: read, title: {en: Length over the greatest hogging, nl: Lengte gedeeld door de grootste hogging}}

let:
  # The current scours the ground from under the ends.
  bearing_length:
    title: {en: Length that bears, nl: Dragende lengte}
    value: if given(survey.bearing_length) then survey.bearing_length else vessel.length / 3
  bearing_breadth:
    title: {en: Breadth that bears, nl: Dragende breedte}
    value: if given(survey.bearing_breadth) then survey.bearing_breadth else vessel.breadth
  bearing_pressure:
    title: {en: Pressure on the ground, nl: Gronddruk}
    value: if survey.ground_reaction >= 0 then survey.ground_reaction / (bearing_length * bearing_breadth) else none
  low_water_pressure:
    title: {en: Pressure on the ground at low water, nl: Gronddruk bij laagwater}
    value: survey.low_water_reaction / (bearing_length * bearing_breadth)
  point_support_moment:
    title: {en: Moment if the ship rested on one point, nl: Moment bij oplegging in één punt}
    value: if survey.ground_reaction >= 0 then survey.bending_moment + bearing_length * survey.ground_reaction / 8 else none

preconditions:
  - id: aground
    title: {en: Ground reaction, nl: Bodemreactie}
    provenance: ours
    applies: survey.has_sections
    value: survey.ground_reaction
    at_least: 0 t
    checks: [bending-moment, shear-force]
    remedy: &afloat
      en: The ground reaction is negative, so the ship is afloat or its draughts and weights disagree. Check both.
      nl: De bodemreactie is negatief; het schip drijft, of diepgangen en gewichten kloppen niet. Controleer beide.

checks:
  - id: hogging
    title: {en: Deflection of the keel, nl: Doorbuiging van de kiel}
    cite: "Besluit 3"
    provenance: read
    value: abs(survey.hogging)
    at_most: vessel.length / hogging_divisor
  - id: bending-moment
    title: {en: Bending moment, nl: Buigend moment}
    cite: "Sterkteberekeningen 3"
    provenance: read
    applies: survey.has_sections
    value: abs(survey.bending_moment)
    at_most: survey.permissible_moment
  - id: shear-force
    title: {en: Shear force, nl: Dwarskracht}
    provenance: ours
    applies: survey.has_permissible_curves
    value: survey.shear_force
    at_most: survey.permissible_shear
  - id: low-water-moment
    title: {en: Bending moment at low water, nl: Buigend moment bij laagwater}
    provenance: ours
    applies: survey.has_sections and survey.looks_ahead
    value: abs(survey.low_water_moment)
    at_most: survey.low_water_permissible_moment
    remedy: &falls
      en: Lighten her before the water falls. `fall_to_limit` says how far it may.
      nl: Maak het schip lichter voordat het water daalt. `fall_to_limit` zegt hoe ver het mag dalen.
  - id: low-water-shear
    title: {en: Shear force at low water, nl: Dwarskracht bij laagwater}
    provenance: ours
    applies: survey.has_permissible_curves and survey.looks_ahead
    value: survey.low_water_shear
    at_most: survey.low_water_permissible_shear
    remedy: *falls

not_assessed:
  - id: shear
    when: survey.has_sections and not survey.has_permissible_curves
    text: {en: The shear force, nl: De dwarskracht}
    reason:
      en: influence figures give only the moment; it needs `strength`
      nl: invloedscijfers geven alleen het moment; daarvoor is `strength` nodig
  - id: low-water
    when: not (survey.has_sections and survey.looks_ahead)
    text: {en: The hull girder at low water, nl: De langsscheepse sterkte bij laagwater}
    reason:
      en: it needs limits for the girder, and a survey's further_fall or a tide table
      nl: daarvoor zijn grenzen voor de sterkte nodig, en further_fall bij de opname of een getijtafel

notes:
  - id: no-sections
    when: not survey.has_sections
    text:
      en: The record has neither sections nor permissible values, so the bending moment is not checked.
      nl: Het dossier bevat geen doorsneden of toelaatbare waarden; het buigend moment is dus niet getoetst.
  - id: limit
    when: survey.looks_ahead and known(survey.fall_to_limit)
    text:
      en: The fall of the water at which she reaches a limit is {survey.fall_to_limit}.
      nl: De daling van het water waarbij het schip een grens bereikt is {survey.fall_to_limit}.
  - id: sagging
    when: survey.hogging < 0
    text:
      en: The ship sags. The account sets no limit on that; holding it to the limit on hogging is our extension.
      nl: Het schip zakt door. Het verslag stelt daaraan geen grens; de grens voor hogging toepassen is onze uitbreiding.
  - id: afloat
    when: known(survey.ground_reaction) and survey.ground_reaction < 0
    text: *afloat
  - id: off-the-ship
    when: known(survey.reaction_x) and (survey.reaction_x < 0 or survey.reaction_x > vessel.length)
    text:
      en: The ground reaction falls outside the ship's length, so its draughts and weights disagree. Check both.
      nl: De bodemreactie valt buiten de scheepslengte; diepgangen en gewichten kloppen niet. Controleer beide.
  - id: no-soundings
    when: >-
      known(bearing_pressure) and exists(bearing_pressure)
      and not (given(survey.bearing_length) and given(survey.bearing_breadth))
    text:
      en: Without soundings, {bearing_length} by {bearing_breadth} is taken to bear. The true pressure may be higher.
      nl: Zonder peilingen is een draagvlak van {bearing_length} bij {bearing_breadth} aangenomen. De druk kan hoger zijn.
