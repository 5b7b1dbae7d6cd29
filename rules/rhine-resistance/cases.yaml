# With D = 1000 m3 and T = 1 m, the chart is entered at 10 m times (B + 2 m).
format: keelmark-cases/1
facts: {stopping_trial.displacement: 1000 m3, stopping_trial.draught: 1 m}
cases:
  - name: the tolerances
    figures: {resistance_share: 10 %, resistance_margin: 0.2 kN.s2/m2, resistance_chart_end: 1000 m2}
  - name: worked example I, which reads 10.8
    facts: {stopping_trial.displacement: 5179 m3, stopping_trial.draught: 2.96 m, vessel.breadth: 22.8 m}
    figures: {chart_resistance: {value: 10.659 kN.s2/m2, within: 0.0005 kN.s2/m2}}
  - name: worked example II, which reads 14.0
    facts: {stopping_trial.displacement: 9568 m3, stopping_trial.draught: 2.96 m, vessel.breadth: 22.8 m}
    figures: {chart_resistance: {value: 13.722 kN.s2/m2, within: 0.0005 kN.s2/m2}}
  - {name: past the end of the chart, facts: {vessel.breadth: 98.1 m}, figures: {chart_resistance: unknown}}
  - {name: at 50 m2, facts: {vessel.breadth: 3 m}, figures: {chart_resistance: 0.59 kN.s2/m2}}
  - {name: at 100 m2, facts: {vessel.breadth: 8 m}, figures: {chart_resistance: 1.42 kN.s2/m2}}
  - {name: at 150 m2, facts: {vessel.breadth: 13 m}, figures: {chart_resistance: 2.37 kN.s2/m2}}
  - {name: at 200 m2, facts: {vessel.breadth: 18 m}, figures: {chart_resistance: 3.41 kN.s2/m2}}
  - {name: at 250 m2, facts: {vessel.breadth: 23 m}, figures: {chart_resistance: 4.53 kN.s2/m2}}
  - {name: at 300 m2, facts: {vessel.breadth: 28 m}, figures: {chart_resistance: 5.70 kN.s2/m2}}
  - {name: at 350 m2, facts: {vessel.breadth: 33 m}, figures: {chart_resistance: 6.90 kN.s2/m2}}
  - {name: at 400 m2, facts: {vessel.breadth: 38 m}, figures: {chart_resistance: 8.15 kN.s2/m2}}
  - {name: at 450 m2, facts: {vessel.breadth: 43 m}, figures: {chart_resistance: 9.43 kN.s2/m2}}
  - {name: at 500 m2, facts: {vessel.breadth: 48 m}, figures: {chart_resistance: 10.74 kN.s2/m2}}
  - {name: at 550 m2, facts: {vessel.breadth: 53 m}, figures: {chart_resistance: 12.08 kN.s2/m2}}
  - {name: at 600 m2, facts: {vessel.breadth: 58 m}, figures: {chart_resistance: 13.45 kN.s2/m2}}
  - {name: at 650 m2, facts: {vessel.breadth: 63 m}, figures: {chart_resistance: 14.85 kN.s2/m2}}
  - {name: at 700 m2, facts: {vessel.breadth: 68 m}, figures: {chart_resistance: 16.27 kN.s2/m2}}
  - {name: at 750 m2, facts: {vessel.breadth: 73 m}, figures: {chart_resistance: 17.72 kN.s2/m2}}
  - {name: at 800 m2, facts: {vessel.breadth: 78 m}, figures: {chart_resistance: 19.21 kN.s2/m2}}
  - {name: at 850 m2, facts: {vessel.breadth: 83 m}, figures: {chart_resistance: 20.74 kN.s2/m2}}
  - {name: at 900 m2, facts: {vessel.breadth: 88 m}, figures: {chart_resistance: 22.33 kN.s2/m2}}
  - {name: at 950 m2, facts: {vessel.breadth: 93 m}, figures: {chart_resistance: 24.00 kN.s2/m2}}
  - {name: at 1000 m2, facts: {vessel.breadth: 98 m}, figures: {chart_resistance: 26.0 kN.s2/m2}}
