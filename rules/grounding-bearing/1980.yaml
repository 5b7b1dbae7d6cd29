# Not checks, but the length over which a ship aground is taken to bear where nobody has sounded round her.
# It gives the curves that are drawn. A pass must hold for every length.
format: keelmark-rules/1
id: grounding-bearing
edition: "1980"
title: {en: Length that bears on the ground, nl: Dragende lengte op de bodem}
source:
  en: A consulting engineer's account of a grounding in the Western Scheldt in July 1980
  nl: Verslag van een raadgevend ingenieur over een stranding op de Westerschelde in juli 1980
standing: advisory
selection: conventions
in_force: {from: 1980-07-01}  # the day is assumed

parameters:
  bearing_divisor:
    value: 3
    provenance: read
    title: {en: Length over the length that bears, nl: Lengte gedeeld door de dragende lengte}
