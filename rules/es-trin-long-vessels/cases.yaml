# Curves are straight lines through the equilibrium, so their levers and areas follow by hand.
format: keelmark-cases/1
facts:
  vessel.type: inland_cargo
  vessel.length: 135 m
  damage.floats: true
  damage.equilibrium_angle: 4 deg
  damage.opening_clearance: 0.3 m
  damage.gz: {0: -0.04, 10: 0.06, 20: 0.16, 30: 0.26, 40: 0.36, 50: 0.46}
  damage.stages: [{equilibrium_angle: 3, gz: {0: -0.024, 10: 0.056, 20: 0.136, 30: 0.216, 40: 0.296, 50: 0.376}, range: 25, opening_clearance: 0.4}]
cases:
  - name: a damage that is survived
    applies: true
    checks:
      floats: pass
      heel: {verdict: pass, at_most: 12 deg}
      gz: {verdict: pass, value: 0.23 m, at_least: 0.05 m}
      area: {verdict: pass, value: 0.046164 m.rad, at_least: 0.0065 m.rad}
      openings: {verdict: pass, at_least: 0.10 m}
      stage-heel: {verdict: pass, value: 3 deg, at_most: 15 deg}
      stage-gz: {verdict: pass, value: 0.192 m, at_least: 0.02 m}
      stage-openings: {verdict: pass, at_least: 0 m}
    restrictions: [greatest-draught, no-loose-containers, inclined, cross-flooding]
    damages:
      side.length: 13.5 m
      side.width: 0.59 m
      side.engine_room_bulkheads_hold: true
      bottom.length: 13.5 m
      bottom.width: 3 m
      bottom.height: 0.39 m
      bottom.floods_alongside: true
      permeability.default: 0.95
      least_permeability.machinery: 0.85
      least_permeability.service: 0.85
      least_permeability.cargo: 0.70
      intermediate_stages: 3
  - name: containers that are not secured ask for more
    facts:
      declared.containers: not_secured
      condition.lightship: inclining_test
      damage.floats: false
      damage.equilibrium_angle: 6 deg
      damage.opening_clearance: 0.09 m
      damage.gz: {0: -0.06, 10: 0.04, 20: 0.14, 30: 0.24, 40: 0.34, 50: 0.44}
      damage.stages: [{equilibrium_angle: 6, gz: {0: -0.018, 10: 0.012, 20: 0.042, 30: 0.072, 40: 0.102, 50: 0.132}, range: 25, opening_clearance: 0}]
    checks:
      floats: fail
      heel: {verdict: fail, at_most: 5 deg}
      gz: {verdict: fail, value: 0.04 m}
      area: fail
      openings: fail
      stage-heel: {verdict: fail, at_most: 5 deg}
      stage-gz: {verdict: fail, value: 0.027 m, at_least: 0.03 m}
      stage-openings: fail
    restrictions: [greatest-draught, cross-flooding]
  - {name: 110 m, facts: {vessel.length: 110 m}, applies: false}
  - {name: longer overall, facts: {vessel.length: 108 m, vessel.length_overall: 111 m}, applies: true}
  - {name: a passenger vessel, facts: {vessel.type: inland_passenger}, applies: false}
  - {name: without a length overall the hull shows it, facts: {vessel.hull_length: 140 m}, figures: {hull_length: 140 m}}
