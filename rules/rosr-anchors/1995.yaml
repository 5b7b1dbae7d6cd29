# The lighter anchors that only the commission may allow, as on short stretches, are not in this file.
format: keelmark-rules/1
id: rosr-anchors
edition: "1995"
title: {en: "Anchors, chains and lines", nl: "Ankers, kettingen en trossen"}
source:
  en: Rhine Vessel Inspection Regulations (ROSR 1995), articles 10.01 and 10.02
  nl: Reglement onderzoek schepen op de Rijn 1995, artikelen 10.01 en 10.02
standing: statutory
in_force: {from: 1995-01-01, until: 2018-10-06}  # the start is assumed from the year of the Regulations
# An ENI number, a permitted draught or a stopping trial shows that a craft of another type is for inland waters.
applies: >-
  vessel.type in ["inland_cargo", "inland_tanker", "inland_barge", "inland_passenger", "floating_equipment"]
  or (vessel.type == "inland_convoy" and (submitted.stern_anchors or submitted.first_stern_anchor))
  or (vessel.type in ["tug", "sailing", "other"]
  and (given(vessel.eni_number) or submitted.permitted_draught or submitted.stopping_trials))
runs_with: [first_bow_anchor, second_bow_anchor, stern_anchors, first_stern_anchor, second_stern_anchor, bow_anchor_type,
  stern_anchor_type, bow_chain_length, bow_chain_strength, stern_chain_length, stern_chain_strength, swivel_strength,
  first_line, second_line, third_line, line_strength, towline_length, towline_strength]
internal: [long_vessel, least_share, cable_factor, special_anchor, chain_factor, carries_cargo, carries_passengers,
  said_to_push, is_pusher, by_deadweight, tonnage, pushes, convoy_mass, needs_stern_anchor, prescribed_bow_mass,
  least_bow_mass, least_stern_mass, each_stern_anchor, may_split, stern_mass, heavier_stern_anchor, has_chains,
  bow_chain_mass, bow_chain_load, stern_pair, stern_chain_mass, stern_chain_load, stops_downstream, swivel_load,
  has_lines, longest_line, box_volume, line_load, tows]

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
  first_stern_anchor:
    unit: kg
    may_be_none: true
    title: {en: Mass of the first stern anchor, nl: Massa van het eerste hekanker}
  second_stern_anchor:
    unit: kg
    may_be_none: true
    title: {en: Mass of the second stern anchor, nl: Massa van het tweede hekanker}
  bow_anchor_type:
    choices: &types [ordinary, vicinay_ac_14, ha_du, dhone_spezial, shi_st, shi_fb, klinsmann, pool_1, stockes, pool_2,
      vicinay_3, schmitt_hhp, hyt_12, vicinay_1, vicinay_2, de_biesbosch_danforth, vicinay_danforth, dhone_danforth, ha_du_power]
    title: {en: Type of the bow anchors, nl: Type van de boegankers}
  stern_anchor_type:
    choices: *types
    title: {en: Type of the stern anchors, nl: Type van de hekankers}
  centreline_hawse:
    type: yes_no
    title: {en: A single bow anchor in a hawse on the centre plane, nl: Eén boeganker in een kluis in hart schip}
  frontal_windage:
    unit: m2
    min: 1 m2
    title: {en: "Frontal windage, for service below Rhine km 855", nl: "Frontaal windoppervlak, voor de vaart beneden Rijnkilometer 855"}
  pusher:
    type: yes_no
    title: {en: A pusher, nl: Een duwboot}
  convoy_length:
    unit: m
    min: 0.1 m
    title: {en: Length of the largest convoy, nl: Lengte van het grootste samenstel}
  convoy_breadth:
    unit: m
    min: 0.1 m
    title: {en: Breadth of that convoy, nl: Breedte van dat samenstel}
  convoy_draught:
    unit: m
    min: 0.1 m
    title: {en: Draught of that convoy, nl: Diepgang van dat samenstel}
  convoy_deadweight:
    unit: t
    title: {en: Deadweight of that convoy, nl: Laadvermogen van dat samenstel}
  bow_chain_length:
    unit: m
    min: 1 m
    max: 300 m
    title: {en: Shortest bow chain, nl: Kortste boegankerketting}
  bow_chain_strength:
    unit: kN
    min: 1 kN
    title: {en: Least breaking load of a bow chain, nl: Kleinste breeksterkte van een boegankerketting}
  stern_chain_length:
    unit: m
    min: 1 m
    max: 300 m
    title: {en: Shortest stern chain, nl: Kortste hekankerketting}
  stern_chain_strength:
    unit: kN
    min: 1 kN
    title: {en: Least breaking load of a stern chain, nl: Kleinste breeksterkte van een hekankerketting}
  bow_cable:
    type: yes_no
    title: {en: Cable in place of chain at the bow, nl: Kabel in plaats van ketting op het voorschip}
  stern_cable:
    type: yes_no
    title: {en: Cable in place of chain at the stern, nl: Kabel in plaats van ketting op het achterschip}
  swivel_strength:
    unit: kN
    min: 1 kN
    may_be_none: true
    title: {en: Least breaking load of a swivel, nl: Kleinste breeksterkte van een wartel}
  first_line:
    unit: m
    min: 1 m
    max: 400 m
    title: {en: Longest mooring line, nl: Langste meertros}
  second_line:
    unit: m
    min: 1 m
    max: 400 m
    title: {en: Second mooring line, nl: Tweede meertros}
  third_line:
    unit: m
    min: 1 m
    max: 400 m
    may_be_none: true
    title: {en: Third mooring line, nl: Derde meertros}
  line_strength:
    unit: kN
    min: 1 kN
    title: {en: Least breaking load of a mooring line, nl: Kleinste breeksterkte van een meertros}
  towline_length:
    unit: m
    min: 1 m
    max: 600 m
    title: {en: Shortest towline, nl: Kortste sleeptros}
  towline_strength:
    unit: kN
    min: 1 kN
    title: {en: Least breaking load of a towline, nl: Kleinste breeksterkte van een sleeptros}

parameters:
  long_vessel:
    value: 86 m
    provenance: read
    title: {en: Length over which the stern anchors are heavier, nl: Lengte waarboven de hekankers zwaarder zijn}
  least_share:
    value: 45 %
    provenance: read
    title: {en: Least share of the lighter of two anchors, nl: Kleinste aandeel van het lichtste van twee ankers}
  cable_factor:
    value: 1.2
    provenance: read
    title: {en: Length of a cable over that of a chain, nl: Lengte van een kabel gedeeld door die van een ketting}
  lightest_stern_anchor:
    value: 150 kg
    provenance: read
    title: {en: Mass under which no stern anchor is needed, nl: Massa waaronder geen hekanker nodig is}

tables:
  special_anchor:
    title: {en: Less mass for an approved special anchor, nl: Massavermindering voor een goedgekeurd speciaal anker}
    provenance: secondary
    keys: {ordinary: 0 %, vicinay_ac_14: 25 %, ha_du: 30 %, dhone_spezial: 30 %, shi_st: 30 %, shi_fb: 30 %, klinsmann: 30 %,
           pool_1: 35 %, stockes: 35 %, pool_2: 40 %, vicinay_3: 40 %, schmitt_hhp: 40 %, hyt_12: 40 %, vicinay_1: 45 %,
           vicinay_2: 45 %, de_biesbosch_danforth: 50 %, vicinay_danforth: 50 %, dhone_danforth: 50 %, ha_du_power: 50 %}
  chain_factor:
    title: {en: Breaking load of a chain for each kg of anchor, nl: Breeksterkte van een ketting per kg anker}
    provenance: read
    ends: hold
    points: {500 kg: 0.35 kN/kg, 2000 kg: 0.25 kN/kg}

let:
  # The Regulations' L is the hull's greatest length.
  hull_length:
    title: {en: Length L, nl: Lengte L}
    value: if given(vessel.length_overall) then vessel.length_overall else vessel.length
  pushed_barge:
    title: {en: A pushed barge, nl: Een duwbak}
    value: vessel.type == "inland_barge"
  carries_cargo:
    title: {en: Built to carry cargo, nl: Bestemd voor het vervoer van goederen}
    value: >-
      vessel.type not in ["inland_passenger", "floating_equipment", "tug", "sailing"]
      and (vessel.type != "other" or given(vessel.max_deadweight))
  carries_passengers:
    title: {en: Taken for a passenger vessel, nl: Als passagiersschip beschouwd}
    value: vessel.type in ["inland_passenger", "sailing"]
  said_to_push:
    title: {en: Declared to be a pusher, nl: Als duwboot opgegeven}
    value: given(declared.pusher) and declared.pusher
  # Neither has bow anchors of its own to judge. Any other craft that pushes keeps them.
  is_pusher:
    title: {en: A pusher or a convoy as a whole, nl: Een duwboot of een samenstel als geheel}
    value: vessel.type == "inland_convoy" or (said_to_push and vessel.type in ["tug", "other"] and not carries_cargo)
  # Ours: a deadweight does not show that a craft of type `other` is a cargo vessel, so it takes the greater figure.
  by_deadweight:
    title: {en: Coefficient c follows from the deadweight, nl: Coëfficiënt c volgt uit het laadvermogen}
    value: carries_cargo and vessel.type != "other"
  tonnage:
    title: {en: Deadweight or displacement, nl: Laadvermogen of waterverplaatsing}
    value: if by_deadweight then vessel.max_deadweight else vessel.max_displacement * 1 t/m3
  c:
    title: {en: Coefficient c, nl: Ervaringscoëfficiënt c}
    unit: kg/m2
    value: >-
      if tonnage <= 400 t then 45 kg/m2
      else if tonnage <= 650 t then 55 kg/m2
      else if tonnage <= 1000 t then 65 kg/m2
      else 70 kg/m2
  k:
    title: {en: Coefficient k, nl: Coëfficiënt k}
    unit: kg/m2
    value: if pushed_barge then c else c * sqrt(hull_length / (8 * vessel.breadth))
  required_bow_mass:
    title: {en: Required mass of the bow anchors P, nl: Vereiste massa van de boegankers P}
    unit: kg
    value: >-
      k * vessel.breadth * declared.permitted_draught
      + (if carries_passengers and given(declared.frontal_windage) then 4 kg/m2 * declared.frontal_windage else 0)
  pushes:
    title: {en: Propels a convoy, nl: Beweegt een samenstel voort}
    value: >-
      submitted.convoy_length or submitted.convoy_breadth or submitted.convoy_draught or submitted.convoy_deadweight
      or (said_to_push and vessel.type != "inland_convoy")
  convoy_mass:
    title: {en: P of the largest convoy, nl: P van het grootste samenstel}
    unit: kg
    value: >-
      (if declared.convoy_deadweight <= 400 t then 45 kg/m2
      else if declared.convoy_deadweight <= 650 t then 55 kg/m2
      else if declared.convoy_deadweight <= 1000 t then 65 kg/m2 else 70 kg/m2)
      * sqrt(declared.convoy_length / (8 * declared.convoy_breadth)) * declared.convoy_breadth * declared.convoy_draught
  # Ours: a convoy of over 86 m is taken to go downstream.
  required_stern_mass:
    title: {en: Required mass of the stern anchors, nl: Vereiste massa van de hekankers}
    unit: kg
    value: >-
      max((if pushed_barge or (is_pusher and pushes) then 0 kg
      else if hull_length > long_vessel then 50 % * required_bow_mass
      else if carries_cargo then 25 % * required_bow_mass else 0 kg),
      (if pushes then (if declared.convoy_length > long_vessel then 50 % else 25 %) * convoy_mass else none))
  # The exemption for a light anchor belongs to the vessel alone, not to a convoy.
  needs_stern_anchor:
    title: {en: Needs a stern anchor, nl: Heeft een hekanker nodig}
    value: not pushed_barge and (pushes or is_pusher or required_stern_mass >= lightest_stern_anchor)
  prescribed_bow_mass:
    title: {en: P for this number of anchors, nl: P bij dit aantal ankers}
    unit: kg
    value: >-
      required_bow_mass * (if given(declared.centreline_hawse) and declared.centreline_hawse
      and not exists(declared.second_bow_anchor) then 85 % else 1)
  least_bow_mass:
    title: {en: Least mass of the bow anchors of this type, nl: Kleinste massa van de boegankers van dit type}
    unit: kg
    value: >-
      prescribed_bow_mass * (1 - (if given(declared.bow_anchor_type) then special_anchor(declared.bow_anchor_type) else 0))
  least_stern_mass:
    title: {en: Least mass of the stern anchors of this type, nl: Kleinste massa van de hekankers van dit type}
    unit: kg
    value: >-
      required_stern_mass
      * (1 - (if given(declared.stern_anchor_type) then special_anchor(declared.stern_anchor_type) else 0))
  bow_mass:
    title: {en: Mass of the bow anchors, nl: Massa van de boegankers}
    unit: kg
    value: declared.first_bow_anchor + max(0, declared.second_bow_anchor)
  each_stern_anchor:
    title: {en: Each stern anchor is stated, nl: Elk hekanker is opgegeven}
    value: submitted.first_stern_anchor or submitted.second_stern_anchor
  may_split:
    title: {en: May have two stern anchors, nl: Mag twee hekankers hebben}
    value: is_pusher or hull_length > long_vessel
  stern_mass:
    title: {en: Mass of the stern anchors, nl: Massa van de hekankers}
    unit: kg
    value: >-
      if each_stern_anchor then max(0, declared.first_stern_anchor) + max(0, declared.second_stern_anchor)
      else declared.stern_anchors
  heavier_stern_anchor:
    title: {en: Mass of the heavier stern anchor, nl: Massa van het zwaarste hekanker}
    unit: kg
    value: >-
      if each_stern_anchor then max(0, declared.first_stern_anchor, declared.second_stern_anchor)
      else max(0, declared.stern_anchors)

  has_chains:
    title: {en: With chains to judge, nl: Met te beoordelen kettingen}
    value: >-
      submitted.bow_chain_length or submitted.bow_chain_strength or submitted.stern_chain_length
      or submitted.stern_chain_strength or submitted.swivel_strength
  # The heavier anchor's share of the prescribed mass, before any reduction for its type; or its own mass if greater.
  bow_chain_mass:
    title: {en: Anchor mass P′ for a bow chain, nl: Ankermassa P′ voor een boegankerketting}
    unit: kg
    value: max(declared.first_bow_anchor, declared.second_bow_anchor) * max(1, prescribed_bow_mass / bow_mass)
  bow_chain_load:
    title: {en: Breaking load R at the bow, nl: Breeksterkte R op het voorschip}
    value: chain_factor(bow_chain_mass) * bow_chain_mass
  # A spare anchor takes no share of the prescribed mass.
  stern_pair:
    title: {en: Two stern anchors share the mass, nl: Twee hekankers delen de massa}
    value: each_stern_anchor and may_split and stern_mass - heavier_stern_anchor >= least_share * least_stern_mass
  stern_chain_mass:
    title: {en: Anchor mass P′ for a stern chain, nl: Ankermassa P′ voor een hekankerketting}
    unit: kg
    value: max(heavier_stern_anchor, required_stern_mass * (if stern_pair then heavier_stern_anchor / stern_mass else 1))
  stern_chain_load:
    title: {en: Breaking load R at the stern, nl: Breeksterkte R op het achterschip}
    value: chain_factor(stern_chain_mass) * stern_chain_mass
  # Ours: over 86 m by 22.90 m, a vessel or convoy must be able to stop facing downstream (5.07).
  stops_downstream:
    title: {en: Must be able to stop facing downstream, nl: Moet kop voor kunnen stilhouden}
    value: >-
      max(hull_length, (if pushes then declared.convoy_length else none)) > long_vessel
      or max(vessel.breadth, (if pushes then declared.convoy_breadth else none)) > 22.90 m
  swivel_load:
    title: {en: Least breaking load of a swivel, nl: Kleinste breeksterkte van een wartel}
    value: 1.2 * max((if is_pusher then 0 kN else bow_chain_load), (if needs_stern_anchor then stern_chain_load else 0 kN))
  has_lines:
    title: {en: With mooring lines to judge, nl: Met te beoordelen meertrossen}
    value: submitted.first_line or submitted.second_line or submitted.third_line or submitted.line_strength
  longest_line:
    title: {en: Least length of the first mooring line, nl: Kleinste lengte van de eerste meertros}
    value: min(hull_length + 20 m, 100 m)
  box_volume:
    title: {en: L × B × T, nl: L × B × T}
    value: hull_length * vessel.breadth * declared.permitted_draught
  line_load:
    title: {en: Least breaking load of a mooring line, nl: Kleinste breeksterkte van een meertros}
    value: if box_volume <= 1000 m3 then 60 kN + 0.1 kN/m3 * box_volume else 150 kN + 0.01 kN/m3 * box_volume
  tows:
    title: {en: With towlines to judge, nl: Met te beoordelen sleeptrossen}
    value: submitted.towline_length or submitted.towline_strength

preconditions:
  - id: draught
    title: {en: Deadweight against a box of that draught, nl: Laadvermogen tegenover een bak met die diepgang}
    provenance: ours
    applies: not is_pusher or carries_cargo
    value: tonnage
    at_most: box_volume * 1 t/m3
    remedy:
      en: The vessel cannot carry that at its permitted draught. Check both.
      nl: Dat kan het schip bij de toegelaten diepgang niet dragen. Controleer beide.
  # In a box of up to 400 m3, no displacement can change c.
  - id: displacement-plausible
    title: {en: Displacement against that box, nl: Waterverplaatsing tegenover die bak}
    provenance: ours
    applies: not by_deadweight and not is_pusher and box_volume > 400 m3
    value: vessel.max_displacement
    at_least: 30 % * box_volume
    remedy:
      en: Check vessel.max_displacement and the permitted draught.
      nl: Controleer vessel.max_displacement en de toegelaten diepgang.
  - id: convoy-plausible
    title: {en: A convoy that fits the vessel and its own size, nl: Een samenstel dat bij het schip en zijn eigen afmetingen past}
    provenance: ours
    applies: pushes
    require: >-
      declared.convoy_length >= hull_length and declared.convoy_breadth >= vessel.breadth
      and ((is_pusher and not carries_cargo) or declared.convoy_draught >= declared.permitted_draught)
      and (not carries_cargo or declared.convoy_deadweight >= vessel.max_deadweight)
      and declared.convoy_deadweight <= 1 t/m3 * declared.convoy_length * declared.convoy_breadth * declared.convoy_draught
      and declared.convoy_deadweight >= 0.35 t/m3 * declared.convoy_length * declared.convoy_breadth * declared.convoy_draught
    remedy:
      en: Give the size and the deadweight of the whole convoy, with the vessel itself.
      nl: Geef de afmetingen en het laadvermogen van het hele samenstel op, met het schip zelf.
  - id: windage-plausible
    title: {en: Frontal windage against the breadth, nl: Frontaal windoppervlak tegenover de breedte}
    provenance: ours
    applies: given(declared.frontal_windage)
    value: declared.frontal_windage
    at_least: 1.5 m * vessel.breadth
    remedy:
      en: Check frontal_windage.
      nl: Controleer frontal_windage.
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
    applies: (is_pusher or given(bow_mass)) and given(stern_mass) and exists(stern_mass)
    value: stern_mass
    at_most: max(3 * required_stern_mass, (if is_pusher then none else 150 % * max(bow_mass, required_bow_mass)))
    checks: [stern-anchors]
    remedy: *slipped
  - id: stern-anchors-agree
    title: {en: Each stern anchor against their total, nl: Elk hekanker tegenover hun totaal}
    provenance: ours
    applies: each_stern_anchor and given(declared.stern_anchors)
    value: abs(stern_mass - max(0, declared.stern_anchors))
    unit: kg
    at_most: 1 kg
    remedy:
      en: Correct stern_anchors, or leave it out.
      nl: Verbeter stern_anchors of laat het weg.
  - id: chains-plausible
    title: {en: Chains of a plausible strength, nl: Kettingen van aannemelijke sterkte}
    provenance: ours
    applies: has_chains
    require: >-
      not (given(declared.bow_chain_strength) and declared.bow_chain_strength > 5 * bow_chain_load)
      and not (needs_stern_anchor and given(declared.stern_chain_strength) and declared.stern_chain_strength > 5 * stern_chain_load)
    checks: [bow-chain-strength, stern-chain-strength]
    remedy:
      en: Check the breaking loads for a slipped digit.
      nl: Controleer de breeksterkten op een verschoven komma.
  - id: swivels-plausible
    title: {en: Swivels against the chains, nl: Wartels tegenover de kettingen}
    provenance: ours
    applies: given(declared.swivel_strength) and exists(declared.swivel_strength)
    value: declared.swivel_strength
    at_most: 5 * swivel_load
    checks: [swivel-strength]
    remedy: {en: Check swivel_strength for a slipped digit., nl: Controleer swivel_strength op een verschoven komma.}
  - id: towlines-plausible
    title: {en: Towlines against the power, nl: Sleeptrossen tegenover het vermogen}
    provenance: ours
    applies: given(declared.towline_strength)
    value: declared.towline_strength
    at_most: 2 kN/kW * vessel.power
    checks: [towline-strength]
    remedy: {en: Check towline_strength for a slipped digit., nl: Controleer towline_strength op een verschoven komma.}
  - id: lines-plausible
    title: {en: Mooring lines of a plausible strength, nl: Meertrossen van aannemelijke sterkte}
    provenance: ours
    applies: given(declared.line_strength)
    value: declared.line_strength
    at_most: 5 * line_load
    checks: [line-strength]
    remedy:
      en: Check line_strength for a slipped digit.
      nl: Controleer line_strength op een verschoven komma.

checks:
  - id: bow-anchors
    title: {en: Bow anchors together, nl: Boegankers samen}
    cite: "10.01"
    provenance: read
    applies: not is_pusher
    value: bow_mass
    at_least: least_bow_mass
  - id: lighter-bow-anchor
    title: {en: The lighter of two bow anchors, nl: Het lichtste van twee boegankers}
    cite: "10.01"
    provenance: read
    applies: not is_pusher and exists(declared.second_bow_anchor)
    value: min(declared.first_bow_anchor, declared.second_bow_anchor)
    unit: kg
    at_least: least_share * least_bow_mass
  - id: stern-anchors
    title: {en: Stern anchors together, nl: Hekankers samen}
    cite: "10.01"
    provenance: read
    applies: needs_stern_anchor
    value: stern_mass
    at_least: least_stern_mass
    if_none: {en: This vessel needs a stern anchor., nl: Dit schip heeft een hekanker nodig.}
  - id: one-stern-anchor
    title: {en: The one stern anchor, nl: Het ene hekanker}
    cite: "10.01"
    provenance: read
    applies: needs_stern_anchor and each_stern_anchor and not may_split
    value: heavier_stern_anchor
    at_least: least_stern_mass
    remedy:
      en: Only a pusher or a vessel of over {long_vessel} may divide that mass over two.
      nl: Alleen een duwboot of een schip van meer dan {long_vessel} mag die massa over twee ankers verdelen.
  # One that has the whole mass needs no second.
  - id: lighter-stern-anchor
    title: {en: The lighter of two stern anchors, nl: Het lichtste van twee hekankers}
    cite: "10.01"
    provenance: read
    applies: needs_stern_anchor and each_stern_anchor and may_split and heavier_stern_anchor < least_stern_mass
    value: stern_mass - heavier_stern_anchor
    at_least: least_share * least_stern_mass
    unit: kg
  - id: bow-chain-length
    title: {en: Length of each bow chain, nl: Lengte van elke boegankerketting}
    cite: "10.01"
    provenance: read
    applies: has_chains and not is_pusher
    value: declared.bow_chain_length
    at_least: >-
      max(40 m, min(hull_length + 10 m, 60 m))
      * (if given(declared.bow_cable) and declared.bow_cable then cable_factor else 1)
  - id: bow-chain-strength
    title: {en: Breaking load of each bow chain, nl: Breeksterkte van elke boegankerketting}
    cite: "10.01"
    provenance: read
    applies: has_chains and not is_pusher
    value: declared.bow_chain_strength
    at_least: bow_chain_load
  - id: stern-chain-length
    title: {en: Length of each stern chain, nl: Lengte van elke hekankerketting}
    cite: "10.01"
    provenance: read
    applies: has_chains and needs_stern_anchor
    value: declared.stern_chain_length
    at_least: >-
      (if stops_downstream then 60 m else 40 m)
      * (if given(declared.stern_cable) and declared.stern_cable then cable_factor else 1)
  - id: stern-chain-strength
    title: {en: Breaking load of each stern chain, nl: Breeksterkte van elke hekankerketting}
    cite: "10.01"
    provenance: read
    applies: has_chains and needs_stern_anchor
    value: declared.stern_chain_strength
    at_least: stern_chain_load
  - id: swivel-strength
    title: {en: Breaking load of each swivel, nl: Breeksterkte van elke wartel}
    cite: "10.01"
    provenance: read
    applies: given(declared.swivel_strength) and exists(declared.swivel_strength)
    value: declared.swivel_strength
    at_least: swivel_load
  - id: first-line
    title: {en: Length of the first mooring line, nl: Lengte van de eerste meertros}
    cite: "10.02(2)"
    provenance: read
    applies: has_lines
    value: declared.first_line
    at_least: longest_line
  - id: second-line
    title: {en: Length of the second mooring line, nl: Lengte van de tweede meertros}
    cite: "10.02(2)"
    provenance: read
    applies: has_lines
    value: declared.second_line
    at_least: 2 / 3 * longest_line
  - id: third-line
    title: {en: Length of the third mooring line, nl: Lengte van de derde meertros}
    cite: "10.02(2)"
    provenance: read
    applies: has_lines and hull_length >= 20 m
    value: declared.third_line
    at_least: longest_line / 3
    if_none:
      en: This vessel needs a third line.
      nl: Dit schip heeft een derde tros nodig.
  - id: line-strength
    title: {en: Breaking load of the mooring lines, nl: Breeksterkte van de meertrossen}
    cite: "10.02(2)"
    provenance: read
    applies: has_lines
    value: declared.line_strength
    at_least: line_load
  - id: towline-length
    title: {en: Length of each towline, nl: Lengte van elke sleeptros}
    cite: "10.02(2)"
    provenance: read
    applies: tows
    value: declared.towline_length
    at_least: 100 m
  - id: towline-strength
    title: {en: Breaking load of each towline, nl: Breeksterkte van elke sleeptros}
    cite: "10.02(2)"
    provenance: read
    applies: tows
    value: declared.towline_strength
    at_least: 1 kN/kW * vessel.power / (if vessel.type == "tug" and not is_pusher then 3 else 4)

not_assessed:
  - {id: chains, when: not has_chains, text: {en: Anchor chains, nl: Ankerkettingen}}
  - {id: lines, when: not has_lines, text: {en: Mooring lines, nl: Meertrossen}}
  - id: towlines
    when: vessel.type == "tug" and not is_pusher and not tows
    text: {en: Towlines, nl: Sleeptrossen}
  - id: bow-anchors
    when: vessel.type == "inland_convoy"
    text: {en: Bow anchors, nl: Boegankers}
    reason: {en: each craft of the convoy needs a record of its own, nl: elk vaartuig van het samenstel heeft een eigen dossier nodig}

restrictions:
  - id: no-convoy
    when: not pushed_barge and not is_pusher and not pushes
    text:
      en: These anchors are for the vessel alone. It is not to push or propel a convoy.
      nl: Deze ankers zijn voor het schip alleen. Het mag geen samenstel duwen of voortbewegen.
  - id: largest-convoy
    when: pushes
    text:
      en: >-
        Only in a convoy of at most {declared.convoy_length} by {declared.convoy_breadth}, with a draught of
        {declared.convoy_draught} and a deadweight of {declared.convoy_deadweight}.
      nl: >-
        Alleen in een samenstel van ten hoogste {declared.convoy_length} bij {declared.convoy_breadth}, met een diepgang
        van {declared.convoy_draught} en een laadvermogen van {declared.convoy_deadweight}.
  - id: above-855
    when: carries_passengers and not given(declared.frontal_windage)
    text:
      en: Only upstream of Rhine km 855.
      nl: Alleen bovenstrooms van Rijnkilometer 855.
  - id: single-stern-anchor
    when: needs_stern_anchor and not each_stern_anchor and not may_split
    text:
      en: Only with the stated mass at the stern in one anchor.
      nl: Alleen als de opgegeven massa op het achterschip één anker is.
  - id: stern-pair
    when: needs_stern_anchor and not each_stern_anchor and may_split
    text:
      en: Only with one stern anchor, or two of which the lighter has {least_share} of the required mass.
      nl: Alleen met één hekanker, of twee waarvan het lichtste {least_share} van de vereiste massa heeft.
  - id: anchor-gear
    text:
      en: Only with no anchor of cast iron, and a windlass for each of over 50 kg.
      nl: Alleen zonder ankers van gietijzer, en met een lier voor elk anker van meer dan 50 kg.
  - id: chain-not-cable
    when: >-
      has_chains and not (given(declared.bow_cable) and given(declared.swivel_strength) and
      (given(declared.stern_cable) or not needs_stern_anchor))
    text:
      en: Only with chain, and no cable or swivel but those that are declared.
      nl: Alleen met ketting, en zonder andere kabel of wartel dan is opgegeven.
  - id: greatest-length
    when: not pushed_barge and given(vessel.length) and not given(vessel.length_overall)
    text:
      en: Only if {vessel.length} is the hull's greatest length.
      nl: Alleen als {vessel.length} de grootste lengte van de romp is.
