# Curves are straight lines through the equilibrium, so their levers and areas follow by hand.
format: keelmark-cases/1
facts:
  vessel.type: oil_tanker
  vessel.length: 160 m
  vessel.is_subdivided: true
  vessel.longest_waterline: 100 m
  vessel.immersed_breadth: 28 m
  vessel.breadth: 28 m
  vessel.deepest_draught: 10 m
  vessel.conditions: [{prescribed: summer_load_line, displacement: 30000 t}]
  declared.freeboard_type: A
  declared.summer_draught: 10 m
  condition.prescribed: summer_load_line
  condition.draught: 10 m
  condition.trim: 0 m
  damage.floats: true
  damage.equilibrium_angle: 4 deg
  damage.freeboard: 0.5 m
  damage.opening_clearance: 0.3 m
  damage.range: 30 deg
  damage.gz: {0: -0.04, 10: 0.06, 20: 0.16, 30: 0.26, 40: 0.36, 50: 0.46}
  damage.gm: 0.57 m
  damage.upright_gm: 0.5 m
  damage.stages:
    - {equilibrium_angle: 2, gz: {0: -0.024, 10: 0.096, 20: 0.216, 30: 0.336, 40: 0.456, 50: 0.576}, range: 35, opening_clearance: 0.6, freeboard: 1}
    - {equilibrium_angle: 3, gz: {0: -0.024, 10: 0.056, 20: 0.136, 30: 0.216, 40: 0.296, 50: 0.376}, range: 25, opening_clearance: 0.4, freeboard: 0.7}
cases:
  - name: a damage that is survived, with the deck dry
    checks:
      floats: pass
      openings: {verdict: pass, value: 0.3 m, at_least: 0 m}
      heel: {verdict: pass, at_most: 17 deg}
      gm: {verdict: pass, value: 0.5 m, at_least: 0 m}
      range: {verdict: pass, at_least: 20 deg}
      gz: {verdict: pass, value: 0.2 m, at_least: 0.1 m}
      area: {verdict: pass, value: 0.034907 m.rad, at_least: 0.0175 m.rad}
      stage-openings: {verdict: pass, value: 0.4 m, at_least: 0 m}
      stage-heel: {verdict: pass, value: 3 deg, at_most: 17 deg}
      stage-range: {verdict: pass, value: 25 deg, at_least: 20 deg}
      stage-gz: {verdict: pass, value: 0.16 m, at_least: 0.1 m}
      stage-area: {verdict: pass, value: 0.027925 m.rad, at_least: 0.0175 m.rad}
  - name: with the deck under water, and too little of everything
    facts:
      damage.floats: false
      damage.equilibrium_angle: 16 deg
      damage.freeboard: -0.1 m
      damage.opening_clearance: 0 m
      damage.range: 19 deg
      damage.gz: {0: -0.064, 10: -0.024, 20: 0.016, 30: 0.056, 40: 0.096, 50: 0.136}
      damage.gm: 0 m
      damage.stages: [{equilibrium_angle: 16, gz: {0: -0.064, 10: -0.024, 20: 0.016, 30: 0.056, 40: 0.096, 50: 0.136}, range: 19, opening_clearance: 0, freeboard: -0.1}]
    checks:
      floats: fail
      openings: fail
      heel: {verdict: fail, at_most: 15 deg}
      gm: fail
      range: fail
      gz: {verdict: fail, value: 0.08 m}
      area: fail
      stage-openings: fail
      stage-heel: {verdict: fail, at_most: 15 deg}
      stage-range: fail
      stage-gz: fail
      stage-area: fail
  - name: type A loses one compartment
    applies: true
    checks:
      summer-draught: {verdict: pass, at_least: 9.98 m}
      even-keel: {verdict: pass, at_most: 0.16 m}
    restrictions: [summer-condition]
    prescribed: [summer_load_line]
    damages:
      conditions: true
      side.width: 5.6 m
      side.bulkheads_breached: 0
      side.bulkhead_spacing: 0 m
      side.longest_step: 3 m
      side.spares_engine_room: false
      side.engine_room_bulkheads_hold: false
      permeability.default: 0.95
      permeability.machinery: 0.85
      intermediate_stages: 5
      progressive_flooding: false
      tanks_count_as_empty: true
  - name: type B-100 loses two
    facts: {declared.freeboard_type: B-100, vessel.length: 150 m}
    damages:
      side.bulkheads_breached: 1
      side.bulkhead_spacing: 9.4104 m
      side.spares_engine_room: true
      side.engine_room_bulkheads_hold: true
  - name: not at the summer load line
    facts: {condition.draught: 9.9 m, condition.trim: -0.2 m, vessel.deepest_draught: 20 m}
    checks:
      summer-draught: {verdict: fail, at_least: 19.78 m, within: 0.001 m}
      even-keel: fail
      range: undetermined
  - {name: the draught to the millimetre, checks: {summer-draught: {verdict: pass, at_least: 9.98 m, within: 0.1 mm}}}
  - name: the caps
    facts: {declared.freeboard_type: B-100, vessel.length: 400 m, vessel.breadth: 60 m}
    damages: {side.width: 11.5 m, side.bulkhead_spacing: 14.5 m}
  - name: B-60 over 150 m
    facts: {declared.freeboard_type: B-60, vessel.length: 151 m}
    damages: {side.spares_engine_room: false}
  - {name: type A of 150 m, facts: {vessel.length: 150 m}, applies: false}
  - {name: type A of 151 m, facts: {vessel.length: 151 m}, applies: true}
  - {name: B-60 of 100 m, facts: {declared.freeboard_type: B-60, vessel.length: 100 m}, applies: false}
  - {name: B-60 of 101 m, facts: {declared.freeboard_type: B-60, vessel.length: 101 m}, applies: true}
  - {name: type B, facts: {declared.freeboard_type: B}, applies: false}
  - {name: a tanker that does not say, facts: {declared.freeboard_type: unknown, vessel.length: 151 m}, applies: true}
  - {name: a shorter one, facts: {declared.freeboard_type: unknown, vessel.length: 150 m}, applies: false}
  - {name: a condition of service, facts: {condition.prescribed: loaded_arrival}, damages: {conditions: false}}
  - name: none is marked, so the deepest stands in
    facts: {condition.prescribed: unknown, vessel.conditions: [{displacement: 30000 t}]}
    damages: {conditions: true}
  - name: a lighter one does not
    facts: {condition.draught: 9 m, vessel.conditions: [{displacement: 30000 t}]}
    damages: {conditions: false}
  - {name: a waterline far longer than the stated length, facts: {vessel.longest_waterline: 200 m}, figures: {ship_length: 192 m}}
  - {name: a hull that is wider than stated, facts: {vessel.immersed_breadth: 29 m}, damages: {side.width: 5.8 m}}
