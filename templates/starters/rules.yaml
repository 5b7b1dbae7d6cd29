# A rule set of your own.
# Save it as my-rules/least-gm/1.yaml, and run: keelmark check RECORD --rules-dir my-rules
format: keelmark-rules/1
id: least-gm
edition: "1"
title: {en: Least GM, nl: Kleinste GM}
source: The text that this rule set comes from
standing: advisory               # statutory, recommendation or advisory
in_force: {from: 2020-01-01}     # add `until` when a later edition takes over
applies: vessel.type == "cargo"  # `keelmark facts` lists what a formula can use
for_each: condition              # leave it out for a rule on the vessel as a whole
parameters:                      # what an amendment or an overlay may change
  least_gm: {value: 0.30 m, provenance: ours}
checks:
  - id: least-gm
    title: {en: Metacentric height, nl: Metacenterhoogte}
    cite: "1"                    # the article
    provenance: ours             # read, predecessor, secondary, recalled or ours
    value: condition.gm
    at_least: least_gm
