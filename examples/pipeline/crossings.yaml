# The design ship of the 1965 memorandum. The crossings and the survey are made up.
format: keelmark-record/1
vessel:
  name: Rhine-Herne canal ship
  type: inland_cargo
  max_deadweight: 1350 t
  anchor_mass: 800 kg
pipeline_crossings:
  - {name: north main, backfill: clay, cover: 2.6 m}
  - {name: south main, backfill: sand, survey: survey.csv}
