# ES-TRIN's own text was not available. The figures are those of the text that it replaced, and await comparison with
# edition 2025/1.
format: keelmark-rules/1
id: es-trin-passenger
edition: "2017"
title: {en: Stability and freeboard of passenger vessels, nl: Stabiliteit en vrijboord van passagiersschepen}
source:
  en: ES-TRIN, editions 2017/1 to 2023/1, articles 19.03 to 19.05
  nl: ES-TRIN, edities 2017/1 tot en met 2023/1, artikelen 19.03 tot en met 19.05
standing: statutory
in_force: {from: 2018-10-07, until: 2025-12-31}
applies: vessel.type == "inland_passenger"
runs_with: [passengers, passenger_service, top_speed, crowding_areas, turning_moment, muster_areas, berths, bulkhead_deck]
for_each: condition

inputs:
  passengers:
    type: count
    title: {en: Number of passengers, nl: Aantal passagiers}
  passenger_service:
    choices: [day_trip, cabin]
    title: {en: Service, nl: Soort vaart}
  top_speed:
    unit: km/h
    min: 0.1 km/h
    title: {en: Top speed through the water, nl: Hoogste snelheid door het water}
  crowding_areas:
    title: {en: Decks on which the crowd gathers to one side, nl: Dekken waarop de personen zich aan één zijde verzamelen}
    columns:
      area: {unit: m2, min: 0.1 m2, title: {en: Area, nl: Oppervlak}}
      off_centre: {unit: m, title: {en: Centre towards that side, nl: Zwaartepunt naar die zijde}}
      fixed_seats: {type: yes_no, title: {en: Fixed seats, nl: Vaste zitplaatsen}}
  turning_moment:
    unit: kN.m
    min: 0 kN.m
    title: {en: Heeling moment in a turn from tests, nl: Kenterend moment in de draaicirkel uit proeven}
  bulkhead_deck:
    type: yes_no
    title: {en: With a bulkhead deck, nl: Met een schottendek}
  muster_areas:
    title: {en: Muster areas, nl: Verzamelplaatsen}
    columns:
      area: {unit: m2, min: 0.1 m2, title: {en: Area, nl: Oppervlak}}
  berths:
    type: count
    title: {en: Berths for passengers, nl: Slaapplaatsen voor passagiers}

parameters:
  gravity:
    value: 9.81 m/s2
    provenance: predecessor
    title: {en: Acceleration of gravity g, nl: Valversnelling g}
  person_mass:
    value: 75 kg
    provenance: predecessor
    title: {en: Mass of a person, nl: Massa van een persoon}
  standing_density:
    value: 3.75
    provenance: predecessor
    title: {en: Persons on 1 m² of free deck, nl: Personen op 1 m² vrij dek}
  seat_area:
    value: 0.375 m2
    provenance: predecessor
    title: {en: "A fixed seat of 0.50 by 0.75 m", nl: "Een vaste zitplaats van 0,50 bij 0,75 m"}
  wind_pressure:
    value: 0.25 kN/m2
    provenance: predecessor
    title: {en: Wind pressure, nl: Winddruk}
  turning_coefficient:
    value: 0.45
    provenance: predecessor
    title: {en: Coefficient of the moment in a turn, nl: Coëfficiënt van het moment in de draaicirkel}
  heel_limit:
    value: 12 deg
    provenance: predecessor
    title: {en: Greatest heel, nl: Grootste helling}
  angle_margin:
    value: 3 deg
    provenance: predecessor
    title: {en: Least angle past that heel, nl: Kleinste hoek voorbij die helling}
  damage_end:
    value: 25 deg
    provenance: predecessor
    title: {en: Heel up to which a damaged vessel's levers count, nl: Helling tot waar de armen van een lek schip tellen}

tables:
  crowd_factor:
    title: {en: Persons for each passenger, nl: Personen per passagier}
    provenance: predecessor
    keys: {day_trip: 1.1, cabin: 1.5}
  muster_space:
    title: {en: Muster area for each passenger, nl: Verzamelplaats per passagier}
    provenance: predecessor
    keys: {day_trip: 0.35 m2, cabin: 0.45 m2}

# Ours: each lever is a moment over the weight, and stays the same as the vessel heels.
let:
  laden_displacement:
    title: {en: Heaviest condition that is judged with passengers, nl: Zwaarste toestand die met passagiers is beoordeeld}
    value: >-
      greatest_of(vessel.conditions,
      if given(row.prescribed) and row.prescribed in ["half_full", "unladen"] then none else row.displacement)
  # The condition with every tank half full is a check of GM alone. Ours: neither it nor the unladen one is judged
  # more lightly unless the record has a laden condition too.
  whole:
    title: {en: Judged by all criteria, nl: Aan alle criteria getoetst}
    value: not (given(condition.prescribed) and condition.prescribed == "half_full" and exists(laden_displacement))
  unladen:
    title: {en: Without passengers, nl: Zonder passagiers}
    value: >-
      given(condition.prescribed) and condition.prescribed == "unladen"
      and exists(laden_displacement) and condition.displacement < laden_displacement
  crowd:
    title: {en: Persons in the crowding areas, nl: Personen op de dekken aan één zijde}
    value: >-
      sum_of(declared.crowding_areas,
      if given(row.fixed_seats) and row.fixed_seats then row.area / seat_area else standing_density * row.area / 1 m2)
  crowding_moment:
    title: {en: Moment of crowding Mp, nl: Moment door personen Mp}
    value: >-
      if unladen then 0 kN.m else gravity * person_mass * (if given(declared.crowding_areas)
      then sum_of(declared.crowding_areas, row.off_centre
      * (if given(row.fixed_seats) and row.fixed_seats then row.area / seat_area else standing_density * row.area / 1 m2))
      else crowd_factor(declared.passenger_service) * declared.passengers * vessel.breadth / 2)
  wind_moment:
    title: {en: Moment of wind Mw, nl: Moment door wind Mw}
    value: wind_pressure * condition.windage_area * (condition.windage_height + condition.draught / 2)
  # Ours: of the formula and a moment from tests, the greater counts.
  turn_moment:
    title: {en: Moment in a turn Mdr, nl: Moment in de draaicirkel Mdr}
    value: >-
      max(turning_coefficient * (if given(condition.block_coefficient) then condition.block_coefficient else 1)
      * declared.top_speed ^ 2 * condition.displacement / condition.waterline_length
      * abs(condition.fluid_vcg - condition.draught / 2),
      (if given(declared.turning_moment) then declared.turning_moment else none))
  weight:
    title: {en: Weight of the vessel, nl: Gewicht van het schip}
    value: gravity * condition.displacement
  wind_lever:
    title: {en: Lever of crowding and wind, nl: Arm door personen en wind}
    value: (crowding_moment + wind_moment) / weight
  wind_angle:
    title: {en: Heel under crowding and wind, nl: Helling door personen en wind}
    value: rises_to(condition.gz_uncut, wind_lever, condition.equilibrium_angle)
  turn_lever:
    title: {en: Lever of crowding and turning, nl: Arm door personen en draaicirkel}
    value: (crowding_moment + turn_moment) / weight
  turn_angle:
    title: {en: Heel under crowding and turning, nl: Helling door personen en draaicirkel}
    value: rises_to(condition.gz_uncut, turn_lever, condition.equilibrium_angle)
  total_lever:
    title: {en: Lever of all three, nl: Arm door alle drie}
    value: (crowding_moment + wind_moment + turn_moment) / weight
  total_angle:
    title: {en: Heel under all three, nl: Helling door alle drie}
    value: rises_to(condition.gz_uncut, total_lever, condition.equilibrium_angle)
  moment_angle:
    title: {en: The greater heel φmom, nl: De grootste helling φmom}
    value: max(wind_angle, turn_angle)
  peak:
    title: {en: Heel at the greatest GZ φmax, nl: Helling bij de grootste GZ φmax}
    value: peak_angle(condition.gz_uncut)
  flooding:
    title: {en: Heel at which an opening that is not watertight dips φf, nl: Helling waarbij een niet waterdichte opening onderdompelt φf}
    value: min(condition.flooding_angle, condition.weathertight_angle)
  area_end:
    title: {en: End of the area, nl: Einde van het oppervlak}
    value: min(peak, flooding, 30 deg)
  # Ours: the side is taken to be upright.
  immersion:
    title: {en: Extra immersion of the side s, nl: Extra inzinking van de zijde s}
    value: vessel.breadth / 2 * tan(moment_angle)
  has_openings:
    title: {en: With openings that can flood, nl: Met openingen waardoor water binnen kan komen}
    value: exists(condition.residual_clearance)
  # Ours: a stated breadth counts as no less than that of the hull under water.
  ship_breadth:
    title: {en: Breadth B, nl: Breedte B}
    value: max(vessel.breadth, (if vessel.is_subdivided then vessel.immersed_breadth else none))
  one_compartment_length:
    title: {en: Length of a damage to one compartment, nl: Lengte van een lek in één compartiment}
    value: max(0.10 * vessel.longest_waterline, 4.00 m)
  two_compartment_length:
    title: {en: Length of a damage to two compartments, nl: Lengte van een lek in twee compartimenten}
    value: max(0.05 * vessel.longest_waterline, 2.25 m)
  # Article 19.15 waives this for small vessels. Its other way for those up to 25 m is not covered.
  two_compartments:
    title: {en: Must survive the loss of two compartments, nl: Moet het vollopen van twee compartimenten doorstaan}
    value: >-
      max(vessel.hull_length, (if given(vessel.length_overall) then vessel.length_overall else vessel.length))
      > 45 m or declared.passengers > 250
  crowded_heel:
    title: {en: Heel of the damaged vessel under crowding, nl: Helling van het lekke schip door personen}
    value: rises_to(damage.gz, damage.heeling_lever, damage.equilibrium_angle)

damages:
  provenance: predecessor
  conditions: whole
  # Only bulkheads that are further apart than the damage is long hold, hence the millimetre.
  breaches:
    - id: side-one
      title: {en: "Side, one compartment", nl: "Zijde, één compartiment"}
      cite: 19.03(7)–(13)
      provenance: predecessor
      through: side
      length: one_compartment_length
      width: ship_breadth / 5
      bulkheads_breached: 0
      bulkhead_spacing: one_compartment_length + 1 mm
      longest_step: 2.50 m
      ignores_bulkheads_within: ship_breadth / 3
    - id: bottom-one
      title: {en: "Bottom, one compartment", nl: "Bodem, één compartiment"}
      cite: 19.03(7)–(13)
      provenance: predecessor
      through: bottom
      length: one_compartment_length
      width: ship_breadth / 5
      height: 0.59 m
      bulkheads_breached: 0
      bulkhead_spacing: one_compartment_length + 1 mm
      longest_step: 2.50 m
      ignores_bulkheads_within: ship_breadth / 3
    - id: side-two
      title: {en: "Side, two compartments", nl: "Zijde, twee compartimenten"}
      cite: 19.03(7)–(13)
      provenance: predecessor
      when: two_compartments
      through: side
      length: two_compartment_length
      width: 0.59 m
    - id: bottom-two
      title: {en: "Bottom, two compartments", nl: "Bodem, twee compartimenten"}
      cite: 19.03(7)–(13)
      provenance: predecessor
      when: two_compartments
      through: bottom
      length: two_compartment_length
      width: ship_breadth / 5
      height: 0.59 m
  permeability: {default: 0.95}
  least_permeability: {machinery: 0.85, stores: 0.75}
  full_tanks_may_hold: true
  heeling_moment: crowding_moment / gravity
  intermediate_stages: 3  # that they are worked by added weight is ours
  stage_range: damage_end
  gross_surfaces: true

preconditions:
  - id: crowd-aboard
    title: {en: Passengers on board, nl: Passagiers aan boord}
    provenance: ours
    applies: whole and not unladen
    value: declared.passengers
    at_least: 1
    remedy:
      en: State how many the vessel may carry.
      nl: Geef op hoeveel het schip er mag vervoeren.
  - id: crowd-placed
    title: {en: The crowding areas hold every passenger, nl: De dekken aan één zijde bevatten alle passagiers}
    provenance: ours
    applies: whole and not unladen and given(declared.crowding_areas)
    value: crowd
    at_least: declared.passengers
    remedy:
      en: Add areas to crowding_areas until they hold the passengers and the crew.
      nl: Voeg oppervlakken aan crowding_areas toe tot passagiers en bemanning erop passen.
  - id: crowd-off-centre
    title: {en: The crowd stands to one side, nl: De personen staan aan één zijde}
    provenance: ours
    applies: whole and not unladen and given(declared.crowding_areas)
    value: crowding_moment / (gravity * person_mass * crowd)
    at_least: 10 % * vessel.breadth
    remedy:
      en: Give each off_centre as positive towards the side of the crowd.
      nl: Geef elke off_centre positief op naar de zijde van de personen.
  - id: under-way
    title: {en: A plausible top speed, nl: Een aannemelijke hoogste snelheid}
    provenance: ours
    applies: whole and given(declared.top_speed)
    value: declared.top_speed
    at_least: 10 km/h
    checks: [peak-angle, flooding-angle, heel-in-turn, residual-freeboard, residual-clearance, freeboard, safety-clearance]
    remedy:
      en: Check top_speed and its unit.
      nl: Controleer top_speed en de eenheid.
  - id: muster-plausible
    title: {en: Muster areas against the deck, nl: Verzamelplaatsen tegenover het dek}
    provenance: ours
    applies: given(declared.muster_areas)
    value: sum_of(declared.muster_areas, row.area)
    at_most: 2 * vessel.length * vessel.breadth
    checks: [muster-areas]
    remedy:
      en: Check muster_areas.
      nl: Controleer muster_areas.

checks:
  - id: peak-angle
    title: {en: Heel at the greatest GZ, nl: Helling bij de grootste GZ}
    cite: "19.03(3)(a)"
    provenance: predecessor
    applies: whole
    value: peak
    at_least: moment_angle + angle_margin
  - id: gz-max
    title: {en: GZ at its peak or at flooding, nl: GZ bij de top of bij vervuld raken}
    cite: "19.03(3)(a)"
    provenance: predecessor
    applies: whole
    value: >-
      if exists(flooding) and flooding < peak
      then lever(condition.gz_uncut, flooding) else greatest(condition.gz_uncut, 0 deg)
    at_least: 0.20 m
  - id: flooding-angle
    title: {en: Flooding angle, nl: Hoek van vervuld raken}
    cite: "19.03(3)(b)"
    provenance: predecessor
    applies: whole and exists(flooding)
    value: flooding
    at_least: moment_angle + angle_margin
  - id: gz-area
    title: {en: Area under GZ, nl: Oppervlak onder GZ}
    cite: "19.03(3)(c)"
    provenance: predecessor
    applies: whole
    value: area(condition.gz_uncut, 0 deg, area_end)
    at_least: 0.035 m.rad + 0.001 m.rad * (30 deg - max(area_end, 15 deg)) / 1 deg
  - id: gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: "19.03(3)(d)"
    provenance: predecessor
    value: condition.gm
    at_least: 0.15 m
  - id: heel-with-wind
    title: {en: Heel under crowding and wind, nl: Helling door personen en wind}
    cite: "19.03(3)(e)"
    provenance: predecessor
    applies: whole
    value: wind_angle
    at_most: heel_limit
    if_none: &overcome {en: GZ never reaches the heeling lever., nl: GZ bereikt de kenterende arm nergens.}
  - id: heel-in-turn
    title: {en: Heel under crowding and turning, nl: Helling door personen en draaicirkel}
    cite: "19.03(3)(e)"
    provenance: predecessor
    applies: whole
    value: turn_angle
    at_most: heel_limit
    if_none: *overcome
  - id: residual-freeboard
    title: {en: Residual freeboard under all three, nl: Resterend vrijboord bij alle drie de momenten}
    cite: "19.03(3)(f)"
    provenance: predecessor
    applies: whole
    value: height_at(condition.residual_freeboard, total_angle, 0)
    at_least: 0.20 m
    if_none: *overcome
  # The article asks this of openings under the bulkhead deck. Ours: it is asked of every opening.
  - id: residual-clearance
    title: {en: Residual safety clearance under all three, nl: Resterende veiligheidsafstand bij alle drie de momenten}
    cite: "19.03(3)(g)"
    provenance: predecessor
    applies: whole and has_openings
    value: height_at(condition.residual_clearance, total_angle, 0)
    at_least: 0.10 m
    if_none: *overcome
  - id: freeboard
    title: {en: Freeboard, nl: Vrijboord}
    cite: "19.04"
    provenance: predecessor
    applies: whole
    value: height_at(condition.residual_freeboard, 0, 0)
    at_least: max(0.30 m, immersion + 0.20 m)
  # A vessel is taken to have no bulkhead deck unless it declares one. The 0.50 m is waived up to 25 m.
  - id: safety-clearance
    title: {en: Safety clearance, nl: Veiligheidsafstand}
    cite: "19.04"
    provenance: predecessor
    applies: whole and has_openings
    value: height_at(condition.residual_clearance, 0, 0)
    at_least: >-
      max(immersion + 0.10 m,
      (if (given(declared.bulkhead_deck) and declared.bulkhead_deck) or condition.waterline_length <= 25 m then none else 0.50 m))
  - id: muster-areas
    title: {en: Muster areas of enough size, nl: Verzamelplaatsen van voldoende grootte}
    cite: "19.05"
    provenance: predecessor
    applies: whole and not unladen and submitted.muster_areas
    value: sum_of(declared.muster_areas, if row.area > 10 m2 then row.area else none)
    at_least: declared.passengers * muster_space(declared.passenger_service)
  - id: berths
    title: {en: Berths, nl: Slaapplaatsen}
    cite: "19.05"
    provenance: predecessor
    applies: whole and not unladen and submitted.berths and declared.passenger_service == "cabin"
    value: declared.berths
    at_least: declared.passengers
  - id: floats
    title: {en: Stays afloat in every stage, nl: Blijft in elk stadium drijven}
    cite: 19.03(7)–(13)
    provenance: predecessor
    for_each: damage
    require: damage.floats
    remedy: {en: "The outcome is: {damage.outcome}.", nl: "De uitkomst is: {damage.outcome}."}
  - id: damage-heel
    title: {en: Final heel under crowding, nl: Helling in de eindtoestand door personen}
    cite: 19.03(11)
    provenance: predecessor
    for_each: damage
    value: crowded_heel
    at_most: 10 deg
    if_none: &lost {en: "The vessel is lost, or floods or capsizes under the crowd.", nl: "Het schip gaat verloren, of loopt vol of kapseist door de personen."}
  - id: damage-gz
    title: {en: Greatest GZ above the crowding lever, nl: Grootste GZ boven de arm door personen}
    cite: 19.03(11)
    provenance: predecessor
    for_each: damage
    value: greatest(up_to(damage.gz, damage_end), crowded_heel) - damage.heeling_lever
    at_least: 0.02 m
    if_none: *lost
  - id: damage-area
    title: {en: Area above that lever, nl: Oppervlak boven die arm}
    cite: 19.03(11)
    provenance: predecessor
    for_each: damage
    value: area_above(damage.gz, damage.heeling_lever, crowded_heel, damage_end)
    at_least: 0.0025 m.rad
    if_none: *lost
  # The text does not say whether the crowd heels her for these two. Ours: they must hold with and without it.
  - id: damage-openings
    title: {en: Lowest opening above the final waterline, nl: Laagste opening boven de eindwaterlijn}
    cite: 19.03(9)
    provenance: predecessor
    for_each: damage
    value: damage.opening_clearance
    at_least: 0.10 m
    if_none: *lost
  - id: damage-deck
    title: {en: Bulkhead deck above that waterline, nl: Schottendek boven die waterlijn}
    cite: 19.03(9)
    provenance: predecessor
    for_each: damage
    value: damage.freeboard
    at_least: 0 m
    if_none: *lost
  - id: crowded-openings
    title: {en: Lowest opening under crowding, nl: Laagste opening bij helling door personen}
    cite: 19.03(9)
    provenance: ours
    for_each: damage
    value: height_at(damage.residual_clearance, crowded_heel, 0)
    at_least: 0.10 m
    if_none: *lost
  - id: crowded-deck
    title: {en: Bulkhead deck under crowding, nl: Schottendek bij helling door personen}
    cite: 19.03(9)
    provenance: ours
    for_each: damage
    value: height_at(damage.residual_freeboard, crowded_heel, 0)
    at_least: 0 m
    if_none: *lost
  - id: stage-heel
    title: {en: Heel in the intermediate stages, nl: Helling in de tussenstadia}
    cite: 19.03(10)
    provenance: predecessor
    for_each: damage
    value: greatest_of(damage.stages, row.equilibrium_angle)
    at_most: 15 deg
    if_none: *lost
  - id: stage-gz
    title: {en: Greatest GZ in those stages, nl: Grootste GZ in die stadia}
    cite: 19.03(10)
    provenance: predecessor
    for_each: damage
    value: least_of(damage.stages, greatest(up_to(row.gz, damage_end), row.equilibrium_angle))
    at_least: 0.02 m
    if_none: *lost
  - id: stage-openings
    title: {en: Lowest opening in those stages, nl: Laagste opening in die stadia}
    cite: 19.03(10)
    provenance: predecessor
    for_each: damage
    value: least_of(damage.stages, row.opening_clearance)
    at_least: 0 m
    exclusive: true
    if_none: *lost

not_assessed:
  - id: damage
    when: not vessel.is_subdivided
    text: {en: Damage stability, nl: Lekstabiliteit}
    reason: {en: the record has no compartments, nl: het dossier heeft geen compartimenten}
  - {id: muster-areas, when: not submitted.muster_areas, text: {en: Muster areas, nl: Verzamelplaatsen}}
  - id: berths
    when: not submitted.berths and given(declared.passenger_service) and declared.passenger_service == "cabin"
    text: {en: Berths, nl: Slaapplaatsen}

restrictions:
  - id: passengers
    when: whole and not unladen
    text:
      en: >-
        Only with at most {declared.passengers} passengers and a top speed of {declared.top_speed}. Each opening that
        cannot be shut watertight must be among those that were counted.
      nl: >-
        Alleen met ten hoogste {declared.passengers} passagiers en een hoogste snelheid van {declared.top_speed}. Elke
        opening die niet waterdicht kan worden gesloten, moet zijn meegeteld.
  - id: persons-weighed
    when: whole and not unladen
    text:
      en: Only if the condition's weights include passengers and crew, at {person_mass} each and 1 m above the deck.
      nl: >-
        Alleen als de gewichten van de toestand passagiers en bemanning omvatten, elk met {person_mass} en op 1 m boven
        het dek.
  - id: inclined
    when: not given(condition.lightship)
    text:
      en: Only with a lightship from an inclining test.
      nl: Alleen met een leeg schip volgens een hellingproef.
  - id: day-trips
    when: whole and not unladen and given(declared.passenger_service) and declared.passenger_service == "day_trip"
    text:
      en: Only for day trips.
      nl: Alleen voor dagtochten.
  - id: worst-spread
    when: whole and not unladen and given(declared.crowding_areas)
    text:
      en: Only if the listed crowding areas are the worst spread of passengers and crew, to either side.
      nl: >-
        Alleen als de vermelde dekken de ongunstigste verdeling van passagiers en bemanning geven, naar elke zijde.
  - id: rudders
    when: whole and not given(declared.turning_moment)
    text:
      en: Only with ordinary rudders. Rudder propellers, jets and the like need a turning moment from tests.
      nl: Alleen met gewone roeren. Roerpropellers, waterjets en dergelijke vergen een draaicirkelmoment uit proeven.
  - id: bulkhead-deck
    when: whole and vessel.is_subdivided
    text:
      en: Only if the listed deck edge is that of the bulkhead deck, and every bulkhead reaches it.
      nl: Alleen als de vermelde dekrand die van het schottendek is, en elk schot tot dat dek reikt.
  - id: cross-flooding
    when: whole and vessel.is_subdivided
    text:
      en: Only if any cross-flooding works by itself within 15 minutes, and the equalised state is among the listed damages.
      nl: Alleen als eventuele overvloeiing vanzelf en binnen 15 minuten werkt, en de vereffende toestand onder de vermelde lekken staat.
  - id: no-passengers
    when: unladen
    text:
      en: Only without passengers.
      nl: Alleen zonder passagiers.
  - id: gm-alone
    when: not whole
    text:
      en: This condition is a check of GM alone, and none to sail in.
      nl: Deze toestand is alleen een toets van GM, en geen toestand om in te varen.

# The bounds on the fuel are ours.
prescribed:
  - id: departure
    text: {en: departure with 98 % of the fuel, nl: vertrek met 98 % van de brandstof}
    cite: 19.03(2)
    provenance: predecessor
    require: condition.fuel_filling >= 80 %
  - id: under_way
    text: {en: under way with 50 %, nl: onderweg met 50 %}
    cite: 19.03(2)
    provenance: predecessor
    require: &half condition.fuel_filling >= 35 % and condition.fuel_filling <= 65 %
  - id: arrival
    text: {en: arrival with 10 %, nl: aankomst met 10 %}
    cite: 19.03(2)
    provenance: predecessor
    require: &low condition.fuel_filling <= 25 %
  - id: unladen
    text: {en: "unladen, with 10 %", nl: "leeg, met 10 %"}
    cite: 19.03(2)
    provenance: predecessor
    require: *low
  - id: half_full
    text: {en: under way with every tank half full, nl: onderweg met elke tank halfvol}
    cite: 19.03(2)
    provenance: predecessor
    require: *half

charts:
  - title: {en: Righting levers and heeling levers, nl: Oprichtende en kenterende armen}
    curve: up_to(condition.gz, flooding)
    levels:
      - {label: Mp + Mw + Mdr, at: total_lever}
    marks:
      - {label: φmom, at: moment_angle}
      - {label: φf, at: flooding}
    areas:
      - {label: {en: area, nl: oppervlak}, from: 0 deg, to: area_end}
