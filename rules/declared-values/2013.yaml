# A check applies only where a figure is both declared and recomputable. Our own figure decides the criteria.
# Of a share and a fixed tolerance the greater counts; that is our reading. The table is partly confirmed by
# MSC.1/Circ.1229.
# Checks marked `ours` cover figures that the source does not list, with the tolerance of the nearest kind.
format: keelmark-rules/1
id: declared-values
edition: "2013"
title: {en: Declared figures against recomputed ones, nl: Opgegeven waarden tegen herberekende}
source:
  en: Tolerances of the ABS Rules 2013, 3-3-A3
  nl: Toleranties van de ABS Rules 2013, 3-3-A3
standing: advisory
in_force: {from: 2013-01-01, until: 2020-12-31}  # both days are assumed
applies: vessel.has_audit
for_each: condition

parameters:
  mass_share: 2 %
  length_share: 1 %
  along_margin: 50 cm
  height_margin: 5 cm
  trim_margin: 10 cm  # that of a draught, at each end
  lever_share: 5 %
  lever_margin: 5 cm
  area_margin: 0.0012 m.rad
  angle_margin: 2 deg
  list_margin: 1 deg
  printed_to: {value: 0.5 mm, provenance: ours}  # a small correction is printed to the millimetre

checks:
  - id: declared-displacement
    title: {en: "Declared displacement", nl: "Opgegeven deplacement"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_displacement)
    value: deviation(condition.audit_displacement, mass_share, 0)
    at_most: tolerance(condition.audit_displacement, mass_share, 0)
    remedy: "({furthest(condition.audit_displacement, mass_share, 0)})"
  - id: declared-vcg
    title: {en: "Declared KG", nl: "Opgegeven KG"}
    provenance: ours
    applies: given(condition.audit_vcg)
    value: deviation(condition.audit_vcg, length_share, height_margin)
    at_most: tolerance(condition.audit_vcg, length_share, height_margin)
    remedy: "({furthest(condition.audit_vcg, length_share, height_margin)})"
  - id: declared-lcg
    title: {en: "Declared LCG", nl: "Opgegeven zwaartepunt in lengte"}
    provenance: ours
    applies: given(condition.audit_lcg)
    value: deviation(condition.audit_lcg, length_share, along_margin)
    at_most: tolerance(condition.audit_lcg, length_share, along_margin)
    remedy: "({furthest(condition.audit_lcg, length_share, along_margin)})"
  - id: declared-tcg
    title: {en: "Declared TCG", nl: "Opgegeven zwaartepunt in breedte"}
    provenance: ours
    applies: given(condition.audit_tcg)
    value: deviation(condition.audit_tcg, length_share, height_margin)
    at_most: tolerance(condition.audit_tcg, length_share, height_margin)
    remedy: "({furthest(condition.audit_tcg, length_share, height_margin)})"
  - id: declared-free-surface-correction
    title: {en: "Declared free-surface correction", nl: "Opgegeven vrijvloeistofcorrectie"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_free_surface_correction)
    value: deviation(condition.audit_free_surface_correction, mass_share, printed_to)
    at_most: tolerance(condition.audit_free_surface_correction, mass_share, printed_to)
    remedy: "({furthest(condition.audit_free_surface_correction, mass_share, printed_to)})"
  - id: declared-draught
    title: {en: "Declared draught", nl: "Opgegeven diepgang"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_draught)
    value: deviation(condition.audit_draught, length_share, height_margin)
    at_most: tolerance(condition.audit_draught, length_share, height_margin)
    remedy: "({furthest(condition.audit_draught, length_share, height_margin)})"
  - id: declared-trim
    title: {en: "Declared trim", nl: "Opgegeven trim"}
    provenance: ours
    applies: given(condition.audit_trim)
    value: deviation(condition.audit_trim, 0, trim_margin)
    at_most: tolerance(condition.audit_trim, 0, trim_margin)
    remedy: "({furthest(condition.audit_trim, 0, trim_margin)})"
  - id: declared-km
    title: {en: "Declared KM", nl: "Opgegeven KM"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_km)
    value: deviation(condition.audit_km, length_share, height_margin)
    at_most: tolerance(condition.audit_km, length_share, height_margin)
    remedy: "({furthest(condition.audit_km, length_share, height_margin)})"
  - id: declared-gm
    title: {en: "Declared GM", nl: "Opgegeven GM"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_gm)
    value: deviation(condition.audit_gm, length_share, height_margin)
    at_most: tolerance(condition.audit_gm, length_share, height_margin)
    remedy: "({furthest(condition.audit_gm, length_share, height_margin)})"
  - id: declared-gz
    title: {en: "Declared GZ curve", nl: "Opgegeven GZ-kromme"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_gz)
    value: deviation(condition.audit_gz, lever_share, lever_margin)
    at_most: tolerance(condition.audit_gz, lever_share, lever_margin)
    remedy: "({furthest(condition.audit_gz, lever_share, lever_margin)})"
  - id: declared-areas
    title: {en: "Declared areas under GZ", nl: "Opgegeven oppervlakken onder GZ"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_areas)
    value: deviation(condition.audit_areas, lever_share, area_margin)
    at_most: tolerance(condition.audit_areas, lever_share, area_margin)
    remedy: "({furthest(condition.audit_areas, lever_share, area_margin)})"
  - id: declared-list
    title: {en: "Declared list", nl: "Opgegeven slagzij"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_list)
    value: deviation(condition.audit_list, 0, list_margin)
    at_most: tolerance(condition.audit_list, 0, list_margin)
    remedy: "({furthest(condition.audit_list, 0, list_margin)})"
  - id: declared-flooding-angle
    title: {en: "Declared flooding angle", nl: "Opgegeven hoek van vervuld raken"}
    cite: 3-3-A3
    provenance: secondary
    applies: given(condition.audit_flooding_angle)
    value: deviation(condition.audit_flooding_angle, 0, angle_margin)
    at_most: tolerance(condition.audit_flooding_angle, 0, angle_margin)
    remedy: "({furthest(condition.audit_flooding_angle, 0, angle_margin)})"
  - id: declared-deck-edge-angle
    title: {en: "Declared deck-edge angle", nl: "Opgegeven hoek van dekonderdompeling"}
    provenance: ours
    applies: given(condition.audit_deck_edge_angle)
    value: deviation(condition.audit_deck_edge_angle, 0, angle_margin)
    at_most: tolerance(condition.audit_deck_edge_angle, 0, angle_margin)
    remedy: "({furthest(condition.audit_deck_edge_angle, 0, angle_margin)})"
  - id: declared-windage-area
    title: {en: "Declared windage area", nl: "Opgegeven windoppervlak"}
    provenance: ours
    applies: given(condition.audit_windage_area)
    value: deviation(condition.audit_windage_area, mass_share, 0)
    at_most: tolerance(condition.audit_windage_area, mass_share, 0)
    remedy: "({furthest(condition.audit_windage_area, mass_share, 0)})"
  - id: declared-windage-lever
    title: {en: "Declared windage lever", nl: "Opgegeven windarm"}
    provenance: ours
    applies: given(condition.audit_windage_lever)
    value: deviation(condition.audit_windage_lever, length_share, height_margin)
    at_most: tolerance(condition.audit_windage_lever, length_share, height_margin)
    remedy: "({furthest(condition.audit_windage_lever, length_share, height_margin)})"

  # The booklet's tables against the hull, row by row
  - id: booklet-displacement
    title: {en: "Booklet: displacement", nl: "Stabiliteitsboek: deplacement"}
    cite: 3-3-A3
    provenance: secondary
    for_each: vessel
    applies: given(vessel.audit_displacement)
    value: deviation(vessel.audit_displacement, mass_share, 0)
    at_most: tolerance(vessel.audit_displacement, mass_share, 0)
    remedy: "({furthest(vessel.audit_displacement, mass_share, 0)})"
  - id: booklet-tpc
    title: {en: "Booklet: TPC", nl: "Stabiliteitsboek: ton per cm"}
    provenance: ours
    for_each: vessel
    applies: given(vessel.audit_tpc)
    value: deviation(vessel.audit_tpc, mass_share, 0)
    at_most: tolerance(vessel.audit_tpc, mass_share, 0)
    unit: t/cm
    remedy: "({furthest(vessel.audit_tpc, mass_share, 0)})"
  - id: booklet-mtc
    title: {en: "Booklet: moment to trim", nl: "Stabiliteitsboek: eenheidstrimmoment"}
    cite: 3-3-A3
    provenance: secondary
    for_each: vessel
    applies: given(vessel.audit_mtc)
    value: deviation(vessel.audit_mtc, mass_share, 0)
    at_most: tolerance(vessel.audit_mtc, mass_share, 0)
    unit: t.m/cm
    remedy: "({furthest(vessel.audit_mtc, mass_share, 0)})"
  - id: booklet-lcb
    title: {en: "Booklet: LCB", nl: "Stabiliteitsboek: drukkingspunt in lengte"}
    cite: 3-3-A3
    provenance: secondary
    for_each: vessel
    applies: given(vessel.audit_lcb)
    value: deviation(vessel.audit_lcb, length_share, along_margin)
    at_most: tolerance(vessel.audit_lcb, length_share, along_margin)
    remedy: "({furthest(vessel.audit_lcb, length_share, along_margin)})"
  - id: booklet-lcf
    title: {en: "Booklet: LCF", nl: "Stabiliteitsboek: waterlijnzwaartepunt"}
    cite: 3-3-A3
    provenance: secondary
    for_each: vessel
    applies: given(vessel.audit_lcf)
    value: deviation(vessel.audit_lcf, length_share, along_margin)
    at_most: tolerance(vessel.audit_lcf, length_share, along_margin)
    remedy: "({furthest(vessel.audit_lcf, length_share, along_margin)})"
  - id: booklet-kb
    title: {en: "Booklet: KB", nl: "Stabiliteitsboek: KB"}
    cite: 3-3-A3
    provenance: secondary
    for_each: vessel
    applies: given(vessel.audit_kb)
    value: deviation(vessel.audit_kb, length_share, height_margin)
    at_most: tolerance(vessel.audit_kb, length_share, height_margin)
    remedy: "({furthest(vessel.audit_kb, length_share, height_margin)})"
  - id: booklet-km
    title: {en: "Booklet: KM", nl: "Stabiliteitsboek: KM"}
    cite: 3-3-A3
    provenance: secondary
    for_each: vessel
    applies: given(vessel.audit_km)
    value: deviation(vessel.audit_km, length_share, height_margin)
    at_most: tolerance(vessel.audit_km, length_share, height_margin)
    remedy: "({furthest(vessel.audit_km, length_share, height_margin)})"
  - id: booklet-kn
    title: {en: "Booklet: cross curves", nl: "Stabiliteitsboek: dwarskrommen"}
    cite: 3-3-A3
    provenance: secondary
    for_each: vessel
    applies: given(vessel.audit_kn)
    value: deviation(vessel.audit_kn, 0, lever_margin)
    at_most: tolerance(vessel.audit_kn, 0, lever_margin)
    remedy: "({furthest(vessel.audit_kn, 0, lever_margin)})"
  - id: booklet-flooding-angle
    title: {en: "Booklet: flooding angle", nl: "Stabiliteitsboek: hoek van vervuld raken"}
    cite: 3-3-A3
    provenance: secondary
    for_each: vessel
    applies: given(vessel.audit_flooding_angle)
    value: deviation(vessel.audit_flooding_angle, 0, angle_margin)
    at_most: tolerance(vessel.audit_flooding_angle, 0, angle_margin)
    remedy: "({furthest(vessel.audit_flooding_angle, 0, angle_margin)})"
  - id: booklet-deck-edge-angle
    title: {en: "Booklet: deck-edge angle", nl: "Stabiliteitsboek: hoek van dekonderdompeling"}
    provenance: ours
    for_each: vessel
    applies: given(vessel.audit_deck_edge_angle)
    value: deviation(vessel.audit_deck_edge_angle, 0, angle_margin)
    at_most: tolerance(vessel.audit_deck_edge_angle, 0, angle_margin)
    remedy: "({furthest(vessel.audit_deck_edge_angle, 0, angle_margin)})"
  - id: booklet-windage-area
    title: {en: "Booklet: windage area", nl: "Stabiliteitsboek: windoppervlak"}
    provenance: ours
    for_each: vessel
    applies: given(vessel.audit_windage_area)
    value: deviation(vessel.audit_windage_area, mass_share, 0)
    at_most: tolerance(vessel.audit_windage_area, mass_share, 0)
    remedy: "({furthest(vessel.audit_windage_area, mass_share, 0)})"
  - id: booklet-windage-lever
    title: {en: "Booklet: windage lever", nl: "Stabiliteitsboek: windarm"}
    provenance: ours
    for_each: vessel
    applies: given(vessel.audit_windage_lever)
    value: deviation(vessel.audit_windage_lever, length_share, height_margin)
    at_most: tolerance(vessel.audit_windage_lever, length_share, height_margin)
    remedy: "({furthest(vessel.audit_windage_lever, length_share, height_margin)})"
