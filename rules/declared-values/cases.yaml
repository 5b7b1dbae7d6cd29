# Each figure is first as far off as it may be, and then one per cent further.
format: keelmark-cases/1
cases:
  - name: each declared figure on its tolerance
    facts:
      condition.audit_displacement: {declared: 10200 t, ours: 10000 t}
      condition.audit_vcg: {declared: 8.08 m, ours: 8 m}
      condition.audit_lcg: {declared: 30.5 m, ours: 30 m}
      condition.audit_tcg: {declared: 0.05 m, ours: 0 m}
      condition.audit_free_surface_correction: {declared: 0.0105 m, ours: 0.01 m}
      condition.audit_draught: {declared: 4.05 m, ours: 4 m}
      condition.audit_trim: {declared: 1.1 m, ours: 1 m}
      condition.audit_km: {declared: 9.09 m, ours: 9 m}
      condition.audit_gm: {declared: 1.05 m, ours: 1 m}
      condition.audit_gz: {declared: 2.1 m, ours: 2 m}
      condition.audit_areas: {declared: 0.0212 m.rad, ours: 0.02 m.rad}
      condition.audit_list: {declared: 3 deg, ours: 2 deg}
      condition.audit_flooding_angle: {declared: 42 deg, ours: 40 deg}
      condition.audit_deck_edge_angle: {declared: 22 deg, ours: 20 deg}
      condition.audit_windage_area: {declared: 510 m2, ours: 500 m2}
      condition.audit_windage_lever: {declared: 8.08 m, ours: 8 m}
    checks:
      declared-displacement: pass
      declared-vcg: pass
      declared-lcg: pass
      declared-tcg: pass
      declared-free-surface-correction: pass
      declared-draught: pass
      declared-trim: pass
      declared-km: pass
      declared-gm: pass
      declared-gz: pass
      declared-areas: pass
      declared-list: pass
      declared-flooding-angle: pass
      declared-deck-edge-angle: pass
      declared-windage-area: pass
      declared-windage-lever: pass
  - name: each declared figure just past it
    facts:
      condition.audit_displacement: {declared: 9798 t, ours: 10000 t}
      condition.audit_vcg: {declared: 7.9192 m, ours: 8 m}
      condition.audit_lcg: {declared: 29.495 m, ours: 30 m}
      condition.audit_tcg: {declared: -0.0505 m, ours: 0 m}
      condition.audit_free_surface_correction: {declared: 0.009495 m, ours: 0.01 m}
      condition.audit_draught: {declared: 3.9495 m, ours: 4 m}
      condition.audit_trim: {declared: 0.899 m, ours: 1 m}
      condition.audit_km: {declared: 8.9091 m, ours: 9 m}
      condition.audit_gm: {declared: 0.9495 m, ours: 1 m}
      condition.audit_gz: {declared: 1.899 m, ours: 2 m}
      condition.audit_areas: {declared: 0.018788 m.rad, ours: 0.02 m.rad}
      condition.audit_list: {declared: 0.99 deg, ours: 2 deg}
      condition.audit_flooding_angle: {declared: 37.98 deg, ours: 40 deg}
      condition.audit_deck_edge_angle: {declared: 17.98 deg, ours: 20 deg}
      condition.audit_windage_area: {declared: 489.9 m2, ours: 500 m2}
      condition.audit_windage_lever: {declared: 7.9192 m, ours: 8 m}
    checks:
      declared-displacement: fail
      declared-vcg: fail
      declared-lcg: fail
      declared-tcg: fail
      declared-free-surface-correction: fail
      declared-draught: fail
      declared-trim: fail
      declared-km: fail
      declared-gm: fail
      declared-gz: fail
      declared-areas: fail
      declared-list: fail
      declared-flooding-angle: fail
      declared-deck-edge-angle: fail
      declared-windage-area: fail
      declared-windage-lever: fail
  - name: each booklet figure on its tolerance
    facts:
      vessel.audit_displacement: {declared: 10200 t, ours: 10000 t}
      vessel.audit_tpc: {declared: 20.4 t/cm, ours: 20 t/cm}
      vessel.audit_mtc: {declared: 204 t.m/cm, ours: 200 t.m/cm}
      vessel.audit_lcb: {declared: 80.8 m, ours: 80 m}
      vessel.audit_lcf: {declared: 30.5 m, ours: 30 m}
      vessel.audit_kb: {declared: 3.05 m, ours: 3 m}
      vessel.audit_km: {declared: 9.09 m, ours: 9 m}
      vessel.audit_kn: {declared: 4.05 m, ours: 4 m}
      vessel.audit_flooding_angle: {declared: 42 deg, ours: 40 deg}
      vessel.audit_deck_edge_angle: {declared: 22 deg, ours: 20 deg}
      vessel.audit_windage_area: {declared: 510 m2, ours: 500 m2}
      vessel.audit_windage_lever: {declared: 8.08 m, ours: 8 m}
    checks:
      booklet-displacement: pass
      booklet-tpc: pass
      booklet-mtc: pass
      booklet-lcb: pass
      booklet-lcf: pass
      booklet-kb: pass
      booklet-km: pass
      booklet-kn: pass
      booklet-flooding-angle: pass
      booklet-deck-edge-angle: pass
      booklet-windage-area: pass
      booklet-windage-lever: pass
  - name: each booklet figure just past it
    facts:
      vessel.audit_displacement: {declared: 9798 t, ours: 10000 t}
      vessel.audit_tpc: {declared: 19.596 t/cm, ours: 20 t/cm}
      vessel.audit_mtc: {declared: 195.96 t.m/cm, ours: 200 t.m/cm}
      vessel.audit_lcb: {declared: 79.192 m, ours: 80 m}
      vessel.audit_lcf: {declared: 29.495 m, ours: 30 m}
      vessel.audit_kb: {declared: 2.9495 m, ours: 3 m}
      vessel.audit_km: {declared: 8.9091 m, ours: 9 m}
      vessel.audit_kn: {declared: 3.9495 m, ours: 4 m}
      vessel.audit_flooding_angle: {declared: 37.98 deg, ours: 40 deg}
      vessel.audit_deck_edge_angle: {declared: 17.98 deg, ours: 20 deg}
      vessel.audit_windage_area: {declared: 489.9 m2, ours: 500 m2}
      vessel.audit_windage_lever: {declared: 7.9192 m, ours: 8 m}
    checks:
      booklet-displacement: fail
      booklet-tpc: fail
      booklet-mtc: fail
      booklet-lcb: fail
      booklet-lcf: fail
      booklet-kb: fail
      booklet-km: fail
      booklet-kn: fail
      booklet-flooding-angle: fail
      booklet-deck-edge-angle: fail
      booklet-windage-area: fail
      booklet-windage-lever: fail
  - {name: nothing declared, facts: {vessel.has_audit: false}, applies: false, checks: {declared-gm: not_applicable}}
  - name: across a broad ship, L5 allows 0.5 % of the breadth
    edition: L5
    facts: {vessel.breadth: 20 m, condition.audit_tcg: {declared: 0.1 m, ours: 0 m}}
    checks: {declared-tcg: {verdict: pass, at_most: 0.1 m}}
  - name: and 5 cm across a narrow one
    edition: L5
    facts: {vessel.breadth: 8 m, condition.audit_tcg: {declared: 0.051 m, ours: 0 m}}
    checks: {declared-tcg: {verdict: fail, at_most: 0.05 m}}
