# GZ = 0.6·sin 2φ. The heels and areas are those of that formula, found by bisection and by quadrature.
format: keelmark-cases/1
facts:
  vessel.type: tug
  vessel.keel_laid: 2020-01-01
  vessel.length: 30 m
  vessel.breadth: 10 m
  vessel.depth: 4.5 m
  declared.bollard_pull: 500 kN
  declared.towing_drive: stern_drive_over_stern
  declared.towing_point_height: 6.5 m
  declared.propulsor_height: 1 m
  declared.towing_point_ahead_of_ap: 10 m
  declared.towing_point_to_propulsor: 9 m
  condition.displacement: 600 t
  condition.draught: 3.5 m
  condition.waterline_length: 30 m
  condition.water_density: 1.025 t/m3
  condition.stern_freeboard: 0.15 m
  condition.equilibrium_angle: 0 deg
  condition.flooding_angle: 50 deg
  condition.gz: &sine {0: 0, 5: 0.104189, 10: 0.205212, 15: 0.3, 20: 0.385673, 25: 0.459627, 30: 0.519615, 35: 0.563816, 40: 0.590885, 45: 0.6, 50: 0.590885, 55: 0.563816, 60: 0.519615}
  condition.gz_uncut: *sine
cases:
  - name: "worked example: self-tripping, with flooding at 50°"
    applies: true
    figures: {thrust_share: 0.7, self_tripping_angle: 15.815 deg}
    checks:
      pull-plausible: {verdict: pass, at_least: 88.29 kN}
      towing-point-on-deck: pass
      propulsor-under-water: {verdict: pass, at_most: 2.45 m}
      towing-point-along: {verdict: pass, at_most: 6 m}
      self-tripping: {verdict: pass, value: 0.14613 m.rad, at_least: 0.04457 m.rad}
      tow-tripping: {verdict: pass, value: 9.0868 deg, at_most: 50 deg}
      stern-freeboard: {verdict: pass, at_least: 0.15 m}
      escort-heel: not_applicable
    restrictions: [pull, towing-point, lateral-area, no-escort]
  - name: an escort tug with a conventional drive, a towing point off centre, and so little freeboard that C3 is at its greatest
    facts:
      vessel.depth: 4 m
      vessel.power: 3000 kW
      declared.towing_drive: conventional
      declared.towing_point_ahead_of_ap: 14 m
      declared.towing_point_offset: 1 m
      declared.underwater_lateral_area: 70 m2
      declared.escort_moment: 1200 kN.m
    checks:
      pull-plausible: {verdict: pass, at_least: 210 kN}
      towing-point-on-board: {verdict: pass, at_most: 5 m}
      lateral-area-plausible: {verdict: pass, at_least: 68.25 m2}
      escort-moment-plausible: {verdict: pass, at_least: 825 kN.m}
      self-tripping: {verdict: pass, value: 0.21027 m.rad, at_least: 0.021954 m.rad}
      tow-tripping: {verdict: pass, value: 16.045 deg}
      escort-heel: {verdict: pass, value: 9.932 deg, at_most: 15 deg}
      escort-area-20: {verdict: pass, value: 1.4609, at_least: 1.25}
      escort-area-total: {verdict: pass, value: 1.7418, at_least: 1.40}
    restrictions: [pull, towing-point, offset, escort]
  - name: so little heel that C3 has its least value, in a tug that never floods
    facts: {declared.towing_point_ahead_of_ap: 8 m, condition.flooding_angle: none}
    checks: {tow-tripping: {verdict: pass, value: 6.4193 deg, at_most: 90 deg}}
  - name: "worked example: self-tripping, with flooding at 30°"
    facts: {condition.flooding_angle: 30 deg}
    checks: {self-tripping: {verdict: fail, value: 0.03104 m.rad, at_least: 0.04457 m.rad}}
  - name: a towing point right aft, close to the propulsors
    facts: {declared.towing_point_ahead_of_ap: 3 m, declared.towing_point_to_propulsor: 3 m}
    figures: {thrust_share: 0.81818, traction_share: 0.1}
  - name: a stern drive that tows over the bow
    facts: {declared.towing_drive: stern_drive_over_bow, declared.towing_point_ahead_of_ap: 28 m, declared.towing_point_to_propulsor: 27 m}
    figures: {thrust_share: 0.5, traction_share: 1}
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - {name: keel laid in 2019, facts: {vessel.keel_laid: 2019-12-31}, applies: false}
  - {name: converted in 2020, facts: {vessel.keel_laid: 2000-01-01, declared.converted_for_towing: 2020-01-01}, applies: true}
  - {name: converted in 2019, facts: {vessel.keel_laid: 2000-01-01, declared.converted_for_towing: 2019-12-31}, applies: false}
  - {name: a supply vessel that tows, facts: {vessel.type: offshore_supply}, applies: true}
  - {name: one that does not, facts: {vessel.type: offshore_supply, declared.bollard_pull: unknown}, applies: false}
  - name: too great an escort moment
    facts: {declared.escort_moment: 2000 kN.m}
    checks:
      escort-heel: {verdict: fail, value: 17.247 deg}
      escort-area-20: {verdict: fail, value: 1.0683}
      escort-area-total: {verdict: fail, value: 1.0451}
  - name: flooding at 25° ends the escort's area
    facts: {declared.escort_moment: 1200 kN.m, condition.flooding_angle: 25 deg}
    checks: {escort-area-total: {verdict: fail, value: 1.2047}}
  - name: dragged until it floods, with too low a stern
    facts: {condition.flooding_angle: 5 deg, condition.stern_freeboard: 0.149 m}
    checks: {tow-tripping: fail, stern-freeboard: fail}
  - name: slipped figures
    facts:
      declared.bollard_pull: 50 kN
      declared.towing_point_height: 3 m
      declared.propulsor_height: 2.5 m
      declared.towing_point_ahead_of_ap: 1 m
      declared.towing_point_offset: 6 m
      declared.underwater_lateral_area: 10 m2
      declared.escort_moment: 2 kN.m
    checks:
      pull-plausible: fail
      towing-point-on-deck: fail
      propulsor-under-water: fail
      towing-point-on-board: fail
      towing-point-along: fail
      lateral-area-plausible: fail
      escort-moment-plausible: fail
      self-tripping: undetermined
      tow-tripping: undetermined
      escort-heel: undetermined
