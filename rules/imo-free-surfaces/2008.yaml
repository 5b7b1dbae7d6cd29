# Not checks, but the way in which free surfaces enter every loading condition, whichever rule sets judge it.
# That this holds for older ships and inland vessels too is our decision. `imo-loading` says when a tank is slack.
format: keelmark-rules/1
id: imo-free-surfaces
edition: "2008"
title: {en: Free surfaces of liquids in tanks, nl: Vrije vloeistofoppervlakken in tanks}
source:
  en: International Code on Intact Stability, 2008 (IMO Resolution MSC.267(85)), B 3.1
  nl: Internationale Code inzake intacte stabiliteit, 2008 (IMO-resolutie MSC.267(85)), B 3.1
standing: recommendation
selection: conventions
in_force: {from: 2010-07-01}

parameters:
  # The Code allows both methods. With `false`, GZ loses the upright correction times the sine of the heel.
  liquid_shifts:
    value: true
    provenance: ours
    title: {en: Liquid really shifts in a tank whose shape is known, nl: Vloeistof verplaatst zich werkelijk in een tank met bekende vorm}
  full_cargo_filling:
    value: 98 %
    provenance: read
    title: {en: Filling of a nominally full cargo tank, nl: Vulling van een nominaal volle ladingtank}
  full_cargo_heel:
    value: 5 deg
    provenance: read
    title: {en: Heel at which its surface counts for GM, nl: Helling waarbij dat oppervlak voor GM telt}
  worst_consumables_slack:
    value: true
    provenance: read
    title: {en: The worst tank or pair of each consumable is slack, nl: De ongunstigste tank of het ongunstigste paar van elke verbruiksvloeistof is slap}
