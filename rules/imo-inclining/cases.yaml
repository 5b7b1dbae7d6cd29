# The shared facts lie on every limit.
format: keelmark-cases/1
facts:
  vessel.length: 40 m
  inclining_test.move_count: 6
  inclining_test.crookedness: 2 %
  inclining_test.pendulum_count: 2
  inclining_test.heel_to_port: 1 deg
  inclining_test.heel_to_starboard: 4 deg
  inclining_test.trim_off_tables: 0.4 m
  inclining_test.deflection: 15 cm
  inclining_test.lightship_vcg: 3 m
  inclining_test.lightship_lcg: 20 m
cases:
  - name: on every limit
    checks:
      moves: {verdict: pass, at_least: 6}
      pendulums: {verdict: pass, at_least: 2}
      heel-port: pass
      heel-starboard: pass
      trim: pass
      deflection: pass
      lightship: pass
    notes: []
  - name: just outside each
    facts:
      inclining_test.move_count: 5
      inclining_test.pendulum_count: 1
      inclining_test.heel_to_port: 0.99 deg
      inclining_test.heel_to_starboard: 4.01 deg
      inclining_test.trim_off_tables: 0.401 m
      inclining_test.deflection: 14.9 cm
      inclining_test.lightship_vcg: -0.1 m
    checks:
      moves: fail
      pendulums: fail
      heel-port: fail
      heel-starboard: fail
      trim: fail
      deflection: fail
      lightship: fail
  - name: a crooked plot needs eight moves
    facts: {inclining_test.crookedness: 2.01 %}
    checks: {moves: {verdict: fail, at_least: 8}}
    notes: [crooked]
