# Not checks, but figures that enter every loading condition, whichever rule sets judge it.
format: keelmark-rules/1
id: imo-loading
edition: "1993"
title: {en: Slack tanks and icing, nl: Slappe tanks en ijsafzetting}
source:
  en: IMO Resolution A.749(18), on free surfaces and on icing
  nl: IMO-resolutie A.749(18), over vrije vloeistofoppervlakken en ijsafzetting
standing: recommendation
selection: conventions
in_force: {from: 1993-11-04}

parameters:
  slack_below:
    {value: 98 %, provenance: read, title: {en: Filling under which a tank is slack, nl: Vulling waaronder een tank slap is}}
  ice_on_deck: {value: 30 kg/m2, provenance: read, title: {en: Ice on exposed decks, nl: IJs op open dekken}}
  ice_on_sides: {value: 7.5 kg/m2, provenance: read, title: {en: Ice on each side, nl: IJs op elke zijde}}
  ice_rigging_area:
    {value: 5 %, provenance: read, title: {en: More area for rails and rigging, nl: Toeslag op het oppervlak voor reling en tuig}}
  ice_rigging_moment:
    {value: 10 %, provenance: read, title: {en: More moment for rails and rigging, nl: Toeslag op het moment voor reling en tuig}}
