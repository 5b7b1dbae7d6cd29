# The shared facts lie on every limit.
format: keelmark-cases/1
facts:
  tow.evaluated_time: 100 s
  tow.speed: 1 kn
  tow.time_off_bottom: 10 %
  tow.peak_tension: 400 kN
  tow.warp_parts: 2
  tow.breaking_load: 600 kN
  tow.penetration: 5 cm
cases:
  - name: on every limit
    checks: {long-enough: pass, under-way: pass, bottom-contact: pass, warp-strength: pass}
    notes: [own-limits, peaks]
  - name: just outside
    facts: {tow.time_off_bottom: 10.1 %, tow.peak_tension: 401 kN, tow.penetration: 5.1 cm}
    checks: {bottom-contact: fail, warp-strength: fail}
    notes: [own-limits, peaks, deep]
  - name: too short and too slow
    facts: {tow.evaluated_time: 99 s, tow.speed: 0.99 kn}
    checks: {long-enough: fail, under-way: fail, bottom-contact: undetermined}
