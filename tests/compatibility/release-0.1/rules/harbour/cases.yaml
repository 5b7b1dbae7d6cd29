format: keelmark-cases/1
cases:
  - {name: a short ship, facts: {vessel.length: 50 m, condition.gm: 0.3 m}, checks: {gm: {verdict: fail, at_least: 0.35 m}}}
  - {name: a long ship, facts: {vessel.length: 100 m, condition.gm: 0.3 m}, checks: {gm: pass}}
