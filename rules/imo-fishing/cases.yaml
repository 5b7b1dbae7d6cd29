# The other checks are those of imo-a749, and have their cases there.
format: keelmark-cases/1
facts: {vessel.type: fishing, vessel.length: 69.9 m}
cases:
  - {name: 24 m long, facts: {vessel.length: 24 m}, applies: true}
  - {name: just under that, facts: {vessel.length: 23.99 m}, applies: false}
  - {name: a cargo ship, facts: {vessel.type: cargo}, applies: false}
  - {name: gm on its limit, facts: {condition.gm: 0.35 m}, checks: {gm: pass}}
  - {name: gm just outside, facts: {condition.gm: 0.349 m}, checks: {gm: fail}}
  - name: from 70 m
    facts: {vessel.length: 70 m, condition.gm: 0.15 m}
    checks: {gm: {verdict: pass, at_least: 0.15 m}}
  - name: a complete superstructure
    facts: {declared.complete_superstructure: true, condition.gm: 0.149 m}
    checks: {gm: {verdict: fail, at_least: 0.15 m}}
