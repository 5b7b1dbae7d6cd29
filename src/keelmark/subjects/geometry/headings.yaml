# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
PointRow:
  name: [naam, bezeichnung]
  mirrored: [aan beide zijden, gespiegeld, gespiegelt]
