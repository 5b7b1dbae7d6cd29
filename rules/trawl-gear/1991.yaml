format: keelmark-rules/1
id: trawl-gear
edition: "1991"
title: {en: Behaviour of beam trawl gear, nl: Gedrag van het boomkortuig}
source:
  en: Model of TU Delft and RIVO, August 1991; the limits are Keelmark's own defaults
  nl: Model van TU Delft en RIVO, augustus 1991; de grenswaarden zijn standaardwaarden van Keelmark
standing: advisory
in_force: {from: 1991-08-01}  # the day is assumed
applies: submitted.trawl
for_each: tow

parameters:
  most_time_off:
    {value: 10 %, provenance: ours, title: {en: Greatest time off the bottom, nl: Grootste tijd los van de bodem}}
  safety_factor: {value: 3, provenance: ours, title: {en: Safety factor of the warp, nl: Veiligheidsfactor van de vislijn}}
  deepest_friction:
    {value: 5 cm, provenance: read, title: {en: Penetration up to which friction holds, nl: Indringing tot waar de wrijving geldt}}

preconditions:
  - id: long-enough
    title: {en: Time that is evaluated, nl: Beoordeelde tijd}
    provenance: ours
    value: tow.evaluated_time
    at_least: 100 s
    remedy: {en: Give a longer duration or series., nl: Geef een langere duur of meetreeks.}
  - id: under-way
    title: {en: Towing speed, nl: Vissnelheid}
    provenance: ours
    value: tow.speed
    at_least: 1 kn
    remedy: {en: The ship cannot tow this gear. Check its thrust., nl: Het schip kan dit tuig niet slepen. Controleer de stuwkracht.}

checks:
  - id: bottom-contact
    title: {en: Time off the bottom, nl: Tijd los van de bodem}
    provenance: ours
    value: tow.time_off_bottom
    at_most: most_time_off
  - id: warp-strength
    title: {en: Peak tension in one part of the warp, nl: Grootste trekkracht in één part van de vislijn}
    provenance: ours
    value: tow.peak_tension / tow.warp_parts
    at_most: tow.breaking_load / safety_factor

notes:
  - id: own-limits
    text:
      en: The study sets no limits. These are Keelmark's own defaults, for an authority to replace.
      nl: De studie stelt geen grenzen. Dit zijn standaardwaarden van Keelmark, door een autoriteit te vervangen.
  - id: peaks
    text:
      en: The model's peak loads have not been validated against any measurement.
      nl: De piekbelastingen van het model zijn niet aan metingen getoetst.
  - id: deep
    when: tow.penetration > deepest_friction
    text:
      en: The gear goes {tow.penetration} into the bed; the friction model holds only to {deepest_friction}.
      nl: Het tuig dringt {tow.penetration} in de bodem; het wrijvingsmodel geldt slechts tot {deepest_friction}.
