# The study's table of sea states.
format: keelmark-cases/1
cases:
  - name: the defaults
    figures: {irregular_sea: false, irregular_time: 1800 s, sea_seed: 1, peak_enhancement: 3.3}
