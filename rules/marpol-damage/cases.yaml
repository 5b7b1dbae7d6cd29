# Curves are straight lines through the equilibrium, so their levers and areas follow by hand.
format: keelmark-cases/1
facts:
  vessel.type: oil_tanker
  vessel.keel_laid: 1979-01-01
  vessel.length: 160 m
  vessel.is_subdivided: true
  vessel.longest_waterline: 100 m
  vessel.immersed_breadth: 28 m
  vessel.fore_perpendicular: 160 m
  vessel.breadth: 28 m
  vessel.max_deadweight: 20000 t
  vessel.engine_room_centre: 52 m
  vessel.conditions: [{displacement: 30000 t}]
  condition.displacement: 12000 t
  condition.has_liquid_cargo: false
  damage.floats: true
  damage.equilibrium_angle: 4 deg
  damage.freeboard: 0.5 m
  damage.opening_clearance: 0.3 m
  damage.range: 30 deg
  damage.gz: {0: -0.04, 10: 0.06, 20: 0.16, 30: 0.26, 40: 0.36, 50: 0.46}
  damage.stages:
    - {equilibrium_angle: 2, gz: {0: -0.024, 10: 0.096, 20: 0.216, 30: 0.336, 40: 0.456, 50: 0.576}, range: 35, opening_clearance: 0.6, freeboard: 1}
    - {equilibrium_angle: 3, gz: {0: -0.024, 10: 0.056, 20: 0.136, 30: 0.216, 40: 0.296, 50: 0.376}, range: 25, opening_clearance: 0.4, freeboard: 0.7}
cases:
  - name: a damage that is survived, with the deck dry
    checks:
      floats: pass
      openings: {verdict: pass, value: 0.3 m, at_least: 0 m}
      heel: {verdict: pass, at_most: 30 deg}
      range: {verdict: pass, at_least: 20 deg}
      gz: {verdict: pass, value: 0.2 m, at_least: 0.1 m}
      area: {verdict: pass, value: 0.034907 m.rad, at_least: 0.0175 m.rad}
      stage-openings: {verdict: pass, value: 0.4 m, at_least: 0 m}
      stage-heel: {verdict: pass, value: 3 deg, at_most: 30 deg}
      stage-range: {verdict: pass, value: 25 deg, at_least: 20 deg}
      stage-gz: {verdict: pass, value: 0.16 m, at_least: 0.1 m}
      stage-area: {verdict: pass, value: 0.027925 m.rad, at_least: 0.0175 m.rad}
  - name: with the deck under water, and too little of everything
    facts:
      damage.floats: false
      damage.equilibrium_angle: 26 deg
      damage.freeboard: -0.1 m
      damage.opening_clearance: 0 m
      damage.range: 19 deg
      damage.gz: {0: -0.104, 10: -0.064, 20: -0.024, 30: 0.016, 40: 0.056, 50: 0.096}
      damage.stages: [{equilibrium_angle: 26, gz: {0: -0.104, 10: -0.064, 20: -0.024, 30: 0.016, 40: 0.056, 50: 0.096}, range: 19, opening_clearance: 0, freeboard: -0.1}]
    checks:
      floats: fail
      openings: fail
      heel: {verdict: fail, at_most: 25 deg}
      range: fail
      gz: {verdict: fail, value: 0.08 m}
      area: fail
      stage-openings: fail
      stage-heel: {verdict: fail, at_most: 25 deg}
      stage-range: fail
      stage-gz: fail
      stage-area: fail
  - name: the breaches of a tanker of 160 by 28 m
    applies: true
    restrictions: [listed-conditions]
    damages:
      conditions: true
      side.length: 9.8241 m
      side.width: 5.6 m
      bottom-forward.aft_end: 112 m
      bottom-forward.width: 4.6667 m
      bottom-forward.height: 1.8667 m
      bottom.length: 5 m
      bottom.width: 4.6667 m
      raking.when: true
      raking.aft_end: 96 m
      raking.width: 9.3333 m
      side.bulkheads_breached: none
      side.longest_step: 3.05 m
      side.engine_room_bulkheads_hold: true
      side.spares_engine_room: false
      permeability.default: 0.95
      permeability.machinery: 0.85
      permeability.stores: 0.60
      intermediate_stages: 5
      stage_range: 20 deg
      progressive_flooding: false
      levers_less_outflow: true
  - name: on the largest ships the extents have their caps
    facts: {vessel.length: 400 m, vessel.fore_perpendicular: 400 m, vessel.breadth: 100 m, vessel.max_deadweight: 75000 t}
    damages:
      side.length: 14.5 m
      side.width: 11.5 m
      bottom-forward.width: 10 m
      bottom.width: 5 m
      bottom.height: 6 m
      raking.aft_end: 160 m
  - name: up to 150 m, only between bulkheads
    facts: {vessel.length: 150 m}
    damages: {side.bulkheads_breached: 0, side.spares_engine_room: true, side.engine_room_bulkheads_hold: false}
  - {name: just over 150 m, facts: {vessel.length: 151 m}, figures: {one_compartment: false}}
  - {name: at 225 m, facts: {vessel.length: 225 m, vessel.fore_perpendicular: 225 m}, figures: {engine_room_alone: true}}
  - {name: over 225 m, facts: {vessel.length: 226 m, vessel.fore_perpendicular: 226 m}, figures: {engine_room_alone: false}}
  - {name: an engine room that is not aft, facts: {vessel.engine_room_centre: 54 m}, figures: {engine_room_alone: false}}
  - {name: no engine room, facts: {vessel.engine_room_centre: none}, figures: {engine_room_alone: false}}
  - {name: under 75000 t, facts: {vessel.max_deadweight: 74999 t}, damages: {raking.aft_end: 96 m}}
  - {name: under 20000 t, facts: {vessel.max_deadweight: 19999 t}, damages: {raking.when: false}}
  - {name: delivered before raking was asked, facts: {declared.delivered: 1996-07-05}, damages: {raking.when: false}}
  - {name: delivered on that day, facts: {declared.delivered: 1996-07-06}, damages: {raking.when: true}}
  - {name: delivered before its keel was laid, facts: {declared.delivered: 1978-01-01}, damages: {raking.when: true}}
  - {name: delivered in 1979, facts: {declared.delivered: 1979-12-31}, applies: false}
  - {name: delivered in 1980, facts: {declared.delivered: 1980-01-01}, applies: true}
  - {name: another type, facts: {vessel.type: cargo}, applies: false}
  - {name: in ballast, facts: {declared.without_oil_cargo: true}, restrictions: [in-ballast]}
  - name: a cargo tank holds something
    facts: {declared.without_oil_cargo: true, condition.has_liquid_cargo: true}
    damages: {conditions: true}
  - name: the heaviest condition is none in ballast
    facts: {declared.without_oil_cargo: true, condition.displacement: 30000 t}
    damages: {conditions: true}
  - {name: a waterline far longer than the stated length, facts: {vessel.longest_waterline: 200 m}, figures: {ship_length: 192 m}}
  - {name: a hull that is wider than stated, facts: {vessel.immersed_breadth: 29 m}, damages: {side.width: 5.8 m}}
