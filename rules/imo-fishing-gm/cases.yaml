format: keelmark-cases/1
facts: {vessel.type: fishing, vessel.length: 70 m, condition.gm: 0.15 m}
cases:
  - {name: "70 m long, with gm on its limit", applies: true, checks: {gm: pass}, restrictions: [granted]}
  - {name: gm just outside, facts: {condition.gm: 0.149 m}, checks: {gm: fail}}
  - {name: a single deck just under 70 m, facts: {vessel.length: 69.9 m}, applies: false}
  - name: a complete superstructure at 24 m
    facts: {vessel.length: 24 m, declared.complete_superstructure: true}
    applies: true
    checks: {gm: pass}
  - {name: a cargo ship, facts: {vessel.type: cargo}, applies: false}
