# The tolerances are read in an unofficial transcription of Revision 4, which allows the greater of a share and a
# fixed figure. MSC.1/Circ.1461 allows the lesser. Only that across the ship differs from the earlier edition.
format: keelmark-rules/1
id: declared-values
edition: L5
title: {en: Declared figures against recomputed ones, nl: Opgegeven waarden tegen herberekende}
source:
  en: Tolerances of IACS Unified Requirement L5, Revision 4
  nl: Toleranties van IACS Unified Requirement L5, revisie 4
standing: advisory
in_force: {from: 2021-01-01}  # the day is assumed
extends: declared-values/2013
renumbered: {3-3-A3: UR L5}
internal: [breadth_share, across_margin]

parameters:
  breadth_share: {value: 0.5 %, provenance: secondary}

let:
  across_margin:
    title: {en: Tolerance across the ship, nl: Tolerantie dwarsscheeps}
    value: max(height_margin, (if given(vessel.breadth) then breadth_share * vessel.breadth else none))

# L5 lists the centres of buoyancy and of a tank, and GM. The ship's TCG and KM take their tolerances.
checks:
  - id: declared-tcg
    title: {en: "Declared TCG", nl: "Opgegeven zwaartepunt in breedte"}
    provenance: ours
    applies: given(condition.audit_tcg)
    value: deviation(condition.audit_tcg, 0, across_margin)
    at_most: tolerance(condition.audit_tcg, 0, across_margin)
    remedy: "({furthest(condition.audit_tcg, 0, across_margin)})"
  - id: declared-km
    title: {en: "Declared KM", nl: "Opgegeven KM"}
    provenance: ours
    applies: given(condition.audit_km)
    value: deviation(condition.audit_km, length_share, height_margin)
    at_most: tolerance(condition.audit_km, length_share, height_margin)
    remedy: "({furthest(condition.audit_km, length_share, height_margin)})"
  - id: booklet-km
    title: {en: "Booklet: KM", nl: "Stabiliteitsboek: KM"}
    provenance: ours
    for_each: vessel
    applies: given(vessel.audit_km)
    value: deviation(vessel.audit_km, length_share, height_margin)
    at_most: tolerance(vessel.audit_km, length_share, height_margin)
    remedy: "({furthest(vessel.audit_km, length_share, height_margin)})"
