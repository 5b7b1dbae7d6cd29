# Curves are straight lines through the equilibrium, so their levers and areas follow by hand.
format: keelmark-cases/1
facts:
  vessel.type: inland_tanker
  vessel.length: 86 m
  vessel.breadth: 10 m
  vessel.is_subdivided: true
  vessel.widest_cargo_tank: 7.1 m
  declared.adn_type: C
  condition.gm: 0.8 m
  condition.equilibrium_angle: 0 deg
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  damage.floats: true
  damage.equilibrium_angle: 4 deg
  damage.opening_clearance: 0.3 m
  damage.opening_angle: none
  damage.gz: {0: -0.04, 10: 0.06, 20: 0.16, 30: 0.26, 40: 0.36, 50: 0.46}
  damage.stages: [{equilibrium_angle: 3, gz: {0: -0.024, 10: 0.056, 20: 0.136, 30: 0.216, 40: 0.296, 50: 0.376}, range: 25, opening_clearance: 0.4, opening_angle: 13}]
cases:
  - name: type C with wide tanks, whose intact curve is 0.5·(1.5x − 0.5x³) with x the heel over 35°
    applies: true
    checks:
      gm: {verdict: pass, at_least: 0.10 m}
      intact-gz: {verdict: pass, value: 0.5 m, at_least: 0.10 m}
      intact-area: {verdict: pass, value: 0.1228 m.rad, at_least: 0.024 m.rad}
      floats: pass
      heel: {verdict: pass, at_most: 12 deg}
      gz: {verdict: pass, value: 0.23 m, at_least: 0.05 m}
      area: {verdict: pass, value: 0.046164 m.rad, at_least: 0.0065 m.rad}
      openings: {verdict: pass, at_least: 0.10 m}
      stage-gz: {verdict: pass, value: 0.08 m, at_least: 0.03 m}
      stage-range: {verdict: pass, value: 10 deg, at_least: 5 deg}
    restrictions: [listed-cargoes, cross-flooding]
    not_assessed: []
    damages:
      conditions: true
      side.length: 8.6 m
      side.width: 0.79 m
      bottom.width: 3 m
      bottom.height: 0.59 m
      permeability.default: 0.95
      least_permeability.machinery: 0.85
      intermediate_stages: 3
      stage_range: 27 deg
  - name: too little of everything, and an opening that dips early
    facts:
      condition.gm: 0.09 m
      condition.gz: {0: 0, 10: 0.0208455, 20: 0.0381924, 30: 0.0485423, 40: 0.0483965, 50: 0.0342566, 70: -0.05}
      damage.floats: false
      damage.equilibrium_angle: 13 deg
      damage.opening_clearance: 0.09 m
      damage.opening_angle: 17 deg
      damage.gz: {0: -0.13, 10: -0.03, 20: 0.07, 30: 0.17, 40: 0.27, 50: 0.37}
      damage.stages: [{equilibrium_angle: 3, gz: {0: -0.015, 10: 0.035, 20: 0.085, 30: 0.135, 40: 0.185, 50: 0.235}, range: 4, opening_clearance: 0.4, opening_angle: 8}]
    checks:
      gm: fail
      intact-gz: fail
      intact-area: fail
      floats: fail
      heel: fail
      gz: {verdict: fail, value: 0.04 m}
      area: fail
      openings: fail
      stage-gz: {verdict: fail, value: 0.025 m}
      stage-range: {verdict: fail, value: 4 deg}
  - name: a short vessel of type N with narrow tanks
    facts: {declared.adn_type: N, vessel.length: 40 m, vessel.widest_cargo_tank: 7 m}
    checks: {gm: not_applicable}
    restrictions: [listed-cargoes, narrow-tanks, cross-flooding]
    damages: {side.length: 5 m, side.width: 0.59 m, bottom.height: 0.49 m}
  - name: a single hull of type N
    facts: {declared.adn_type: N, declared.single_hull: true}
    restrictions: [listed-cargoes, single-hull]
  - {name: only type N may have one, facts: {declared.single_hull: true}, damages: {conditions: true}}
  - {name: type G has no intact criteria of its own, facts: {declared.adn_type: G}, checks: {gm: not_applicable}}
  - {name: no rooms, facts: {vessel.is_subdivided: false}, not_assessed: [damage]}
  - {name: another type, facts: {vessel.type: inland_cargo}, applies: false}
  - {name: without a length overall the hull shows it, facts: {vessel.hull_length: 140 m}, figures: {hull_length: 140 m}}
  - {name: a tank barge, facts: {vessel.type: inland_barge}, applies: true}
