# Depths are from the memorandum's equilibrium, without rounding.
format: keelmark-cases/1
facts: {vessel.anchor_mass: 800 kg}
cases:
  - name: sand on the limit
    facts: {pipeline_crossing.backfill: sand, pipeline_crossing.cover: 1.5 m}
    checks:
      backfill: pass
      cover: {verdict: pass, at_least: 1.5 m}
      anchor-clearance: {verdict: pass, at_least: 1.3423 m}
    notes: []
  - name: the former 2 m in clay
    facts: {pipeline_crossing.backfill: clay, pipeline_crossing.cover: 2 m}
    checks: {cover: {verdict: fail, at_least: 2.5 m}, anchor-clearance: {verdict: fail, at_least: 2.4309 m}}
  - name: peat
    facts: {pipeline_crossing.backfill: peat, pipeline_crossing.cover: 3 m}
    checks: {backfill: fail, cover: not_applicable}
  - name: an anchor of twice the size
    facts: {pipeline_crossing.backfill: sand, pipeline_crossing.cover: 1.5 m, vessel.anchor_mass: 6400 kg}
    checks: {anchor-clearance: {verdict: fail, at_least: 2.6846 m}}
    notes: [scaled-anchor]
    restrictions: [anchor-size]
