# These are checks, not preconditions: the figures are reported either way.
# A test that does not pass them cannot supply a loading condition's lightship.
format: keelmark-rules/1
id: imo-inclining
edition: "1993"
title: {en: Procedure of the inclining test, nl: Uitvoering van de hellingproef}
source:
  en: IMO Resolution A.749(18), on the inclining test, with Dutch practice
  nl: IMO-resolutie A.749(18), over de hellingproef, met de Nederlandse praktijk
standing: recommendation
in_force: {from: 1993-11-04}
applies: submitted.inclining_test
for_each: inclining_test

parameters:
  # The Code does not say how straight.
  straight_within:
    value: 2 %
    provenance: ours
    title: {en: Greatest deviation of a straight plot, nl: Grootste afwijking van een rechte lijn}
  least_heel: {value: 1 deg, provenance: secondary, title: {en: Least heel, nl: Kleinste helling}}
  greatest_heel: {value: 4 deg, provenance: secondary, title: {en: Greatest heel, nl: Grootste helling}}

let:
  straight:
    title: {en: The plot is straight, nl: De lijn is recht}
    value: inclining_test.crookedness <= straight_within

checks:
  - id: moves
    title: {en: Number of moves, nl: Aantal verplaatsingen}
    cite: "A.749(18)"
    provenance: read
    value: inclining_test.move_count
    at_least: if straight then 6 else 8
  - id: pendulums
    title: {en: Number of pendulums, nl: Aantal slingers}
    cite: "A.749(18)"  # two is the Dutch position
    provenance: read
    value: inclining_test.pendulum_count
    at_least: 2
  - id: heel-port
    title: {en: Heel to port, nl: Helling over bakboord}
    cite: "A.749(18)"
    provenance: secondary
    value: inclining_test.heel_to_port
    at_least: least_heel
    at_most: greatest_heel
  - id: heel-starboard
    title: {en: Heel to starboard, nl: Helling over stuurboord}
    cite: "A.749(18)"
    provenance: secondary
    value: inclining_test.heel_to_starboard
    at_least: least_heel
    at_most: greatest_heel
  - id: trim
    title: {en: Trim that the tables do not allow for, nl: Trim waarmee de tabellen geen rekening houden}
    cite: "A.749(18)"
    provenance: secondary
    value: inclining_test.trim_off_tables
    at_most: 1 % * vessel.length
    remedy: {en: Give hydrostatics with a trim column., nl: Geef een carènetabel met een kolom voor de trim.}
  - id: deflection
    title: {en: Deflection to each side, nl: Uitslag naar elke zijde}
    cite: "A.749(18)"
    provenance: recalled
    value: inclining_test.deflection
    at_least: 15 cm
  - id: lightship
    title: {en: The test gives a lightship, nl: De proef levert een leeg schip op}
    provenance: ours
    require: inclining_test.lightship_vcg > 0 and exists(inclining_test.lightship_lcg)

notes:
  - id: crooked
    when: not straight
    text:
      en: A reading lies {inclining_test.crookedness} of the range off the line. Look for wind, moorings or slack tanks.
      nl: Een aflezing ligt {inclining_test.crookedness} van het bereik naast de lijn. Let op wind, trossen of slappe tanks.
