# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
LogRow:
  time: [tijd, t, zeit]
  position: [plaats, distance, s, afstand, positie, weg, ort, strecke]
  point: [punt, mark, event, punkt]
