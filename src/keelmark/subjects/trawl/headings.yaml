# Other headings that a table's column may have, beside the field's own name and its English title.
# Letter case, accents, spaces and punctuation do not count.
PropulsionRow:
  speed: [snelheid, geschwindigkeit]
  resistance: [weerstand, widerstand]
  thrust: [stuwkracht, schub]
LiftedChainRow:
  height: [hoogte, höhe]
  weight: [gewicht]
  speed_correction: [snelheidscorrectie]
MotionRow:
  time: [tijd, t, zeit]
  surge: [schrikken, x]
  heave: [dompen, z]
