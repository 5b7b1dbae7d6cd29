# The memorandum proposes to replace a flat 2 m. This file claims nothing about NEN 3650 or 3651.
format: keelmark-rules/1
id: pipeline-cover
edition: "1965"
title: {en: Cover over a pipeline under a fairway, nl: Gronddekking op een leiding onder een vaarweg}
source:
  en: A Dutch memorandum of August 1965 on gas mains under canals
  nl: Nota van augustus 1965 over gasleidingen onder kanalen
standing: advisory
in_force: {from: 1965-08-01}  # the day is assumed
applies: submitted.pipeline_crossings
for_each: pipeline_crossing

parameters:
  design_mass: {value: 800 kg, provenance: read, title: {en: Mass of the design anchor, nl: Massa van het ontwerpanker}}
  design_length: {value: 1.5 m, provenance: read, title: {en: Its length, nl: Lengte daarvan}}
  design_thickness: {value: 0.185 m, provenance: read, title: {en: Its thickness, nl: Dikte daarvan}}
  design_chain: {value: 0.055 m, provenance: read, title: {en: Thickness of its chain, nl: Dikte van de ketting}}
  water: {value: 1 t/m3, provenance: read, title: {en: Density of water, nl: Dichtheid van water}}

tables:
  least_cover:
    title: {en: Least cover, nl: Kleinste gronddekking}
    provenance: read
    keys: {sand: 1.5 m, clay: 2.5 m}
  unit_weight:
    title: {en: Unit weight of the wet soil, nl: Volumegewicht van de natte grond}
    provenance: read
    keys: {sand: 1.8 t/m3, clay: 1.4 t/m3}
  friction_angle:
    title: {en: Angle of internal friction, nl: Hoek van inwendige wrijving}
    provenance: read
    keys: {sand: 30 deg, clay: 20 deg}

let:
  firm:
    title: {en: Sand or clay, nl: Zand of klei}
    value: pipeline_crossing.backfill in ["sand", "clay"]
  # Ours: another anchor is taken to have the design anchor's shape.
  scale:
    title: {en: Size against the design anchor, nl: Grootte ten opzichte van het ontwerpanker}
    value: (vessel.anchor_mass / design_mass) ^ (1 / 3)
  l:
    title: {en: Length of the anchor l, nl: Lengte van het anker l}
    value: if given(vessel.anchor_length) then vessel.anchor_length else scale * design_length
  a:
    title: {en: Thickness of the anchor a, nl: Dikte van het anker a}
    value: if given(vessel.anchor_thickness) then vessel.anchor_thickness else scale * design_thickness
  c:
    title: {en: Thickness of the chain c, nl: Dikte van de ketting c}
    value: if given(vessel.chain_thickness) then vessel.chain_thickness else scale * design_chain
  passive_factor:
    title: {en: Passive earth pressure K, nl: Passieve gronddruk K}
    value: tan(45 deg + friction_angle(pipeline_crossing.backfill) / 2) ^ 2
  # The chain pulls at 45°, so the anchor sinks until the earth's resistance equals its weight W.
  q:
    title: W / (γ·K)
    value: vessel.anchor_mass / ((unit_weight(pipeline_crossing.backfill) - water) * passive_factor)
  # The depth p solves q = a·p² while p ≤ l, and q = c·(p − l)² + a·l·(2p − l) below that.
  anchor_depth:
    title: {en: Depth to which the anchor digs, nl: Indringdiepte van het anker}
    value: if q <= a * l ^ 2 then sqrt(q / a) else l + (sqrt((a * l) ^ 2 + c * (q - a * l ^ 2)) - a * l) / c

checks:
  - id: backfill
    title: {en: Backfill of sand or clay, nl: Aanvulling met zand of klei}
    cite: "Uitgangspunt 8"
    provenance: read
    require: firm
    remedy: {en: Fill the trench with sand or clay; nothing else counts as cover., nl: Vul de sleuf aan met zand of klei; iets anders telt niet als dekking.}
  - id: cover
    title: {en: Cover, nl: Gronddekking}
    cite: "Nota"
    provenance: read
    applies: firm
    value: pipeline_crossing.cover
    at_least: least_cover(pipeline_crossing.backfill)
  - id: anchor-clearance
    title: {en: Cover against this vessel's anchor, nl: Gronddekking en het anker van dit schip}
    cite: "Nota"
    provenance: read
    applies: firm
    value: pipeline_crossing.cover
    at_least: anchor_depth

notes:
  - id: scaled-anchor
    when: >-
      firm and vessel.anchor_mass != design_mass
      and not (given(vessel.anchor_length) and given(vessel.anchor_thickness) and given(vessel.chain_thickness))
    text:
      en: Sizes of the anchor that are not stated are the design anchor's times {scale}, the cube root of the mass ratio. That is our extension.
      nl: Niet opgegeven maten van het anker zijn die van het ontwerpanker maal {scale}, de derdemachtswortel van de massaverhouding. Dat is onze uitbreiding.

restrictions:
  - id: anchor-size
    when: firm and not (given(vessel.anchor_length) and given(vessel.anchor_thickness) and given(vessel.chain_thickness))
    text:
      en: Only for an anchor of at least {l} by {a}, on a chain of at least {c}.
      nl: Alleen voor een anker van ten minste {l} bij {a}, aan een ketting van ten minste {c}.

charts:
  - title: {en: Depth by the mass of the anchor, nl: Indringdiepte naar de massa van het anker}
    plot: anchor_depth
    against: vessel.anchor_mass
    from: vessel.anchor_mass / 4
    to: 2.5 * vessel.anchor_mass
    levels:
      - {label: {en: cover, nl: dekking}, at: pipeline_crossing.cover}
