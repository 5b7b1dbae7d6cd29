# Pipelines under a fairway, and the vessel whose anchor they must withstand.
# What is left empty is unknown, and `keelmark check` says what it still needs.
format: keelmark-record/1
vessel:
  name: Name of the vessel
  type:
  anchor_mass:         # of the heaviest anchor, with its unit
  anchor_length:       # m; these three are scaled from the design anchor if left empty
  anchor_thickness:    # m
  chain_thickness:     # m
pipeline_crossings:
  - name: crossing
    backfill:          # sand, clay, peat, silt, gravel or other
    cover:             # m, the least; or else
    survey:            # a file with chainage [m], bed_level [m], pipe_top_level [m]; levels positive upward
