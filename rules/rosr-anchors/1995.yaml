# For vessels that carry cargo. The article's rules for convoys, passenger vessels, special anchors and chains
# are not in this file.
format: keelmark-rules/1
id: rosr-anchors
edition: "1995"
title: {en: Mass of the anchors, nl: Massa van de ankers}
source:
  en: Rhine Vessel Inspection Regulations (ROSR 1995), article 10.01
  nl: Reglement onderzoek schepen op de Rijn 1995, artikel 10.01
standing: statutory
in_force: {from: 1995-01-01}  # assumed from the year of the Regulations
applies: vessel.type in ["inland_cargo", "inland_barge"]

inputs:
  permitted_draught:
    unit: m
    min: 0.1 m
    title: {en: Greatest permitted draught, nl: Grootste toegelaten diepgang}
  first_bow_anchor:
    unit: kg
    title: {en: Mass of the first bow anchor, nl: Massa van het eerste boeganker}
  second_bow_anchor:
    unit: kg
    may_be_none: true
    title: {en: Mass of the second bow anchor, nl: Massa van het tweede boeganker}
  stern_anchors:
    unit: kg
    may_be_none: true
    title: {en: Mass of the stern anchors together, nl: Massa van de hekankers samen}

parameters:
  lightest_stern_anchor:
    value: 150 kg
    provenance: read
    title: {en: Mass under which no stern anchor is needed, nl: Massa waaronder geen hekanker nodig is}

let:
  # The Regulations' L is the hull's greatest length.
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: if given(vessel.length_overall) then vessel.length_overall else vessel.length
  pushed_barge:
    title: {en: A pushed barge, nl: Een duwbak}
    value: vessel.type == "inland_barge"
  c:
    title: {en: Coefficient c, nl: Ervaringscoëfficiënt c}
    unit: kg/m2
    value: >-
      if vessel.max_deadweight <= 400 t then 45 kg/m2
      else if vessel.max_deadweight <= 650 t then 55 kg/m2
      else if vessel.max_deadweight <= 1000 t then 65 kg/m2
      else 70 kg/m2
  k:
    title: {en: Coefficient k, nl: Coëfficiënt k}
    unit: kg/m2
    value: if pushed_barge then c else c * sqrt(hull_length / (8 * vessel.breadth))
  required_bow_mass:
    title: {en: Required mass of the bow anchors P, nl: Vereiste massa van de boegankers P}
    unit: kg
    value: k * vessel.breadth * declared.permitted_draught
  required_stern_mass:
    title: {en: Required mass of the stern anchors, nl: Vereiste massa van de hekankers}
    unit: kg
    value: (if hull_length <= 86 m then 25 % else 50 %) * required_bow_mass
  bow_mass:
    title: {en: Mass of the bow anchors, nl: Massa van de boegankers}
    unit: kg
    value: declared.first_bow_anchor + max(0, declared.second_bow_anchor)

preconditions:
  - id: draught
    title: {en: Deadweight against a box of that draught, nl: Laadvermogen tegenover een bak met die diepgang}
    provenance: ours
    value: vessel.max_deadweight
    at_most: hull_length * vessel.breadth * declared.permitted_draught * 1 t/m3
    remedy:
      en: The vessel cannot carry that at its permitted draught. Check both.
      nl: Dat kan het schip bij de toegelaten diepgang niet dragen. Controleer beide.
  - id: depth
    title: {en: Permitted draught against the depth, nl: Toegelaten diepgang tegenover de holte}
    provenance: ours
    applies: given(vessel.depth)
    value: declared.permitted_draught
    at_most: vessel.depth
    remedy: {en: The deck would be under water. Check both., nl: Het dek zou onder water liggen. Controleer beide.}
  - id: bow-anchors-plausible
    title: {en: Bow anchors of a plausible mass, nl: Boegankers van aannemelijke massa}
    provenance: ours
    applies: given(bow_mass) and given(required_bow_mass)
    value: bow_mass
    at_most: 4 * required_bow_mass
    remedy: &slipped
      en: No vessel of this size carries that. Check the masses and the dimensions for a slipped digit.
      nl: Geen schip van deze grootte voert dat. Controleer de massa's en afmetingen op een verschoven komma.
  - id: stern-anchors-plausible
    title: {en: Stern anchors of a plausible mass, nl: Hekankers van aannemelijke massa}
    provenance: ours
    applies: given(bow_mass) and given(declared.stern_anchors) and exists(declared.stern_anchors)
    value: declared.stern_anchors
    at_most: 150 % * max(bow_mass, required_bow_mass)
    checks: [stern-anchors]
    remedy: *slipped

checks:
  - id: bow-anchors
    title: {en: Bow anchors together, nl: Boegankers samen}
    cite: "10.01"
    provenance: read
    value: bow_mass
    at_least: required_bow_mass
  # "The total" is taken as the mass on board, which is the stricter reading.
  - id: lighter-bow-anchor
    title: {en: The lighter of two bow anchors, nl: Het lichtste van twee boegankers}
    cite: "10.01"
    provenance: read
    applies: exists(declared.second_bow_anchor)
    value: min(declared.first_bow_anchor, declared.second_bow_anchor)
    unit: kg
    at_least: 45 % * bow_mass
  - id: stern-anchors
    title: {en: Stern anchors together, nl: Hekankers samen}
    cite: "10.01"
    provenance: read
    applies: not pushed_barge and required_stern_mass >= lightest_stern_anchor
    value: declared.stern_anchors
    at_least: required_stern_mass
    if_none: {en: This vessel needs a stern anchor., nl: Dit schip heeft een hekanker nodig.}

restrictions:
  - id: greatest-length
    when: not pushed_barge and given(vessel.length) and not given(vessel.length_overall)
    text:
      en: Only if {vessel.length} is the hull's greatest length.
      nl: Alleen als {vessel.length} de grootste lengte van de romp is.
