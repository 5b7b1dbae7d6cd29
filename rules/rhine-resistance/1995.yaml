# Not checks, but the chart that every stopping trial's resistance is held against, whichever rule sets judge it.
format: keelmark-rules/1
id: rhine-resistance
edition: "1995"
title: {en: Resistance in a stopping trial, nl: Weerstand bij een stopproef}
source:
  en: Rhine Vessel Inspection Regulations (ROSR 1995), Administrative Instruction No. 2, annex 2, table 3
  nl: Reglement onderzoek schepen op de Rijn 1995, Dienstinstructie nr. 2, bijlage 2, tabel 3
standing: statutory
selection: conventions
for_each: stopping_trial
in_force: {from: 1995-01-01, until: 2018-10-06}  # the start is assumed from the year of the Regulations

parameters:
  # A stated resistance contradicts the chart if it is off by more than both.
  resistance_share:
    {value: 10 %, provenance: ours, title: {en: Tolerance as a share, nl: Tolerantie als percentage}}
  resistance_margin:
    {value: 0.2 kN.s2/m2, provenance: ours, title: {en: Least tolerance, nl: Kleinste tolerantie}}
  resistance_chart_end:
    {value: 1000 m2, provenance: secondary, title: {en: End of the chart, nl: Einde van het diagram}}

tables:
  # The instruction prints a curve. We digitised it from a scan of the German gazette (BGBl. 2008 I, 2450), in which
  # one pixel is 0.04 kN.s2/m2 and 2.8 m2. Straight lines between the points are our decision.
  resistance_chart:
    title: {en: RT/v² by D^(1/3)·(B + 2T), nl: RT/v² naar D^(1/3)·(B + 2T)}
    provenance: secondary
    ends: refuse
    points:
      0 m2: 0 kN.s2/m2
      50 m2: 0.59 kN.s2/m2
      100 m2: 1.42 kN.s2/m2
      150 m2: 2.37 kN.s2/m2
      200 m2: 3.41 kN.s2/m2
      250 m2: 4.53 kN.s2/m2
      300 m2: 5.70 kN.s2/m2
      350 m2: 6.90 kN.s2/m2
      400 m2: 8.15 kN.s2/m2
      450 m2: 9.43 kN.s2/m2
      500 m2: 10.74 kN.s2/m2
      550 m2: 12.08 kN.s2/m2
      600 m2: 13.45 kN.s2/m2
      650 m2: 14.85 kN.s2/m2
      700 m2: 16.27 kN.s2/m2
      750 m2: 17.72 kN.s2/m2
      800 m2: 19.21 kN.s2/m2
      850 m2: 20.74 kN.s2/m2
      900 m2: 22.33 kN.s2/m2
      950 m2: 24.00 kN.s2/m2
      1000 m2: 26.0 kN.s2/m2

let:
  chart_resistance:
    title: {en: RT/v² by the chart, nl: RT/v² volgens het diagram}
    unit: kN.s2/m2
    value: resistance_chart(stopping_trial.displacement ^ (1 / 3) * (vessel.breadth + 2 * stopping_trial.draught))
