# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
Weight:
  name: [omschrijving, description, naam, onderdeel, bezeichnung, benennung]
  mass: [gewicht, weight, massa, masse]
  vcg: [zwaartepunt hoogte, kg, z, zg, zhoogte, höhenschwerpunkt]
  lcg: [zwaartepunt lengte, x, xg, zlengte, längenschwerpunkt]
  tcg: [zwaartepunt breedte, y, yg, zbreedte, breitenschwerpunkt]
  free_surface_moment: [vrijvloeistofmoment, fsm, vrvlstof, freie oberfläche, moment freier oberflächen]
