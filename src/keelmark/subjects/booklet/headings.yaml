# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
BookletRow:
  draught: [diepgang, draft, t, d, tiefgang, mean draught, mean draft, gemiddelde diepgang]
  displacement: [deplacement, displ, disp, waterverplaatsing, verdrängung, Δ]
  trim: [trimm]
HydrostaticRow:
  tpc: [ton per cm, tonnes per cm, tpcm, ton per cm inzinking, tonnen pro cm]
  mtc: [eenheidstrimmoment, mct, mctc, mct1cm, moment to trim, etm, einheitstrimmmoment]
  lcb: [drukkingspunt, drukkingspunt in lengte, verdrängungsschwerpunkt]
  lcf: [waterlijnzwaartepunt, wasserlinienschwerpunkt]
  kb: [vcb, drukkingspunt in hoogte]
  km: [km dwars, kmt, km transverse, km quer]
  waterline_length: [waterlijnlengte, lwl, wasserlinienlänge]
WindageRow:
  area: [windoppervlak, lateral area, oppervlak, fläche, windangriffsfläche]
  lever: [windarm, arm, hefboom, hebel, hebelarm]
AngleRow:
  flooding_angle: [hoek van vervuld raken, downflooding angle, instroomhoek, einströmwinkel]
  deck_edge_angle: [hoek van dekonderdompeling, deck immersion angle, seite deck zu wasser]
