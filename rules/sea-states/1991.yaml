# Not checks, but the way in which a tow's `sea` becomes the motion of its boom tips.
format: keelmark-rules/1
id: sea-states
edition: "1991"
title: {en: Sea states of the North Sea, nl: Zeetoestanden van de Noordzee}
source:
  en: Study of TU Delft and RIVO, August 1991; the spectrum and the irregular sea are Keelmark's own choice
  nl: Studie van TU Delft en RIVO, augustus 1991; het spectrum en de onregelmatige zee zijn de keuze van Keelmark
standing: advisory
selection: conventions
in_force: {from: 1991-08-01}  # the day is assumed
for_each: tow

parameters:
  # With `false`, each tip moves as in the study: one sine in surge and one in heave, at the significant amplitude.
  irregular_sea:
    value: false
    provenance: ours
    title: {en: The tips move in an irregular sea, nl: De giektoppen bewegen in een onregelmatige zee}
  irregular_time:
    value: 1800 s
    provenance: ours
    title: {en: Time that is evaluated in an irregular sea, nl: Beoordeelde tijd in een onregelmatige zee}
  sea_seed:
    value: 1
    provenance: ours
    title: {en: Seed from which the irregular sea is drawn, nl: Startgetal waaruit de onregelmatige zee wordt getrokken}
  # The study names no spectrum. 3.3 is the mean JONSWAP, and 1 is Bretschneider's.
  peak_enhancement:
    value: 3.3
    provenance: ours
    title: {en: Peak enhancement γ of the spectrum, nl: Piekfactor γ van het spectrum}

tables:
  wave_height_by_beaufort:
    title: {en: Significant wave height by Beaufort number, nl: Significante golfhoogte naar windkracht}
    provenance: read
    ends: refuse
    points: {2: 0.65 m, 3: 0.80 m, 4: 1.10 m, 5: 1.65 m, 6: 2.50 m, 7: 3.60 m, 8: 4.85 m, 9: 6.10 m}
  wave_period_by_beaufort:
    title: {en: Zero-crossing period by Beaufort number, nl: Nuldoorgangsperiode naar windkracht}
    provenance: read
    ends: refuse
    points: {2: 3.50 s, 3: 3.87 s, 4: 4.24 s, 5: 4.70 s, 6: 5.25 s, 7: 6.17 s, 8: 7.30 s, 9: 8.10 s}

let:
  wave_height:
    title: {en: Significant wave height, nl: Significante golfhoogte}
    value: wave_height_by_beaufort(tow.beaufort)
  wave_period:
    title: {en: Zero-crossing period, nl: Nuldoorgangsperiode}
    value: wave_period_by_beaufort(tow.beaufort)
