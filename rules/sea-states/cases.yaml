# The study's table of sea states.
format: keelmark-cases/1
cases:
  - name: the defaults
    figures: {irregular_sea: false, irregular_time: 1800 s, sea_seed: 1, peak_enhancement: 3.3}
  - {name: Beaufort 2, facts: {tow.beaufort: 2}, figures: {wave_height: 0.65 m, wave_period: 3.50 s}}
  - {name: Beaufort 3, facts: {tow.beaufort: 3}, figures: {wave_height: 0.80 m, wave_period: 3.87 s}}
  - {name: Beaufort 4, facts: {tow.beaufort: 4}, figures: {wave_height: 1.10 m, wave_period: 4.24 s}}
  - {name: Beaufort 5, facts: {tow.beaufort: 5}, figures: {wave_height: 1.65 m, wave_period: 4.70 s}}
  - {name: Beaufort 6, facts: {tow.beaufort: 6}, figures: {wave_height: 2.50 m, wave_period: 5.25 s}}
  - {name: Beaufort 7, facts: {tow.beaufort: 7}, figures: {wave_height: 3.60 m, wave_period: 6.17 s}}
  - {name: Beaufort 8, facts: {tow.beaufort: 8}, figures: {wave_height: 4.85 m, wave_period: 7.30 s}}
  - {name: Beaufort 9, facts: {tow.beaufort: 9}, figures: {wave_height: 6.10 m, wave_period: 8.10 s}}
  - {name: past the table, facts: {tow.beaufort: 10}, figures: {wave_height: unknown, wave_period: unknown}}
