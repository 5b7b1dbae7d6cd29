# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
OffsetRow:
  x: [station, spant, ordinaat]
  half_breadth: [halve breedte, y, hb, offset, halbe breite]
  z: [height, waterline, hoogte, waterlijn, höhe, wasserlinie]
  half_breadths: [halve breedten]
