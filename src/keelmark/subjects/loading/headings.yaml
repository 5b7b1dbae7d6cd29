# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
GrainHold:
  name: [hold, compartment, ruim]
  volumetric_heeling_moment: [vhm, heeling moment, grain moment]
  stowage_factor: [sf, stuwfactor]
LeverRow:
  heel: [helling, angle, heel angle, angle of heel, phi, φ, hoek, hellingshoek, krängung, winkel]
  gz: [righting lever, righting arm, lever, arm, statische arm, hebel, hebelarm]
FillingRow:
  name: [tank name, compartment, naam, bezeichnung]
  filling: [vulling, füllung, contents]
  mass: [weight, gewicht, massa, masse]
  volume: [vol, inhoud, volumen]
  share: [full, "%", percent]
  sounding: [level, peiling, peilung]
  density: [sg, specific gravity, dichtheid, dichte]
