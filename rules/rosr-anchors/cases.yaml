# The shared facts are a canal ship of 80 by 9.5 m at 2.5 m and 1350 t: P = 70 × √(80 / 76) × 9.5 × 2.5 = 1705.69 kg.
# All values are by the article's formulas, worked out apart from Keelmark.
format: keelmark-cases/1
facts:
  vessel.type: inland_cargo
  vessel.length: 80 m
  vessel.breadth: 9.5 m
  vessel.max_deadweight: 1350 t
  declared.permitted_draught: 2.5 m
  declared.first_bow_anchor: 852.845 kg
  declared.second_bow_anchor: 852.845 kg
  declared.stern_anchors: 426.43 kg
cases:
  - name: a canal ship with two equal anchors, its chains and its lines
    facts: {vessel.depth: 2.5 m, vessel.power: 800 kW, declared.first_stern_anchor: 426.43 kg, declared.second_stern_anchor: none,
      declared.bow_chain_length: 60 m, declared.bow_chain_strength: 1390 kN, declared.bow_cable: false,
      declared.stern_chain_length: 40 m, declared.stern_chain_strength: 745 kN, declared.stern_cable: false,
      declared.swivel_strength: 335 kN, declared.first_line: 100 m, declared.second_line: 67 m, declared.third_line: 34 m,
      declared.line_strength: 170 kN, declared.towline_length: 100 m, declared.towline_strength: 200 kN}
    applies: true
    checks:
      draught: {verdict: pass, value: 1350 t, at_most: 1900 t}
      depth: {verdict: pass, at_most: 2.5 m}
      bow-anchors-plausible: {verdict: pass, at_most: 6822.76 kg}
      stern-anchors-plausible: {verdict: pass, at_most: 2558.55 kg}
      stern-anchors-agree: {verdict: pass, at_most: 1 kg}
      chains-plausible: pass
      lines-plausible: {verdict: pass, at_most: 845 kN}
      bow-anchors: {verdict: pass, at_least: 1705.69 kg, within: 0.005 kg}
      lighter-bow-anchor: {verdict: pass, at_least: 767.56 kg, within: 0.005 kg}
      stern-anchors: {verdict: pass, at_least: 426.42 kg, within: 0.005 kg}
      one-stern-anchor: {verdict: pass, at_least: 426.42 kg}
      lighter-stern-anchor: not_applicable
      bow-chain-length: {verdict: pass, at_least: 60 m}
      bow-chain-strength: {verdict: pass, at_least: 278.43 kN, within: 0.005 kN}
      stern-chain-length: {verdict: pass, at_least: 40 m}
      stern-chain-strength: {verdict: pass, at_least: 149.25 kN, within: 0.005 kN}
      swivel-strength: {verdict: pass, at_least: 334.123 kN}
      first-line: {verdict: pass, at_least: 100 m}
      second-line: {verdict: pass, at_least: 66.67 m}
      third-line: {verdict: pass, at_least: 33.33 m}
      line-strength: {verdict: pass, at_least: 169.00 kN}
      towline-length: {verdict: pass, at_least: 100 m}
      towline-strength: {verdict: pass, at_least: 200 kN}
    figures: {bow_chain_mass: 852.84 kg}
    restrictions: [no-convoy, anchor-gear, greatest-length]
    not_assessed: []
  - name: a day-trip vessel upstream of km 855
    facts: {vessel.type: inland_passenger, vessel.length: 40 m, vessel.breadth: 8 m, vessel.max_displacement: 384 m3,
      vessel.max_deadweight: unknown, declared.permitted_draught: 1.2 m, declared.stern_anchors: none,
      declared.first_bow_anchor: 170.77 kg, declared.second_bow_anchor: 170.77 kg, declared.bow_chain_length: 50 m,
      declared.bow_chain_strength: 60 kN, declared.first_line: 60 m, declared.second_line: 40 m, declared.third_line: 20 m,
      declared.line_strength: 99 kN}
    checks:
      draught: {verdict: pass, value: 384 t}
      bow-anchors: {verdict: pass, at_least: 341.53 kg, within: 0.005 kg}
      stern-anchors: not_applicable
      bow-chain-length: {verdict: pass, at_least: 50 m}
      bow-chain-strength: {verdict: pass, at_least: 59.77 kN, within: 0.005 kN}
      first-line: {verdict: pass, at_least: 60 m}
      second-line: {verdict: pass, at_least: 40 m}
      third-line: {verdict: pass, at_least: 20 m}
      line-strength: {verdict: pass, at_least: 98.40 kN}
    restrictions: [no-convoy, above-855, anchor-gear, chain-not-cable, greatest-length]
  - name: the day-trip vessel below km 855
    facts: {vessel.type: inland_passenger, vessel.length: 40 m, vessel.breadth: 8 m, vessel.max_displacement: 384 m3,
      vessel.max_deadweight: unknown, declared.permitted_draught: 1.2 m, declared.stern_anchors: none,
      declared.frontal_windage: 45 m2, declared.first_bow_anchor: 260.77 kg, declared.second_bow_anchor: 260.77 kg}
    checks:
      windage-plausible: {verdict: pass, at_least: 12 m2}
      bow-anchors: {verdict: pass, at_least: 521.53 kg, within: 0.005 kg}
      stern-anchors: not_applicable
    figures: {bow_chain_load: {value: 91.27 kN, within: 0.005 kN}}
    restrictions: [no-convoy, anchor-gear, greatest-length]
    not_assessed: [chains, lines]
  - name: a ship of 110 m that pushes a barge downstream, with two equal stern anchors
    facts: {vessel.length: 110 m, vessel.breadth: 11.4 m, vessel.max_deadweight: 2900 t, declared.permitted_draught: 3.5 m,
      declared.convoy_length: 186.5 m, declared.convoy_breadth: 11.4 m, declared.convoy_draught: 3.5 m, declared.convoy_deadweight: 5500 t,
      declared.first_bow_anchor: 1533.71 kg, declared.second_bow_anchor: 1533.71 kg,
      declared.stern_anchors: unknown, declared.first_stern_anchor: 998.512 kg, declared.second_stern_anchor: 998.512 kg,
      declared.stern_chain_length: 72 m, declared.stern_cable: true, declared.bow_chain_length: 72 m, declared.bow_cable: true}
    checks:
      convoy-plausible: pass
      stern-anchors-plausible: {verdict: pass, at_most: 5991.07 kg}
      stern-anchors: {verdict: pass, at_least: 1997.02 kg, within: 0.005 kg}
      one-stern-anchor: not_applicable
      lighter-stern-anchor: {verdict: pass, at_least: 898.66 kg, within: 0.005 kg}
      bow-chain-length: {verdict: pass, at_least: 72 m}
      stern-chain-length: {verdict: pass, at_least: 72 m}
    figures:
      convoy_mass: {value: 3994.04 kg, within: 0.005 kg}
      stern_chain_load: {value: 316.29 kN, within: 0.005 kN}
      longest_line: 100 m
      line_load: {value: 193.89 kN, within: 0.005 kN}
    restrictions: [largest-convoy, anchor-gear, chain-not-cable, greatest-length]
  - name: the ship of 110 m alone
    facts: {vessel.length: 110 m, vessel.breadth: 11.4 m, vessel.max_deadweight: 2900 t, declared.permitted_draught: 3.5 m,
      declared.first_bow_anchor: 1533.71 kg, declared.second_bow_anchor: 1533.71 kg, declared.stern_anchors: 1534 kg}
    checks:
      bow-anchors: {verdict: pass, at_least: 3067.40 kg, within: 0.005 kg}
      stern-anchors: {verdict: pass, at_least: 1533.70 kg, within: 0.005 kg}
    figures: {bow_chain_load: {value: 431.10 kN, within: 0.005 kN}}
    restrictions: [no-convoy, stern-pair, anchor-gear, greatest-length]
  - name: HA-DU anchors are lighter, but their chains are not
    facts: {vessel.length: 110 m, vessel.breadth: 11.4 m, vessel.max_deadweight: 2900 t, declared.permitted_draught: 3.5 m,
      declared.bow_anchor_type: ha_du, declared.first_bow_anchor: 1075 kg, declared.second_bow_anchor: 1075 kg}
    checks: {bow-anchors: {verdict: pass, at_least: 2147.18 kg, within: 0.005 kg}}
    figures: {bow_chain_load: {value: 431.10 kN, within: 0.005 kN}}
  - name: the canal ship with one anchor on the centreline
    facts: {declared.centreline_hawse: true, declared.first_bow_anchor: 1449.84 kg, declared.second_bow_anchor: none}
    checks: {bow-anchors: {verdict: pass, at_least: 1449.84 kg, within: 0.005 kg}, lighter-bow-anchor: not_applicable}
    figures: {bow_chain_load: {value: 415.64 kN, within: 0.005 kN}}
    restrictions: [no-convoy, single-stern-anchor, anchor-gear, greatest-length]
  - name: a small pusher has no bow anchors, and needs a stern anchor however light
    facts: {vessel.type: tug, declared.pusher: true, vessel.length: 15 m, vessel.breadth: 5 m, vessel.max_deadweight: unknown,
      declared.first_bow_anchor: unknown, declared.second_bow_anchor: unknown,
      declared.convoy_length: 50 m, declared.convoy_breadth: 5 m, declared.convoy_draught: 2 m, declared.convoy_deadweight: 300 t,
      declared.stern_anchors: none, vessel.power: 400 kW, declared.towline_strength: 100 kN}
    applies: true
    checks:
      convoy-plausible: pass
      bow-anchors: not_applicable
      stern-anchors: {verdict: fail, at_least: 125.779 kg}
      towline-strength: {verdict: pass, at_least: 100 kN}
    restrictions: [largest-convoy, stern-pair, anchor-gear, greatest-length]
  - name: a tug of 19.9 m
    facts: {vessel.type: tug, vessel.length: 19.9 m, vessel.max_displacement: 200 m3, vessel.power: 600 kW,
      declared.towline_strength: 199 kN, declared.bow_chain_length: 40 m, declared.third_line: none}
    checks:
      displacement-plausible: {verdict: pass, at_least: 141.787 m3}
      bow-chain-length: {verdict: pass, at_least: 40 m}
      third-line: not_applicable
      towline-strength: {verdict: fail, at_least: 200 kN}
  - name: each a little short
    facts: {declared.first_bow_anchor: 938 kg, declared.second_bow_anchor: 767 kg,
      declared.stern_anchors: unknown, declared.first_stern_anchor: 400 kg, declared.second_stern_anchor: 26 kg,
      declared.bow_chain_length: 59 m, declared.bow_chain_strength: 300 kN, declared.stern_chain_length: 39 m,
      declared.stern_chain_strength: 149 kN, declared.swivel_strength: 360 kN, declared.first_line: 99 m,
      declared.second_line: 66 m, declared.third_line: 33 m, declared.line_strength: 168 kN, declared.towline_length: 99 m}
    checks:
      bow-anchors: fail
      lighter-bow-anchor: fail
      stern-anchors: fail
      one-stern-anchor: fail
      bow-chain-length: fail
      bow-chain-strength: {verdict: fail, at_least: 301.008 kN}
      stern-chain-length: fail
      stern-chain-strength: {verdict: fail, at_least: 149.25 kN}
      swivel-strength: fail
      first-line: fail
      second-line: fail
      third-line: fail
      line-strength: fail
      towline-length: fail
  - name: 400 t, alone and as a convoy
    facts: {declared.convoy_length: 80 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2 m,
      vessel.max_deadweight: 400 t, declared.convoy_deadweight: 400 t}
    figures: {c: 45 kg/m2, convoy_mass: 900 kg}
  - name: 401 t, alone and as a convoy
    facts: {declared.convoy_length: 80 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2 m,
      vessel.max_deadweight: 401 t, declared.convoy_deadweight: 401 t}
    figures: {c: 55 kg/m2, convoy_mass: 1100 kg}
  - name: 650 t, alone and as a convoy
    facts: {declared.convoy_length: 80 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2 m,
      vessel.max_deadweight: 650 t, declared.convoy_deadweight: 650 t}
    figures: {c: 55 kg/m2, convoy_mass: 1100 kg}
  - name: 651 t, alone and as a convoy
    facts: {declared.convoy_length: 80 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2 m,
      vessel.max_deadweight: 651 t, declared.convoy_deadweight: 651 t}
    figures: {c: 65 kg/m2, convoy_mass: 1300 kg}
  - name: 1000 t, alone and as a convoy
    facts: {declared.convoy_length: 80 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2 m,
      vessel.max_deadweight: 1000 t, declared.convoy_deadweight: 1000 t}
    figures: {c: 65 kg/m2, convoy_mass: 1300 kg}
  - name: 1001 t, alone and as a convoy
    facts: {declared.convoy_length: 80 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2 m,
      vessel.max_deadweight: 1001 t, declared.convoy_deadweight: 1001 t}
    figures: {c: 70 kg/m2, convoy_mass: 1400 kg}
  - name: vicinay_ac_14 is 25 % lighter, and ha_du 30 %
    facts: {declared.bow_anchor_type: vicinay_ac_14, declared.stern_anchor_type: ha_du}
    figures: {least_bow_mass: 1279.27 kg, least_stern_mass: 298.496 kg}
  - name: dhone_spezial is 30 % lighter, and shi_st 30 %
    facts: {declared.bow_anchor_type: dhone_spezial, declared.stern_anchor_type: shi_st}
    figures: {least_bow_mass: 1193.98 kg, least_stern_mass: 298.496 kg}
  - name: shi_fb is 30 % lighter, and klinsmann 30 %
    facts: {declared.bow_anchor_type: shi_fb, declared.stern_anchor_type: klinsmann}
    figures: {least_bow_mass: 1193.98 kg, least_stern_mass: 298.496 kg}
  - name: pool_1 is 35 % lighter, and stockes 35 %
    facts: {declared.bow_anchor_type: pool_1, declared.stern_anchor_type: stockes}
    figures: {least_bow_mass: 1108.7 kg, least_stern_mass: 277.174 kg}
  - name: pool_2 is 40 % lighter, and vicinay_3 40 %
    facts: {declared.bow_anchor_type: pool_2, declared.stern_anchor_type: vicinay_3}
    figures: {least_bow_mass: 1023.41 kg, least_stern_mass: 255.853 kg}
  - name: schmitt_hhp is 40 % lighter, and hyt_12 40 %
    facts: {declared.bow_anchor_type: schmitt_hhp, declared.stern_anchor_type: hyt_12}
    figures: {least_bow_mass: 1023.41 kg, least_stern_mass: 255.853 kg}
  - name: vicinay_1 is 45 % lighter, and vicinay_2 45 %
    facts: {declared.bow_anchor_type: vicinay_1, declared.stern_anchor_type: vicinay_2}
    figures: {least_bow_mass: 938.129 kg, least_stern_mass: 234.532 kg}
  - name: de_biesbosch_danforth is 50 % lighter, and vicinay_danforth 50 %
    facts: {declared.bow_anchor_type: de_biesbosch_danforth, declared.stern_anchor_type: vicinay_danforth}
    figures: {least_bow_mass: 852.845 kg, least_stern_mass: 213.211 kg}
  - name: dhone_danforth is 50 % lighter, and ha_du_power 50 %
    facts: {declared.bow_anchor_type: dhone_danforth, declared.stern_anchor_type: ha_du_power}
    figures: {least_bow_mass: 852.845 kg, least_stern_mass: 213.211 kg}
  - name: a pushed barge
    facts: {vessel.type: inland_barge}
    checks: {bow-anchors: {verdict: pass, at_least: 1662.5 kg}, stern-anchors: not_applicable}
    restrictions: [anchor-gear]
  - name: 86 m long
    facts: {vessel.length: 86 m, vessel.breadth: 22.9 m, required_bow_mass: 2000 kg}
    figures: {required_stern_mass: 500 kg, stops_downstream: false}
  - {name: broader than 22.90 m, facts: {vessel.breadth: 22.91 m}, figures: {stops_downstream: true}}
  - name: longer than 86 m over all
    facts: {vessel.length: 85.2 m, vessel.length_overall: 86.1 m, required_bow_mass: 2000 kg}
    figures: {required_stern_mass: 1000 kg, stops_downstream: true}
    restrictions: [no-convoy, stern-pair, anchor-gear]
  - {name: a stern anchor of 150 kg, facts: {required_bow_mass: 600 kg}, checks: {stern-anchors: pass}}
  - {name: a lighter one is not needed, facts: {required_bow_mass: 599 kg}, checks: {stern-anchors: not_applicable}}
  - name: an unequal pair astern
    facts: {vessel.length: 90 m, required_bow_mass: 2000 kg,
      declared.stern_anchors: unknown, declared.first_stern_anchor: 600 kg, declared.second_stern_anchor: 449 kg}
    checks: {stern-anchors: pass, lighter-stern-anchor: {verdict: fail, at_least: 450 kg}}
  - name: a spare stern anchor takes no load off the chain
    facts: {declared.stern_anchor_type: ha_du,
      declared.stern_anchors: unknown, declared.first_stern_anchor: 300 kg, declared.second_stern_anchor: 130 kg}
    figures: {stern_chain_load: 149.25 kN}
  - {name: a heavier anchor needs a stronger chain, facts: {declared.first_bow_anchor: 2400 kg}, figures: {bow_chain_load: 600 kN}}
  - {name: lines for 990 m3, facts: {box_volume: 990 m3}, figures: {line_load: 159 kN}}
  - {name: lines for 1040 m3, facts: {box_volume: 1040 m3}, figures: {line_load: 160.4 kN}}
  - name: a third line from 20 m
    facts: {vessel.length: 20 m, vessel.max_deadweight: 300 t, declared.third_line: none}
    checks: {third-line: fail}
  - name: a passenger vessel that pushes keeps its bow anchors
    facts: {vessel.type: inland_passenger, declared.pusher: true}
    figures: {is_pusher: false, pushes: true}
  - name: a sailing vessel counts its windage
    facts: {vessel.type: sailing, vessel.max_displacement: 1500 m3, declared.frontal_windage: 50 m2}
    figures: {required_bow_mass: 1905.69 kg}
  - name: a craft of another type goes by its displacement
    facts: {vessel.type: other, vessel.max_deadweight: 100 t, vessel.max_displacement: 700 m3}
    figures: {c: 65 kg/m2, carries_cargo: true}
  - name: without a deadweight it carries no cargo
    facts: {vessel.type: other, vessel.max_deadweight: unknown}
    figures: {carries_cargo: false}
  - {name: a tug without towlines, facts: {vessel.type: tug}, not_assessed: [chains, lines, towlines]}
  - name: a seagoing tug
    facts: {vessel.type: tug, declared.permitted_draught: unknown, submitted.stopping_trials: false}
    applies: false
  - name: a convoy as a whole
    facts: {vessel.type: inland_convoy}
    applies: true
    checks: {bow-anchors: not_applicable, stern-anchors: {verdict: pass, at_least: 426.42 kg}}
    not_assessed: [chains, lines, bow-anchors]

  # Slips
  - name: a convoy that is shallower than its own permitted draught
    facts: {vessel.type: inland_convoy,
      declared.convoy_length: 80 m, declared.convoy_breadth: 9.5 m, declared.convoy_draught: 2 m, declared.convoy_deadweight: 1350 t}
    checks: {convoy-plausible: fail, stern-anchors: undetermined}
  - name: a convoy that carries 100 % of its box
    facts: {declared.convoy_length: 160 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2.5 m, declared.convoy_deadweight: 4000 t}
    checks: {convoy-plausible: pass}
  - name: a convoy that carries 101 % of its box
    facts: {declared.convoy_length: 160 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2.5 m, declared.convoy_deadweight: 4040 t}
    checks: {convoy-plausible: fail}
  - name: a convoy that carries 36 % of its box
    facts: {declared.convoy_length: 160 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2.5 m, declared.convoy_deadweight: 1440 t}
    checks: {convoy-plausible: pass}
  - name: a convoy that carries 34 % of its box
    facts: {declared.convoy_length: 160 m, declared.convoy_breadth: 10 m, declared.convoy_draught: 2.5 m, declared.convoy_deadweight: 1360 t}
    checks: {convoy-plausible: fail}
  - name: a draught that cannot carry the load
    facts: {declared.permitted_draught: 1.4 m}
    checks: {draught: fail, bow-anchors: undetermined}
  - {name: a draught over the depth, facts: {vessel.depth: 2.49 m}, checks: {depth: fail, bow-anchors: undetermined}}
  - name: too little displacement and windage
    facts: {vessel.type: inland_passenger, box_volume: 401 m3, vessel.max_displacement: 90 m3, declared.frontal_windage: 4.5 m2}
    checks: {displacement-plausible: fail, windage-plausible: fail}
  - name: a small catamaran may displace that little
    facts: {vessel.type: inland_passenger, box_volume: 400 m3, vessel.max_displacement: 90 m3}
    checks: {displacement-plausible: not_applicable}
  - name: a slipped digit in a bow anchor
    facts: {declared.first_bow_anchor: 8500 kg}
    checks: {bow-anchors-plausible: fail, bow-anchors: undetermined}
  - name: a slipped digit astern
    facts: {declared.stern_anchors: 4300 kg}
    checks: {stern-anchors-plausible: fail, stern-anchors: undetermined, bow-anchors: pass}
  - name: stern anchors that do not add up
    facts: {declared.first_stern_anchor: 300 kg, declared.second_stern_anchor: none}
    checks: {stern-anchors-agree: fail}
  - name: a bow chain and lines of over five times the strength
    facts: {declared.bow_chain_strength: 1400 kN, declared.line_strength: 1690 kN}
    checks: {chains-plausible: fail, bow-chain-strength: undetermined, lines-plausible: fail, line-strength: undetermined}
  - {name: such a stern chain, facts: {declared.stern_chain_strength: 750 kN}, checks: {chains-plausible: fail}}
  - name: swivels and towlines with a digit too many
    facts:
      {swivel_load: 300 kN, declared.swivel_strength: 2900 kN, vessel.power: 800 kW, declared.towline_strength: 1900 kN}
    checks:
      swivels-plausible: {verdict: fail, at_most: 1500 kN}
      towlines-plausible: {verdict: fail, at_most: 1600 kN}
  - name: the same without it
    facts: {swivel_load: 300 kN, declared.swivel_strength: 290 kN, vessel.power: 800 kW, declared.towline_strength: 190 kN}
    checks: {swivels-plausible: pass, towlines-plausible: pass}
