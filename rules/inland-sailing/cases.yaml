# Curves are cubics, GZ = A·(1.5x − 0.5x³) with x the heel over that of the peak A, so their areas are exact.
format: keelmark-cases/1
facts:
  vessel.type: inland_passenger
  vessel.length: 30 m
  condition.displacement: 500 t
  condition.windage_area: 2000 m2
  condition.windage_lever: 7 m
  condition.gz: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.gz_uncut: {0: 0, 10: 0.208455, 20: 0.381924, 30: 0.485423, 40: 0.483965, 50: 0.342566, 60: 0.0262391, 70: -0.5}
  condition.equilibrium_angle: 0 deg
  condition.draught: 1.5 m
cases:
  # 200 m² at 2.5 m and 900 m² at 15 m have the moment of the shared 2000 m² at 7 m.
  - name: a sound vessel, with its sails stated apart
    facts: {condition.windage_area: 200 m2, condition.windage_lever: 2.5 m, declared.sail_area: 900 m2,
      declared.sail_height: 15.75 m, condition.residual_freeboard: {0: 1, 20: -1}, condition.residual_clearance: {0: 1.1, 20: -0.9}}
    applies: true
    checks:
      sail-heel: {verdict: pass, value: 9.5617 deg, at_most: 20 deg}
      sails-aloft: {verdict: pass, at_least: 13.5 m}
      residual-freeboard: {verdict: pass, value: 0.04383 m, at_least: 0 m}
      residual-clearance: {verdict: pass, value: 0.14383 m, at_least: 0.1 m}
      range: {verdict: pass, value: 60.622 deg, at_least: 60 deg}
      area-0-30: {verdict: pass, value: 0.14769 m.rad, at_least: 0.055 m.rad}
      area-0-40: {verdict: pass, value: 0.23407 m.rad, at_least: 0.09 m.rad}
      area-30-40: {verdict: pass, value: 0.086376 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: pass, value: 0.5 m, at_least: 0.2 m}
      peak-angle: {verdict: pass, value: 35 deg, at_least: 25 deg}
    not_assessed: [rigging]
    prescribed: [departure, under_way, arrival, unladen]
  - name: a tender one
    facts:
      condition.gz: {0: 0, 10: 0.0634861, 20: 0.0987979, 30: 0.0777611, 40: -0.0277986, 50: -0.246056}
      condition.gz_uncut: {0: 0, 10: 0.0634861, 20: 0.0987979, 30: 0.0777611, 40: -0.0277986, 50: -0.246056}
    checks:
      sail-heel: fail
      range: {verdict: fail, value: 38.105 deg}
      area-0-30: {verdict: fail, value: 0.036954 m.rad, at_least: 0.055 m.rad}
      area-0-40: {verdict: fail, value: 0.042748 m.rad, at_least: 0.09 m.rad}
      area-30-40: {verdict: fail, value: 0.0057943 m.rad, at_least: 0.03 m.rad}
      gz-30: {verdict: fail, value: 0.077761 m, at_least: 0.2 m}
      peak-angle: {verdict: fail, value: 22 deg, at_least: 25 deg}
  - name: the deck edge dips, and an opening comes too near
    facts: {condition.residual_freeboard: {0: 0.9, 20: -1.1}, condition.residual_clearance: {0: 1, 20: -1}}
    checks: {sail-heel: {verdict: pass, value: 9.5617 deg}, residual-freeboard: fail, residual-clearance: fail}
  - name: sails too low for their area
    facts: {declared.sail_area: 900 m2, declared.sail_height: 1.575 m}
    checks: {sails-aloft: fail, sail-heel: undetermined, range: pass}
  - name: only two of the criteria for the curve need the flooding angle
    facts: {condition.gz: unknown}
    checks: {range: pass, area-0-30: pass, gz-30: pass, peak-angle: pass, area-0-40: undetermined, area-30-40: undetermined}
  - name: nothing is known of the deck edge or the openings
    edition: "2006"
    facts: {vessel.type: sailing}
    restrictions: [dry-deck, dry-openings, sails-in-windage]
    not_assessed: [rigging, passenger-rules]
  - {name: the Rhine is excluded, edition: "2025", restrictions: [dry-deck, dry-openings, sails-in-windage, off-the-rhine]}
