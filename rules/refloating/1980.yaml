format: keelmark-rules/1
id: refloating
edition: "1980"
title: {en: Swinging off on own power, nl: Vlotkomen op eigen kracht}
source:
  en: A consulting engineer's account of a grounding in the Western Scheldt in July 1980
  nl: Verslag van een raadgevend ingenieur over een stranding op de Westerschelde in juli 1980
standing: advisory
in_force: {from: 1980-07-01}  # the day is assumed
applies: submitted.refloating_plans
for_each: refloating_plan
internal: [steepest_chain, tug_pull, turning_force, chain_needed, pull_needed]

parameters:
  thrust_factor:
    value: 50 kgf
    provenance: read
    title: {en: "Thrust factor K, rudder hard over", nl: "Stuwkrachtfactor K, roer aan boord"}
  bollard_factor:
    value: 75 kgf
    provenance: read
    title: {en: "Thrust factor K, rudder amidships", nl: "Stuwkrachtfactor K, roer midscheeps"}
  rudder_share: {value: 0.5, provenance: read, title: {en: Rudder force over thrust, nl: Roerkracht gedeeld door stuwkracht}}
  half_density: {value: 52.2 kgf.s2/m4, provenance: read, title: {en: Half the density of water, nl: Halve dichtheid van water}}
  steepest_chain: {value: 0.25, provenance: read, title: {en: Steepest slope of the chain, nl: Grootste helling van de ketting}}

tables:
  # The account gives 0.50 for deep water but no depth for it, so the last value is held.
  drag_by_depth:
    title: {en: Drag across by water depth over draught, nl: Dwarsweerstand naar waterdiepte gedeeld door diepgang}
    provenance: read
    ends: hold
    points: {1: 4.00, 2: 1.60, 4: 0.80, 6: 0.55}

let:
  disc_area:
    title: {en: Propeller disc area O, nl: Schroefschijfoppervlak O}
    value: (180 deg / 1 rad) / 4 * refloating_plan.propeller_diameter ^ 2
  loading:
    title: (P²·O)^(1/3)
    value: ((refloating_plan.power / 1 pk) ^ 2 * disc_area / 1 m2) ^ (1 / 3)
  thrust:
    title: {en: "Thrust, rudder amidships", nl: "Stuwkracht, roer midscheeps"}
    value: bollard_factor * loading
    unit: tf
  swing_thrust:
    title: {en: "Thrust Ks, rudder hard over", nl: "Stuwkracht Ks, roer aan boord"}
    value: thrust_factor * loading
    unit: tf
  rudder_force:
    title: {en: Rudder force KR, nl: Roerkracht KR}
    value: rudder_share * swing_thrust
    unit: tf
  tug_pull:
    title: {en: Pull of the tugs, nl: Trekkracht van de sleepboten}
    value: if given(refloating_plan.tug_pull) then refloating_plan.tug_pull else 0 tf
    unit: tf
  # Ours: the tugs pull square across her, to the side that the rudder pushes her. The hawse is at the fore end.
  turning_force:
    title: {en: "Rudder and tugs, as one force at the stern", nl: "Roer en sleepboten, als één kracht op het achterschip"}
    value: >-
      if tug_pull > 0 then rudder_force + tug_pull * (1 - refloating_plan.tug_position / vessel.length)
      else rudder_force
    unit: tf
  transverse_drag:
    title: {en: Drag coefficient across, nl: Weerstandscoëfficiënt dwars}
    value: >-
      if not given(refloating_plan.water_depth) then refloating_plan.transverse_drag
      else max(drag_by_depth(refloating_plan.water_depth / refloating_plan.draught),
      (if given(refloating_plan.transverse_drag) then refloating_plan.transverse_drag else none))
  along:
    title: {en: Current force head on over v², nl: Stroomkracht op de kop gedeeld door v²}
    value: half_density * refloating_plan.longitudinal_drag * vessel.breadth * refloating_plan.draught
    unit: tf.s2/m2
  across:
    title: {en: Current force abeam over v², nl: Stroomkracht dwars gedeeld door v²}
    value: half_density * transverse_drag * vessel.length * refloating_plan.draught
    unit: tf.s2/m2
  heading:
    title: {en: Angle to the current U, nl: Hoek met de stroom U}
    value: >-
      swing_heading(swing_thrust, turning_force, along * refloating_plan.current ^ 2, across * refloating_plan.current ^ 2,
      vessel.length, refloating_plan.hawse_offset)
  along_force:
    title: {en: Current force along KWL, nl: Stroomkracht langs KWL}
    value: along * refloating_plan.current ^ 2 * cos(heading)
    unit: tf
  side_force:
    title: {en: Current force across KWT, nl: Stroomkracht dwars KWT}
    value: across * refloating_plan.current ^ 2 * abs(sin(heading)) ^ 1.5
    unit: tf
  anchor_x:
    title: {en: Anchor force along the current, nl: Ankerkracht in de stroomrichting}
    value: (along_force - swing_thrust) * cos(heading) + (side_force - rudder_force - tug_pull) * sin(heading)
    unit: tf
  anchor_y:
    title: {en: Anchor force across the current, nl: Ankerkracht dwars op de stroom}
    value: (swing_thrust - along_force) * sin(heading) + (side_force - rudder_force - tug_pull) * cos(heading)
    unit: tf
  anchor_force:
    title: {en: Anchor force, nl: Ankerkracht}
    value: sqrt(anchor_x ^ 2 + anchor_y ^ 2)
    unit: tf
  chain_angle:
    title: {en: Angle between chain and ship, nl: Hoek tussen ketting en schip}
    value: heading + atan2(anchor_y, anchor_x)
  limiting_current:
    title: {en: Current under which the ship swings right round, nl: Stroom waaronder het schip geheel rondzwaait}
    value: swing_current(swing_thrust, turning_force, along, across, vessel.length, refloating_plan.hawse_offset)
  chain_slope:
    title: {en: "Slope of the taut chain, rise over run", nl: "Helling van de gespannen ketting, hoogte gedeeld door afstand"}
    value: >-
      if refloating_plan.chain_length > refloating_plan.hawse_height
      then refloating_plan.hawse_height / sqrt(refloating_plan.chain_length ^ 2 - refloating_plan.hawse_height ^ 2)
      else none
  chain_needed:
    title: {en: Length of chain that is needed, nl: Benodigde lengte van de ketting}
    value: refloating_plan.hawse_height * sqrt(1 + 1 / steepest_chain ^ 2)
  # Ours: the tugs overcome the friction and the current abeam. Her own propeller is not counted.
  pull_needed:
    title: {en: Pull that takes her off the ground, nl: Trekkracht die het schip lostrekt}
    value: >-
      refloating_plan.ground_friction * refloating_plan.ground_reaction * (1 tf / 1 t)
      + across * refloating_plan.high_water_current ^ 2
    unit: tf

checks:
  - id: high-water-current
    title: {en: Current at high water, nl: Stroom bij hoogwater}
    cite: "Berekening van het manoeuver 3"
    provenance: read
    value: refloating_plan.high_water_current
    at_most: limiting_current
    exclusive: true
  - id: chain-slope
    title: {en: Slope of the chain, nl: Helling van de ketting}
    cite: "Besluit 6"
    provenance: read
    value: chain_slope
    at_most: steepest_chain
    remedy: {en: "Pay out {chain_needed} or more.", nl: "Steek ten minste {chain_needed}."}
    if_none: {en: The chain does not reach the bed., nl: De ketting reikt niet tot de bodem.}
  - id: pull-off
    title: {en: Pull of the tugs, nl: Trekkracht van de sleepboten}
    provenance: ours
    applies: >-
      (given(refloating_plan.ground_reaction) or given(refloating_plan.ground_friction))
      and refloating_plan.ground_reaction > 0
    value: tug_pull
    unit: tf
    at_least: pull_needed

restrictions:
  - id: tugs
    when: tug_pull > 0
    text:
      en: Only with tugs that pull {tug_pull} square across her, at x = {refloating_plan.tug_position}.
      nl: Alleen met sleepboten die {tug_pull} dwars op het schip trekken, bij x = {refloating_plan.tug_position}.
  - id: reaction
    when: given(refloating_plan.ground_reaction) and refloating_plan.ground_reaction > 0
    text:
      en: >-
        Only if at most {refloating_plan.ground_reaction} rests on the ground at high water, with a friction of at most
        {refloating_plan.ground_friction}.
      nl: >-
        Alleen als bij hoogwater ten hoogste {refloating_plan.ground_reaction} op de bodem rust, met een wrijving van ten
        hoogste {refloating_plan.ground_friction}.
  - id: afloat
    when: not (given(refloating_plan.ground_reaction) and refloating_plan.ground_reaction > 0)
    text: {en: Only if she floats at high water., nl: Alleen als het schip bij hoogwater drijft.}

notes:
  - id: own-drag
    when: given(refloating_plan.transverse_drag) and given(refloating_plan.water_depth)
    text:
      en: Of the declared drag coefficient and the one that the water depth gives, the greater is used, {transverse_drag}.
      nl: Van de opgegeven weerstandscoëfficiënt en die volgens de waterdiepte is de grootste gebruikt, {transverse_drag}.
  - id: downstream-anchor
    when: refloating_plan.hawse_offset < 0
    text:
      en: The chain of a downstream anchor runs under the hull, and can damage it.
      nl: De ketting van een anker aan de stroomafwaartse zijde loopt onder het schip door en kan het beschadigen.
  - id: swings-round
    when: known(heading) and not exists(heading)
    text:
      en: At {refloating_plan.current} there is no equilibrium; the ship swings right round.
      nl: Bij {refloating_plan.current} is er geen evenwicht; het schip zwaait geheel rond.

charts:
  - title: {en: Heading by current, nl: Hoek met de stroom naar stroomsnelheid}
    plot: heading
    against: refloating_plan.current
    from: 1.001 * limiting_current
    to: 2 * limiting_current
    marks: &currents
      - {label: {en: high water, nl: hoogwater}, at: refloating_plan.high_water_current}
      - {label: {en: limit, nl: grens}, at: limiting_current}
  - title: {en: Anchor force by current, nl: Ankerkracht naar stroomsnelheid}
    plot: anchor_force
    against: refloating_plan.current
    from: 1.001 * limiting_current
    to: 2 * limiting_current
    marks: *currents
