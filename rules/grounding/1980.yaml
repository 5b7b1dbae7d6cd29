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
    checks: [bending-moment]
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

notes:
  - id: no-sections
    when: not survey.has_sections
    text:
      en: The record has no sections, so the bending moment is not checked.
      nl: Het dossier bevat geen doorsneden; het buigend moment is dus niet getoetst.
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
