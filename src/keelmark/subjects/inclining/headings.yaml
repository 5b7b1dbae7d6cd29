# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
DraughtReading:
  x: [uit de achterloodlijn, position]
  port: [bakboord, ps, bb, backbord]
  starboard: [stuurboord, sb, stb, steuerbord]
Move:
  mass: [gewicht, weight, massa, masse]
  shift: [verplaatsing, distance, afstand, verschiebung]
  deflections: [uitslagen, deflection, uitslag, ausschlag]
