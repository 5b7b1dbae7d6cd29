# The Code itself was not found. Section A 7 is known from two independent quotations that agree.
# It holds for every size of ship, on top of all other criteria (SOLAS VI/9).
format: keelmark-rules/1
id: imo-grain
edition: "1994"
title: {en: Stability with grain in bulk, nl: Stabiliteit met gestort graan}
source:
  en: International Grain Code (IMO Resolution MSC.23(59)), A 7
  nl: Internationale Graancode (IMO-resolutie MSC.23(59)), A 7
standing: statutory
in_force: {from: 1994-01-01}
applies: vessel.carries_grain
supplement: true
for_each: condition

parameters:
  slack_slope: {value: 25 deg, provenance: secondary, title: {en: Slope of a partly filled hold after the shift, nl: Helling in een gedeeltelijk gevuld ruim na het overgaan}}
  share_at_40: {value: 0.8, provenance: secondary, title: {en: Share of the arm that is left at 40°, nl: Deel van de arm dat bij 40° over is}}
  partly_filled_factor: {value: 1.12, provenance: secondary, title: {en: Factor for a partly filled hold, nl: Factor voor een gedeeltelijk gevuld ruim}}
  lowered_centre_factor: {value: 1.06, provenance: recalled, title: {en: Factor where the centre is lowered for the voids, nl: Factor als het zwaartepunt voor de loze ruimten is verlaagd}}
  untrimmed_factor: {value: 1.00, provenance: recalled, title: {en: Factor for a filled hold with untrimmed ends, nl: Factor voor een gevuld ruim met ongetremde einden}}

let:
  has_grain:
    title: {en: Grain in bulk, nl: Gestort graan}
    value: count_of(condition.grain) > 0
  # A partly filled hold may give its size: its moment is then l·b³·tan 25°/12. Of two moments the greater counts.
  # The factor of any other stow is 1.
  grain_moment:
    title: {en: Heeling moment of the grain, nl: Kenterend moment van het graan}
    value: >-
      sum_of(condition.grain, max(
      (if row.stow == "partly_filled" and given(row.length)
      then partly_filled_factor * row.length * row.breadth ^ 3 * tan(slack_slope) / 12 else none),
      (if row.stow == "partly_filled" and given(row.length) and not given(row.volumetric_heeling_moment) then none
      else row.volumetric_heeling_moment
      * (if row.stow == "filled_untrimmed" then untrimmed_factor
      else if row.stow == "partly_filled" and not row.factor_included then partly_filled_factor
      else if row.stow == "filled_lowered_centre" and not row.factor_included then lowered_centre_factor else 1)))
      / row.stowage_factor)
  upright_arm:
    title: {en: Heeling arm when upright λ0, nl: Kenterende arm rechtop λ0}
    value: grain_moment / condition.displacement
  grain_arm:
    title: {en: Heeling arm λ, nl: Kenterende arm λ}
    value: by_heel(upright_arm * (1 - (1 - share_at_40) * heel / 40 deg))
  excess:
    title: {en: GZ less that arm, nl: GZ verminderd met die arm}
    value: residual(condition.gz, grain_arm)
  grain_angle:
    title: {en: Heel from the shift φg, nl: Helling door het overgaan φg}
    value: rises_to(excess, 0, condition.equilibrium_angle)
  # The curve is cut at the flooding angle, so the greatest difference comes no later than that.
  end_angle:
    title: {en: "Least of 40°, flooding, and the greatest difference", nl: "Kleinste van 40°, vervuld raken en het grootste verschil"}
    value: min(40 deg, condition.flooding_angle, peak_angle(excess))
  # A ship whose keel date is not stated must meet the later rule too.
  greatest_heel:
    title: {en: Greatest heel allowed, nl: Grootste toegelaten helling}
    value: >-
      if given(vessel.keel_laid) and vessel.keel_laid < 1994-01-01 then 12 deg
      else min(12 deg, condition.deck_edge_angle)

checks:
  - id: grain-heel
    title: {en: Heel from the shift of grain, nl: Helling door het overgaan van graan}
    cite: A 7.1.1
    provenance: secondary
    applies: has_grain
    value: grain_angle
    at_most: greatest_heel
    if_none: &overcome {en: GZ never reaches the heeling arm., nl: GZ bereikt de kenterende arm nergens.}
  - id: grain-area
    title: {en: Residual area, nl: Restoppervlak}
    cite: A 7.1.2
    provenance: secondary
    applies: has_grain
    value: area_above(excess, 0, grain_angle, end_angle)
    at_least: 0.075 m.rad
    if_none: *overcome
  - id: grain-gm
    title: {en: Initial metacentric height, nl: Aanvangsmetacenterhoogte}
    cite: A 7.1.3
    provenance: secondary
    applies: has_grain
    value: condition.gm
    at_least: 0.30 m

not_assessed:
  - id: general
    when: vessel.length < 24 m or vessel.type in ["sailing", "inland_cargo", "inland_barge", "inland_convoy"]
    text: {en: General intact stability, nl: Algemene intacte stabiliteit}
    reason: {en: no rule set has general criteria for this vessel, nl: geen voorschrift heeft algemene criteria voor dit schip}

restrictions:
  - id: holds
    when: has_grain
    text:
      en: >-
        Only upright on sailing, with grain in the holds that are listed alone ({names_of(condition.grain)}), and with
        their heeling moments as in the ship's approved grain manual.
      nl: >-
        Alleen rechtop bij vertrek, met graan uitsluitend in de vermelde ruimen ({names_of(condition.grain)}) en met
        hun kenterende momenten volgens het goedgekeurde graanboek van het schip.
  - id: secured
    when: exists(least_of(condition.grain, if row.stow == "secured" then 0 else none))
    text:
      en: Only with each surface that is listed as secured overstowed, strapped or meshed as the Code prescribes.
      nl: Alleen als elk als vastgezet vermeld oppervlak volgens de Code is overstuwd, gesjord of met gaas gezekerd.

charts:
  - title: {en: Shift of grain, nl: Overgaan van graan}
    curve: condition.gz
    levels:
      - {label: λ, at: grain_arm}
    marks:
      - {label: φg, at: grain_angle}
      - {label: θf, at: condition.flooding_angle}
    areas:
      - {label: {en: residual, nl: rest}, from: grain_angle, to: end_angle, level: grain_arm}
