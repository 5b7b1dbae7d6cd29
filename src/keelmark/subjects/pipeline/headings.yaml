# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
ProfileRow:
  chainage: [metrering, station, distance, afstand, stationierung]
  bed_level: [bodemhoogte, bed, bodem, sohle, sohlhöhe]
  pipe_top_level: [bovenkant leiding, pipe top, top of pipe, rohroberkante]
