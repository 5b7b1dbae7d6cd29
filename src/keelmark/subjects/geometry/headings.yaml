# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
PointRow:
  name: [naam, bezeichnung]
  mirrored: [aan beide zijden, gespiegeld, gespiegelt]
Opening:
  closure: [afsluiting, verschluss, tightness]
  into: [leads into, room, compartment, naar ruimte, ruimte, raum]
CompartmentRow:
  name: [room, space, naam, ruimte, compartiment, bezeichnung, raum, abteilung]
  use: [type, purpose, gebruik, soort, verwendung]
  x_aft: [x min, x1, aft, aft end, x achter, x van, x von]
  x_fore: [x max, x2, fore, fwd, forward, fore end, x fwd, x voor, x tot, x bis]
  y_from: [y min, y1, y van, y von]
  y_to: [y max, y2, y tot, y bis]
  z_from: [z min, z1, bottom, z bottom, z onder, z van, z von]
  z_to: [z max, z2, top, z top, z tot, z bis]
  permeability: [perm, μ, damaged perm, permeabiliteit, flutbarkeit]
